using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>
/// Sequences of numbers, vectors or symbols, laid end to end. An <i>offset</i> counts positions over all of them.
/// </summary>
internal sealed record Observations
{
    private readonly int[] _starts;
    private Resolution[]? _resolutions;
    private Observations[]? _byColumn;

    /// <summary>For each offset, whether it and its lagged values are all there; null without a lag.</summary>
    private bool[]? _scored;

    /// <summary>Takes ownership of the values, or of the codes when there is an alphabet.</summary>
    public Observations(
        RowRange[] ranges,
        double[] values,
        int dimension,
        Alphabet? alphabet = null,
        ushort[]? codes = null
    )
    {
        Ranges = ranges;
        Values = values;
        Dimension = dimension;
        Alphabet = alphabet;
        Codes = codes ?? [];
        _starts = new int[ranges.Length + 1];
        for (int s = 0; s < ranges.Length; s++)
        {
            _starts[s + 1] = _starts[s] + ranges[s].Count;
        }
    }

    public RowRange[] Ranges { get; }

    /// <summary>
    /// <see cref="Dimension"/> numbers to a position, NaN where missing. May be shared; never write to them.
    /// </summary>
    public double[] Values { get; }

    public int Dimension { get; }

    /// <summary>Null for numbers.</summary>
    public Alphabet? Alphabet { get; }

    public ushort[] Codes { get; }

    /// <summary>The names and levels of the components, for vectors that came from a table.</summary>
    public IReadOnlyList<SequenceColumn>? Columns { get; init; }

    /// <summary>
    /// How many values at the start of each sequence are given. The chain of states begins after them.
    /// </summary>
    public int Lag { get; private init; }

    /// <summary>Null unless the transitions depend on covariates.</summary>
    public CovariateRows? Covariates { get; init; }

    /// <summary>For partly labelled data: the state from 0 that each offset is held to, or a gap.</summary>
    public ushort[]? KnownStates { get; init; }

    /// <summary>The labels that a model was estimated from by counting. They do not bind its decoding.</summary>
    public ushort[]? CountedStates { get; init; }

    public int Length => _starts[^1];

    public int LongestLength => Ranges.Length == 0 ? 0 : Ranges.Max(range => range.Count);

    /// <summary>How finely each component is measured.</summary>
    public Resolution[] Resolutions =>
        _resolutions ??= [
            .. Enumerable.Range(0, Dimension).Select(component => Resolution.Of(Values, component, Dimension)),
        ];

    public static Observations OfSymbols(Corpus corpus)
    {
        var (ranges, codes) = Predictions.Cover(corpus, includeNext: false);
        return new Observations(ranges, [], 1, corpus.Alphabet, codes);
    }

    public static Observations OfNumbers(IReadOnlyList<Sequence> sequences, int dimension)
    {
        RowRange[] ranges =
        [
            .. sequences.Select((sequence, i) => new RowRange(sequence.Id ?? i + 1, 1, sequence.Length)),
        ];
        long cells = sequences.Sum(sequence => (long)sequence.Length) * dimension;
        Limits.RequireLength(cells);
        double[] values = sequences.Count == 1 ? [] : HugePages.Allocate<double>((int)cells);
        for (int s = 0, at = 0; s < ranges.Length; at += ranges[s++].Count * dimension)
        {
            Sequence sequence =
                sequences[s].Id is null && !sequences[s].ReadsAsNumbers ? sequences[s].WithId(s + 1) : sequences[s];
            if (sequence.Dimension != dimension && sequence.Length > 0)
            {
                throw Fault.Data(
                    "DimensionMismatch",
                    $"Sequence {ranges[s].SequenceId} has {sequence.Dimension} value(s) at each position, "
                        + $"and the model takes {dimension}."
                );
            }
            if (ranges.Length == 1)
            {
                values = sequence.Numbers;
            }
            else
            {
                sequence.Numbers.CopyTo(values, at);
            }
        }
        var data = new Observations(ranges, values, dimension)
        {
            Columns = sequences
                .Select(sequence => sequence.Columns)
                .FirstOrDefault(columns => columns?.Count == dimension),
        };
        int infinite = FirstInfinite(values);
        return infinite < 0
            ? data
            : throw Fault.Data(
                "NotFinite",
                $"The value {data.Describe(infinite / dimension)} is infinite. "
                    + $"Replace it with $null to treat it as missing."
            );
    }

    /// <summary>One sequence of numbers that needs no name.</summary>
    public static Observations Single(double[] values, int dimension) =>
        new([new RowRange(1, 1, values.Length / dimension)], values, dimension);

    public static SequenceModelException TooLarge() =>
        Fault.Data(
            "ValuesTooLarge",
            $"The values are too large for their variance to be computed. "
                + $"Divide them by a constant, or take logarithms."
        );

    /// <summary>The same numbers, for a model in which each depends on so many before it.</summary>
    public Observations WithLag(int lag)
    {
        if (lag == 0)
        {
            return this;
        }
        var scored = new bool[Length];
        for (int s = 0; s < Ranges.Length; s++)
        {
            int unbroken = 0;
            for (int offset = _starts[s]; offset < _starts[s + 1]; offset++)
            {
                unbroken = IsMissing(offset) ? 0 : unbroken + 1;
                scored[offset] = unbroken > lag;
            }
        }
        return this with { Lag = lag, _scored = scored };
    }

    /// <summary>One component as data of its own: symbols if it has levels, else numbers.</summary>
    public Observations Column(int index) =>
        (_byColumn ??= [.. Enumerable.Range(0, Dimension).Select(TakeColumn)])[index];

    /// <summary>
    /// Replaces the one position of a predictor's buffer, which emitters that are bound to it then read.
    /// </summary>
    public void Overwrite(ReadOnlySpan<double> value)
    {
        value.CopyTo(Values);
        for (int i = 0; i < _byColumn?.Length; i++)
        {
            if (_byColumn[i].Alphabet is null)
            {
                _byColumn[i].Values[0] = value[i];
            }
            else
            {
                _byColumn[i].Codes[0] = CodeOf(value[i]);
            }
        }
    }

    public int StartOf(int sequence) => _starts[sequence];

    public int LengthOf(int sequence) => Ranges[sequence].Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> VectorAt(int offset) => Values.AsSpan(offset * Dimension, Dimension);

    /// <summary>Whether nothing at all was observed at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMissing(int offset)
    {
        if (Alphabet is not null)
        {
            return Codes[offset] == Symbol.Gap;
        }
        foreach (double value in VectorAt(offset))
        {
            if (!double.IsNaN(value))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>
    /// Whether an offset counts in the likelihood: neither it nor any of its lagged values is missing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsScored(int offset) => _scored?[offset] ?? !IsMissing(offset);

    /// <summary>The number of positions that are scored, in one sequence or in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountObserved(int? sequence = null)
    {
        int count = 0;
        int end = sequence is int last ? _starts[last + 1] : Length;
        for (int offset = _starts[sequence ?? 0]; offset < end; offset++)
        {
            count += IsScored(offset) ? 1 : 0;
        }
        return count;
    }

    /// <summary>A symbol or one component of a vector; null where missing.</summary>
    public object? ValueAt(int offset, int component = 0)
    {
        if (Alphabet is not null)
        {
            return Alphabet[Codes[offset]];
        }
        double value = Values[offset * Dimension + component];
        if (double.IsNaN(value))
        {
            return null;
        }
        return Columns?[component].ValueOf(value) ?? value;
    }

    /// <summary>The value at an offset and where it stands, for a message.</summary>
    public string Describe(int offset)
    {
        int sequence = Array.FindLastIndex(_starts, start => start <= offset);
        string value = string.Join(
            ", ",
            Enumerable.Range(0, Dimension).Select(i => ValueAt(offset, i) is { } part ? Symbol.Text(part) : "missing")
        );
        return Invariant(
            $"'{SafeText.Shorten(value)}' at position {offset - _starts[sequence] + 1} of sequence "
                + $"{Ranges[sequence].SequenceId}"
        );
    }

    /// <summary>Runs of whole sequences that are worth a thread each. They do not depend on the thread count.</summary>
    public (int First, int End)[] Groups()
    {
        var groups = new List<(int, int)>();
        int size = Math.Max(1 << 13, Length / 32);
        for (int first = 0, end = 1; end <= Ranges.Length; end++)
        {
            if (end < Ranges.Length && _starts[end] - _starts[first] < size)
            {
                continue;
            }
            groups.Add((first, end));
            first = end;
        }
        return [.. groups];
    }

    public Sequence[] ToSequences() =>
        [
            .. Ranges.Select(
                (range, s) =>
                    Alphabet is null
                        ? new Sequence(
                            Ranges.Length == 1
                                ? Values
                                : Values[(_starts[s] * Dimension)..(_starts[s + 1] * Dimension)],
                            Dimension,
                            range.SequenceId,
                            Columns
                        )
                        : new Sequence(new CodedSymbols(Alphabet, Codes[_starts[s].._starts[s + 1]]), range.SequenceId)
            ),
        ];

    private static ushort CodeOf(double stored) => double.IsNaN(stored) ? Symbol.Gap : (ushort)stored;

    private Observations TakeColumn(int index)
    {
        double[] cells = ColumnMatcher.CellsOf(new Sequence(Values, Dimension), index);
        return Columns?[index].Levels is { } levels
            ? new Observations(Ranges, [], 1, levels, Array.ConvertAll(cells, CodeOf))
            : new Observations(Ranges, cells, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FirstInfinite(ReadOnlySpan<double> values)
    {
        int i = 0;
        foreach (Vector<double> lanes in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            if (Vector.EqualsAny(Vector.Abs(lanes), Vector.Create(double.PositiveInfinity)))
            {
                break;
            }
            i += Vector<double>.Count;
        }
        while (i < values.Length && !double.IsInfinity(values[i]))
        {
            i++;
        }
        return i < values.Length ? i : -1;
    }
}
