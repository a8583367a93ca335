using System.Diagnostics;
using System.Diagnostics.Tracing;
using System.Globalization;
using System.Net;
using System.Numerics;

namespace SequenceModels.Binary;

/// <summary>
/// Stores labels with their types: a tag, then the invariant text. The tags are a closed list, so a file cannot name a
/// type.
/// </summary>
internal static class LabelCodec
{
    /// <summary>A type's index is its tag in files, so types are only ever added at the end.</summary>
    private static readonly Type[] Types =
    [
        typeof(string),
        typeof(char),
        typeof(bool),
        typeof(int),
        typeof(long),
        typeof(double),
        typeof(float),
        typeof(decimal),
        typeof(byte),
        typeof(sbyte),
        typeof(short),
        typeof(ushort),
        typeof(uint),
        typeof(ulong),
        typeof(BigInteger),
        typeof(DayOfWeek),
        typeof(ConsoleColor),
        typeof(TraceLevel),
        typeof(TraceEventType),
        typeof(EventLevel),
        typeof(HttpStatusCode),
    ];

    /// <summary>
    /// Whether a label comes back with its type. Any other comes back as the text by which it is matched.
    /// </summary>
    public static bool KeepsType(object label) => Types.Contains(label.GetType());

    public static BlockWriter Alphabet(this BlockWriter writer, Alphabet alphabet) =>
        writer.List(alphabet.ToArray(), label => writer.Label(label));

    public static Alphabet Alphabet(this BlockReader reader)
    {
        object[] labels = reader.List(reader.Label);
        reader.Require(
            labels.Length <= Limits.Symbols && labels.Select(Symbol.Text).Distinct().Count() == labels.Length
        );
        return new Alphabet(labels);
    }

    public static BlockWriter Label(this BlockWriter writer, object label) =>
        writer.Value((byte)Math.Max(0, Array.IndexOf(Types, label.GetType()))).Text(Symbol.Text(label));

    public static object Label(this BlockReader reader)
    {
        byte tag = reader.Value<byte>();
        object? label = tag < Types.Length ? Parse(Types[tag], reader.Text()) : null;
        reader.Require(!Symbol.IsGap(label));
        return label!;
    }

    private static object? Parse(Type type, string text)
    {
        if (type.IsEnum)
        {
            return Enum.TryParse(type, text, out object? member) ? member : null;
        }
        try
        {
            return type == typeof(BigInteger)
                ? BigInteger.Parse(text, CultureInfo.InvariantCulture)
                : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }
}
