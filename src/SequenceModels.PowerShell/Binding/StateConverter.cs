using System.ComponentModel;
using System.Runtime.CompilerServices;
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
    private static readonly ConditionalWeakTable<byte[], object> Rebuilt = [];

    /// <summary>The getter of the hidden property: the bytes, or else the reason why there are none.</summary>
    public static object GetState(PSObject instance)
    {
        try
        {
            return ModelFile.ToBytes(instance.BaseObject, includeTraining: true, new Work());
        }
        catch (SequenceModelException error)
        {
            return error.Message;
        }
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    /// <summary>The deserializer asks for this very type, which stands for whatever the bag holds.</summary>
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        destinationType == typeof(StateConverter) || destinationType.IsInstanceOfType(Rebuild(sourceValue));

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
    ) => Rebuild(sourceValue);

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
                    ModelFile.FromBytes(state, "in the serialized object", new Work())
                ),
                string reason => throw Fault.Operation(
                    "NotSerializable",
                    $"This is a copy that came through Clixml, a job or remoting without its content. "
                        + $"{SafeText.Shorten(reason, 300)}"
                ),
                _ => bag,
            };
}
