namespace SequenceModels.Sequences;

/// <summary>
/// An immutable run of symbols, numbers or vectors, possibly with gaps. It is not enumerable, so it travels a
/// pipeline whole. It is stored either as codes or as numbers, and gives the other form on request.
/// </summary>
public class Sequence
{
    private readonly double[]? _breaks;
    private CodedSymbols? _coded;
    private double[]? _numbers;
    private object?[]? _symbols;

    /// <summary>Takes ownership of the codes.</summary>
    internal Sequence(CodedSymbols coded, object? id = null, double[]? breaks = null)
    {
        _coded = coded;
        Key = id;
        _breaks = breaks;
        Length = coded.Codes.Length;
        Dimension = 1;
    }

    /// <summary>
    /// Takes ownership of the numbers: <paramref name="dimension"/> to a position, NaN where missing.
    /// </summary>
    internal Sequence(
        double[] numbers,
        int dimension = 1,
        object? id = null,
        IReadOnlyList<SequenceColumn>? columns = null
    )
    {
        Columns = columns;
        _numbers = numbers;
        Key = id;
        Length = numbers.Length / dimension;
        Dimension = dimension;
        IsNumeric = true;
    }

    /// <summary>The name of the record, group or file that it came from, if any.</summary>
    public object? Id => SessionKey.IdOf(Key);

    public int Length { get; }

    /// <summary>
    /// The symbols in order; null for vectors, and for numbers with too many distinct values to be symbols.
    /// </summary>
    public object[]? Alphabet => TryCode()?.Alphabet.ToArray();

    /// <summary>The values, with null for a gap.</summary>
    public object?[] Symbols => _symbols ??= ReadAll();

    /// <summary>The limits between bins, when the sequence was made by binning.</summary>
    public double[]? Breaks => (double[]?)_breaks?.Clone();

    /// <summary>The further columns that are kept beside the values.</summary>
    public string[] AttributeNames => Array.ConvertAll(Origins.Table?.Attributes ?? [], column => column.Name);

    /// <summary>The id, or the <see cref="SessionKey"/> whose text it is.</summary>
    internal object? Key { get; }

    /// <summary>How many numbers stand at each position.</summary>
    internal int Dimension { get; }

    /// <summary>The components of vectors that came from a table; null otherwise.</summary>
    internal IReadOnlyList<SequenceColumn>? Columns { get; }

    /// <summary>Whether some component holds the codes of text.</summary>
    internal bool HasTextColumn => Columns?.Any(column => column.Levels is not null) == true;

    /// <summary>The file, line and time of each value, as far as they are known.</summary>
    internal OriginRange Origins { get; private set; }

    /// <summary>Whether it is stored as numbers.</summary>
    internal bool IsNumeric { get; }

    /// <summary>The values as symbols. Never write to the codes.</summary>
    internal CodedSymbols Coded =>
        TryCode()
        ?? throw (
            Dimension > 1
                ? Fault.Data(
                    "NotSymbols",
                    $"The data has {Dimension} numbers at each position, and this model takes one symbol. "
                        + $"Choose one column."
                )
                : Limits.TooManySymbols()
        );

    /// <summary>The values as numbers, NaN where missing; numeric text is read. Never write to them.</summary>
    internal double[] Numbers => _numbers ??= NumberCoder.Decode(_coded!, Id);

    /// <summary>Whether <see cref="Numbers"/> can be had.</summary>
    internal bool ReadsAsNumbers => IsNumeric || _coded!.Alphabet.Numbers.AreAll;

    /// <summary>
    /// Whether it may be taken for measurements unasked: it reads as numbers, and -AsText did not say otherwise.
    /// </summary>
    internal bool MayBeMeasurements => IsNumeric || (ReadsAsNumbers && !_coded!.Alphabet.IsDeclaredText);

    /// <summary>The time of each value, with null for one that has none. Null if the data has no times.</summary>
    public DateTime?[]? GetTimes() =>
        Origins.Table?.Times is null ? null : [.. Enumerable.Range(0, Length).Select(i => Origins.At(i).Time)];

    /// <summary>What each value has in one of the <see cref="AttributeNames"/>, with null for an empty cell.</summary>
    public object?[] GetAttribute(string name)
    {
        AttributeColumn? column = Origins.Table?.FindAttribute(name);
        if (column is null)
        {
            string kept = AttributeNames.Length == 0 ? "none" : SafeText.List(AttributeNames);
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "AttributeNotFound",
                $"The sequence has no attribute '{name}'; it has {kept}. "
                    + $"Name the column with -Attribute of Import-Sequence or ConvertTo-Sequence."
            );
        }

        return [.. Enumerable.Range(Origins.Start, Length).Select(column.At)];
    }

    /// <summary>The part that begins at a position, counted from 1. It keeps the id and the whole alphabet.</summary>
    public Sequence Slice(int start, int length)
    {
        if (start < 1 || length < 0 || start - 1L + length > Length)
        {
            throw Fault.Argument(
                "SliceOutOfRange",
                $"Slice({start}, {length}) lies outside the sequence, whose positions run from 1 to {Length}."
            );
        }
        Sequence part = IsNumeric
            ? new Sequence(
                _numbers.AsSpan((start - 1) * Dimension, length * Dimension).ToArray(),
                Dimension,
                Key,
                Columns
            )
            : new Sequence(_coded! with { Codes = _coded.Codes.AsSpan(start - 1, length).ToArray() }, Key, _breaks);
        part.Origins = Origins.Skip(start - 1);
        return part;
    }

    /// <summary>Symbols joined as in a context, or numbers separated by spaces; a gap is a question mark.</summary>
    public override string ToString()
    {
        // A serializer asks for the text before the members; see InstanceState. The sequence itself does not change.
        ScriptObjects.Announce(this);
        return ToText(numberFormat: null);
    }

    internal string ToText(string? numberFormat)
    {
        if (!IsNumeric)
        {
            return _coded!.Alphabet.Join(_coded.Codes);
        }
        string Show(double[] vector) =>
            string.Join(',', vector.Select((number, j) => SequenceColumn.TextOf(Columns?[j], number, numberFormat)));
        return string.Join(' ', _numbers!.Chunk(Dimension).Select(Show));
    }

    /// <summary>The value at an index from 0: a label, a number, a vector, or null for a gap.</summary>
    internal object? ValueAt(int index)
    {
        if (!IsNumeric)
        {
            return _coded!.Alphabet[_coded.Codes[index]];
        }
        if (HasTextColumn)
        {
            return Columns!.Select((column, j) => column.ValueOf(_numbers![index * Dimension + j])).ToArray();
        }
        if (Dimension > 1)
        {
            return _numbers.AsSpan(index * Dimension, Dimension).ToArray();
        }
        return double.IsNaN(_numbers![index]) ? null : _numbers[index];
    }

    internal Sequence WithId(object? id) => Copy(id, Origins);

    internal Sequence WithOrigins(OriginRange origins) => Copy(Key, origins);

    private Sequence Copy(object? id, OriginRange origins)
    {
        Sequence copy = IsNumeric
            ? new Sequence(_numbers!, Dimension, id, Columns)
            : new Sequence(_coded!, id, _breaks);
        copy.Origins = origins;
        return copy;
    }

    private CodedSymbols? TryCode() => _coded ??= Dimension == 1 ? NumberCoder.TryEncode(_numbers!) : null;

    private object?[] ReadAll()
    {
        Limits.RequireMemory((IsNumeric ? 32.0 : 8.0) * Length, "Take a part with Slice().");
        var values = new object?[Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = ValueAt(i);
        }
        return values;
    }
}

/// <summary>A code per position, <see cref="Symbol.Gap"/> where a value is missing.</summary>
internal sealed record CodedSymbols(Alphabet Alphabet, ushort[] Codes);

/// <summary>A simulated sequence, with the seed that gives it again.</summary>
public sealed class SimulatedSequence : Sequence
{
    internal SimulatedSequence(CodedSymbols coded, long seed)
        : base(coded) => Seed = seed;

    public long Seed { get; }
}
