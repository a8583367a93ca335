using System.ComponentModel;
using System.Runtime.CompilerServices;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Storage;

namespace SequenceModels.Binding;

/// <summary>
/// Carries models and sequences through Export-Clixml, jobs and remoting. Views/Storage.types.ps1xml gives each a
/// hidden property with the bytes of its model file, and has PowerShell rebuild it from those. Where the module was not
/// yet loaded when an object arrived, it stays a bag of properties, and is rebuilt when a cmdlet is given it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateConverter : PSTypeConverter
{
    private const string StateProperty = "SequenceModelsState";
    private const string AlphabetProperty = "SequenceModelsAlphabet";
    private const string SourceName = "in the serialized object";
    private static readonly ConditionalWeakTable<byte[], object> Rebuilt = [];

    /// <summary>The getter of the hidden property: the bytes, or else the reason why there are none.</summary>
    public static object GetState(PSObject instance)
    {
        try
        {
            return ModelFile.ToBytes(instance.BaseObject, includeTraining: true, new Work());
        }
        catch (Exception error)
        {
            // The serializer would drop a property that throws, and leave a copy that cannot say what it lacks.
            return error.Message;
        }
    }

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
    public static object Rebuild(PSObject bag) =>
        bag.BaseObject is not PSCustomObject
            ? bag
            : Values.Unwrap(bag.Properties[StateProperty]?.Value) switch
            {
                byte[] bytes => Rebuilt.GetValue(bytes, state =>
                    ModelFile.FromBytes(state, SourceName, new Work(), AlphabetOf(bag))
                ),
                string reason => throw Fault.Operation(
                    "NotSerializable",
                    $"This is a copy that came through Clixml, a job or remoting without its content. "
                        + $"{SafeText.Shorten(reason, 300)}"
                ),
                _ => bag,
            };

    private static bool IsForModels(Type type) =>
        type.IsAssignableTo(typeof(ISequenceModel)) || type == typeof(ContextTrees.ContextTree);

    private static Alphabet? AlphabetOf(PSObject bag)
    {
        object? packed = Values.Elements(Values.Unwrap(bag.Properties[AlphabetProperty]?.Value))?.FirstOrDefault();
        return Values.Unwrap(packed) is byte[] bytes ? SharedAlphabet.Unpack(bytes, SourceName) : null;
    }
}
