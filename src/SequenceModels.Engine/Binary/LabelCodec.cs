using System.Globalization;
using System.Numerics;

namespace SequenceModels.Binary;

/// <summary>Stores labels with their types: a tag, then the invariant text.</summary>
internal static class LabelCodec
{
    private const byte EnumTag = 255;

    /// <summary>A type's index is its tag in files, so types are only ever added at the end.</summary>
    private static readonly Type[] Types =
    [
        typeof(string), typeof(char), typeof(bool), typeof(int), typeof(long), typeof(double), typeof(float), typeof(decimal),
        typeof(byte), typeof(sbyte), typeof(short), typeof(ushort), typeof(uint), typeof(ulong), typeof(BigInteger),
    ];

    public static BlockWriter Alphabet(this BlockWriter writer, Alphabet alphabet) => writer.List(alphabet.ToArray(), label => writer.Label(label));

    public static Alphabet Alphabet(this BlockReader reader)
    {
        object[] labels = reader.List(reader.Label);
        reader.Require(labels.Length <= Limits.Symbols && labels.Select(Symbol.Text).Distinct().Count() == labels.Length);
        return new Alphabet(labels);
    }

    /// <summary>A value that is not a scalar is stored as its text.</summary>
    public static BlockWriter Label(this BlockWriter writer, object label) => label is Enum
        ? writer.Value(EnumTag).Text(Symbol.Text(label)).Text(label.GetType().FullName ?? "")
        : writer.Value((byte)Math.Max(0, Array.IndexOf(Types, label.GetType()))).Text(Symbol.Text(label));

    public static object Label(this BlockReader reader)
    {
        byte tag = reader.Value<byte>();
        string text = reader.Text();
        object? label = tag == EnumTag ? ToEnum(reader.Text(), text) : tag < Types.Length ? Parse(Types[tag], text) : null;
        reader.Require(!Symbol.IsGap(label));
        return label!;
    }

    private static object? Parse(Type type, string text)
    {
        try
        {
            return type == typeof(BigInteger) ? BigInteger.Parse(text, CultureInfo.InvariantCulture) : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>A file never causes an assembly to be loaded: a member of an enum that this process lacks stays text.</summary>
    private static object ToEnum(string typeName, string text)
    {
        if (typeName.Length == 0 || !typeName.All(c => char.IsLetterOrDigit(c) || c is '.' or '+' or '_')) return text;
        Type? type = AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetType(typeName)).LastOrDefault(found => found is { IsEnum: true });
        return type is not null && Enum.TryParse(type, text, out object? member) && Symbol.Text(member) == text ? member : text;
    }
}
