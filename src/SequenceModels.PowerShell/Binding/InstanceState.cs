using SequenceModels.Baselines;
using SequenceModels.ContextTrees;
using SequenceModels.Evaluation;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Binding;

/// <summary>
/// Puts the hidden member of <see cref="StateConverter"/> on the objects themselves. The client of an SSH session
/// serializes with PowerShell's default type data, and so misses whatever a module has declared for a type. The member
/// holds no bytes until a serializer reads it.
/// </summary>
internal static class InstanceState
{
    private static readonly Lock Gate = new();
    private static PSMemberInfo? _template;

    /// <summary>
    /// Must run in a runspace that has the module's type data, which alone can declare a hidden member.
    /// </summary>
    public static void Initialize()
    {
        _template ??= new PSObject(new StateConverter()).Members[StateConverter.StateName];
        ScriptObjects.Handler ??= AttachToAnnounced;
    }

    /// <summary>Prepares a cmdlet's output. Sequences and verdicts come in millions, and announce themselves.</summary>
    public static void AttachToModels(object? output)
    {
        switch (output)
        {
            case HmmModel model:
                Attach(model);
                AttachToModels(model.Emission);
                AttachToModels(model.Sojourn);
                break;
            case SessionModel model:
                Attach(model);
                AttachToModels(model.Inner);
                break;
            case BphoPredictionTable table:
                Attach(table.Model);
                break;
            case ISequenceModel or ContextTree or SequenceBaseline or ModelComparison or HmmEmission or HmmSojourn:
                Attach(output);
                break;
        }
    }

    private static void AttachToAnnounced(object value)
    {
        if (value is Sequence or Verdict)
        {
            Attach(value);
        }
        else
        {
            AttachToModels(value);
        }
    }

    private static void Attach(object value)
    {
        if (_template is null)
        {
            return;
        }
        // PowerShell keeps the member with the object, for every later wrapper of it.
        PSMemberInfoCollection<PSMemberInfo> members = new PSObject(value).Members;
        lock (Gate)
        {
            if (members[StateConverter.StateName] is not { IsInstance: true })
            {
                members.Add(_template, preValidated: true);
            }
        }
    }
}
