using System.Collections;
using System.Management.Automation.Internal;
using System.Runtime.CompilerServices;

namespace SequenceModels.Binding;

/// <summary>Takes PowerShell's wrappers off arguments.</summary>
internal static class Values
{
    /// <summary>
    /// The value inside a PSObject. A custom object stays wrapped, unless it is the serialized copy of a model or
    /// sequence.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object? Unwrap(object? value)
    {
        if (value is not PSObject wrapper)
        {
            return value;
        }
        if (wrapper.BaseObject is not PSCustomObject)
        {
            return wrapper.BaseObject;
        }
        if (ReferenceEquals(wrapper, AutomationNull.Value))
        {
            return null;
        }
        return StateConverter.Rebuild(wrapper);
    }

    /// <summary>The elements of an unwrapped collection, still wrapped; null for anything else.</summary>
    public static object?[]? Elements(object? value) =>
        value switch
        {
            object?[] array => array,
            string or IDictionary or not IEnumerable => null,
            _ => [.. ((IEnumerable)value).Cast<object?>()],
        };

    /// <summary>A value that can stand in a sequence: a gap, a scalar, or the text of a date, id or the like.</summary>
    public static bool TryScalar(object? value, out object? scalar)
    {
        scalar = Unwrap(value);
        if (Symbol.IsScalar(scalar) || Symbol.IsGap(scalar))
        {
            return true;
        }
        if (scalar is PSObject or not IFormattable)
        {
            return false;
        }
        scalar = Symbol.Text(scalar);
        return true;
    }

    public static string TypeName(object? value) =>
        Unwrap(value) switch
        {
            null => "$null",
            PSObject => "PSCustomObject",
            var other => other.GetType().Name,
        };
}
