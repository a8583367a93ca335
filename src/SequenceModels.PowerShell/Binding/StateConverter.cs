using System.ComponentModel;
using System.Runtime.CompilerServices;
using SequenceModels.Baselines;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Storage;

namespace SequenceModels.Binding;

/// <summary>
/// Carries models and sequences through Export-Clixml, jobs and remoting. Views/Types/Storage.types.ps1xml gives each a
/// hidden member with the bytes of its model file, and has PowerShell rebuild it from those. Where the module was not
/// yet loaded when an object arrived, and at the client of an SSH session, it stays a bag of properties, and is rebuilt
/// when a cmdlet is given it. The member is a member set, as a bag would show a property among its columns.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateConverter : PSTypeConverter
{
    internal const string StateName = "SequenceModelsState";
    private const string VerdictName = "SequenceModelsVerdict";
    private const string AlphabetName = "SequenceModelsAlphabet";
    private const string SourceName = "in the serialized object";
    private static readonly ConditionalWeakTable<byte[], object> Rebuilt = [];

    /// <summary>The getter of the hidden state: the bytes, or else the reason why there are none.</summary>
    public static object? GetState(PSObject instance) =>
        instance.BaseObject is Verdict
            ? null
            : PackOrExplain(() => ModelFile.ToBytes(instance.BaseObject, includeTraining: true, new Work()));

    /// <summary>The getter of a verdict's hidden state.</summary>
    public static object? GetVerdictState(PSObject instance) =>
        instance.BaseObject is Verdict verdict
            ? PackOrExplain(() => VerdictCodec.ToBytes(VerdictDetails.Of(verdict), new Work()))
            : null;

    /// <summary>GetSequence() of a verdict that is a bag of properties.</summary>
    public static Sequence GetSequenceOf(PSObject verdict) => RequireVerdict(verdict).Sequence;

    /// <summary>GetNearest() of a verdict that is a bag of properties.</summary>
    public static Sequence GetNearestOf(PSObject verdict) => RequireVerdict(verdict).GetNearest();

    /// <summary>
    /// The getter of a sequence's second hidden property, which a Clixml file holds once for all that share it.
    /// </summary>
    public static object? GetAlphabet(PSObject instance) =>
        instance.BaseObject is Sequence { IsNumeric: false } sequence
            ? SharedAlphabet.Pack(sequence.Coded.Alphabet)
            : null;

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    /// <summary>The deserializer asks for this very type, which stands for whatever the bag holds.</summary>
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType)
    {
        if (destinationType == typeof(StateConverter))
        {
            return true;
        }
        object source = Values.Unwrap(sourceValue)!;
        if (destinationType.IsInstanceOfType(source))
        {
            return true;
        }
        // For a skipped row, the conversion itself says why there is no model.
        return source is ModelComparison row
            && IsForModels(destinationType)
            && (row.Score is null || destinationType.IsInstanceOfType(row.GetModel()));
    }

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    )
    {
        object source = Values.Unwrap(sourceValue)!;
        return source is ModelComparison row && IsForModels(destinationType) ? row.GetModel() : source;
    }

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>
    /// The working object behind a bag of properties; anything else as it is. Too slow to call for every cell of a
    /// table.
    /// </summary>
    public static object Rebuild(PSObject bag)
    {
        byte[]? bytes = BytesOf(bag, StateName);
        return bytes is null ? bag : Rebuilt.GetValue(bytes, state => Read(state, bag));
    }

    /// <summary>
    /// What a verdict's bag holds; null for any other object. The bag itself stays, as it has the host's name.
    /// </summary>
    internal static VerdictDetails? RebuildVerdict(PSObject bag)
    {
        byte[]? bytes = BytesOf(bag, VerdictName);
        return bytes is null ? null : VerdictCodec.FromBytes(PackedBytes.Unpack(bytes, SourceName), SourceName);
    }

    private static VerdictDetails RequireVerdict(PSObject bag) =>
        RebuildVerdict(bag) ?? throw WithoutContent("Run Test-Sequence again.");

    private static object PackOrExplain(Func<byte[]> write)
    {
        try
        {
            return PackedBytes.Pack(write());
        }
        catch (Exception error)
        {
            // The serializer would drop a property that throws, and leave a copy that cannot say what it lacks.
            return error.Message;
        }
    }

    private static object Read(byte[] state, PSObject bag)
    {
        object value = ModelFile.FromBytes(
            PackedBytes.Unpack(state, SourceName),
            SourceName,
            new Work(),
            AlphabetOf(bag)
        );
        InstanceState.Initialize();
        InstanceState.AttachToModels(value);
        return value;
    }

    private static byte[]? BytesOf(PSObject bag, string name) =>
        HiddenValue(bag, name) switch
        {
            byte[] bytes => bytes,
            string reason => throw WithoutContent(reason),
            _ => null,
        };

    /// <summary>A value of the hidden member set. Sequences and older files have properties in its place.</summary>
    private static object? HiddenValue(PSObject bag, string name)
    {
        if (bag.BaseObject is not PSCustomObject)
        {
            return null;
        }
        return bag.Members[StateName] switch
        {
            null => null,
            PSMemberSet set => Values.Unwrap(set.Properties[name]?.Value),
            _ => Values.Unwrap(bag.Properties[name]?.Value),
        };
    }

    private static SequenceModelException WithoutContent(string reason) =>
        Fault.Operation(
            "NotSerializable",
            $"This is a copy that came through Clixml, a job or remoting without its content. "
                + $"{SafeText.Shorten(reason, 300)}"
        );

    private static bool IsForModels(Type type) =>
        type.IsAssignableTo(typeof(ISequenceModel)) || type == typeof(ContextTrees.ContextTree);

    private static Alphabet? AlphabetOf(PSObject bag)
    {
        object? packed = Values.Elements(HiddenValue(bag, AlphabetName))?.FirstOrDefault();
        return Values.Unwrap(packed) is byte[] bytes ? SharedAlphabet.Unpack(bytes, SourceName) : null;
    }
}
