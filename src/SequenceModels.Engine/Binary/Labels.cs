using System.Diagnostics;
using System.Diagnostics.Tracing;
using System.Globalization;
using System.Net;
using System.Numerics;

namespace SequenceModels.Binary;

/// <summary>Stores a symbol or an id as a tag and its invariant text. The tags are a closed list, so a file cannot name a type.</summary>
internal static class Labels
{
    private const int NullTag = 0, TextTag = 1;

    /// <summary>The tag of a type is its index plus 1. Only ever add to the end.</summary>
    private static readonly (Type Type, Func<string, object?> Parse)[] Types =
    [
        Parsable<string>(), Parsable<char>(), Parsable<bool>(),
        Parsable<int>(), Parsable<long>(), Parsable<double>(), Parsable<float>(), Parsable<decimal>(),
        Parsable<byte>(), Parsable<sbyte>(), Parsable<short>(), Parsable<ushort>(), Parsable<uint>(), Parsable<ulong>(), Parsable<BigInteger>(),
        Named<DayOfWeek>(), Named<ConsoleColor>(), Named<TraceLevel>(), Named<TraceEventType>(), Named<EventLevel>(), Named<HttpStatusCode>(),
    ];

    /// <summary>A value of any other type becomes the text by which it is matched.</summary>
    public static (int Tag, string Text) Describe(object? label, Work work)
    {
        if (label is null) return (NullTag, "");
        int index = Array.FindIndex(Types, entry => entry.Type == label.GetType());
        if (index >= 0) return (index + 1, Convert.ToString(label, CultureInfo.InvariantCulture)!);
        if (label is Enum) work.Warn($"Values of the enum {label.GetType().Name} are saved as their names, and come back as text. They still match the enum's values in new data.");
        return (TextTag, Symbol.Text(label));
    }

    public static object? Parse(int tag, string text)
    {
        if (tag == NullTag) return null;
        DataReader.Require(tag > 0 && tag <= Types.Length, "a symbol has an unknown type");
        return Types[tag - 1].Parse(text) ?? throw new InvalidDataException("a symbol is not a value of its type");
    }

    private static (Type, Func<string, object?>) Parsable<T>() where T : IParsable<T> =>
        (typeof(T), text => T.TryParse(text, CultureInfo.InvariantCulture, out T? value) ? value : null);

    private static (Type, Func<string, object?>) Named<T>() where T : struct, Enum =>
        (typeof(T), text => Enum.TryParse(text, out T value) ? value : null);
}
