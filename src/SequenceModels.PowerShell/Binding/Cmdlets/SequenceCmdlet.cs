using SequenceModels.ContextTrees;
using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Binding;

/// <summary>
/// A cmdlet with -Sequence. Piped data is collected and the cmdlet executes once; when models or trees are piped
/// instead, it executes for each.
/// </summary>
public abstract class SequenceCmdlet : EngineCmdlet
{
    private readonly List<object?> _piped = [];
    private bool _named;
    private bool _executed;
    private object? _data;

    private protected SequenceCmdlet() { }

    /// <summary>
    /// Each cmdlet declares it with its own position and aliases, with ValueFromPipeline and AllowNull (a piped gap).
    /// </summary>
    public abstract object? Sequence { get; set; }

    /// <summary>Whether data was named or piped.</summary>
    private protected bool HasSequence { get; private set; }

    /// <summary>Whether a symbol that the model lacks is read as a gap. It is the value of -AllowUnknown.</summary>
    private protected virtual bool PassesOverUnknown => false;

    /// <summary>The data is read here, after all that was piped has arrived.</summary>
    private protected abstract void Execute();

    /// <summary>Takes one piped item of data. A cmdlet that answers items as they arrive overrides this.</summary>
    private protected virtual void Collect(object? item) => _piped.Add(item);

    /// <summary>Forgets the items collected so far, for a cmdlet that has answered them after all.</summary>
    private protected void DropCollected() => _piped.Clear();

    /// <param name="alphabet">The alphabet of the model that the data is for, if there is one.</param>
    /// <param name="vectors">Whether an array of arrays is one sequence of vectors.</param>
    private protected Sequence[] ReadSequences(Alphabet? alphabet = null, bool vectors = false)
    {
        if (!HasSequence)
        {
            throw SequenceInput.NoData();
        }
        WarnIfPath(_data, alphabet);
        Sequence[] sequences = SequenceInput.Read(_data, alphabet, vectors);
        return PassesOverUnknown && alphabet is not null
            ? Run(work => SymbolCoder.PassOverUnknown(sequences, alphabet, work))
            : sequences;
    }

    /// <summary>The data for a model; null when none was given, which stands for its training data.</summary>
    private protected Sequence[]? ReadSequencesFor(ISequenceModel model) =>
        HasSequence ? Array.ConvertAll(ReadSequences(model.DataSymbols, model.Dimension > 1), model.Conform) : null;

    private protected override void Begin()
    {
        HasSequence = _named = IsBound(nameof(Sequence));
        _data = Sequence;
    }

    private protected sealed override void Process()
    {
        if (!MyInvocation.ExpectingInput)
        {
            return;
        }
        // A piped model binds to -Sequence as well, since that takes any object.
        if (
            _named
            || !IsBound(nameof(Sequence))
            || Values.Unwrap(Sequence) is ISequenceModel or ContextTree or ModelComparison
        )
        {
            _executed = true;
            Execute();
        }
        else
        {
            HasSequence = true;
            Collect(Sequence);
        }
    }

    private protected override void End()
    {
        if (MyInvocation.ExpectingInput && _piped.Count == 0)
        {
            if (_executed || HasSequence)
            {
                return;
            }
            throw SequenceInput.NoData();
        }
        if (_piped.Count > 0)
        {
            if (_piped is [{ } only])
            {
                _data = only;
            }
            else
            {
                _data = _piped.ToArray();
            }
        }
        Execute();
    }
}
