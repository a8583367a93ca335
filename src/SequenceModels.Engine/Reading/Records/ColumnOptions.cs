using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Which columns make sequences, and how their cells are understood. Files and piped rows share it.</summary>
internal sealed record ColumnOptions
{
    private static readonly string[] TimeNames =
    [
        "Time",
        "Timestamp",
        "@timestamp",
        "TimeCreated",
        "DateTime",
        "Date",
        "ts",
    ];

    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<string> GroupBy { get; init; } = [];

    public IReadOnlyList<string> SortBy { get; init; } = [];

    /// <summary>Whether the order is that of the format's own times, which must then be there.</summary>
    public bool SortsByOwnTimes { get; init; }

    /// <summary>Whether the columns of the time and the event are found by their names, where they are not given.</summary>
    public bool GuessesColumns { get; init; }

    /// <summary>The texts that mark a gap, in place of NA and NaN.</summary>
    public IReadOnlyList<string>? Missing { get; init; }

    /// <summary>How numbers and dates are written; null to tell from the data.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The .NET format of the times to sort by; null to tell from the data.</summary>
    public string? DateFormat { get; init; }

    /// <summary>Whether text that looks like a number stays text.</summary>
    public bool AsText { get; init; }

    public Binning? Binning { get; init; }

    public SequenceCutter? Cutter { get; init; }

    /// <summary>The text that parts the steps of a path in one cell; the empty text parts characters.</summary>
    public string? Split { get; init; }

    /// <summary>The column that says how many sequences each stands for.</summary>
    public string? Repeat { get; init; }

    /// <summary>The further columns to keep beside each value.</summary>
    public IReadOnlyList<string> Attributes { get; init; } = [];

    /// <summary>More of them, which an input need not have. A watcher asks so for those of its baseline.</summary>
    public IReadOnlyList<string> OptionalAttributes { get; init; } = [];

    /// <summary>The place of the first attribute among <see cref="AllNames"/>.</summary>
    public int FirstAttribute => Columns.Count + GroupBy.Count + SortBy.Count + (Repeat is null ? 0 : 1);

    /// <summary>The columns other than those of the values.</summary>
    public IEnumerable<string> KeyNames =>
        GroupBy.Concat(SortBy).Concat(Repeat is null ? [] : [Repeat]).Concat(Attributes);

    public IEnumerable<string> AllNames => Columns.Concat(KeyNames);

    /// <summary>With a column of values, which is the format's default if the user named none.</summary>
    public ColumnOptions OrDefault(Func<string> column) =>
        Columns.Count > 0 ? this : this with { Columns = [column()] };

    /// <summary>Under <see cref="GuessesColumns"/>, with the time and the event chosen among an input's columns.</summary>
    public ColumnOptions GuessFrom(string[] names)
    {
        string[] Find(params string[] wanted) =>
            [.. wanted.SelectMany(name => names.Where(own => LogField.Is(own, name))).Take(1)];
        if (!GuessesColumns)
        {
            return this;
        }
        return this with
        {
            SortBy = SortBy.Count > 0 ? SortBy : Find(TimeNames),
            Columns = Columns.Count > 0 ? Columns : Find(LogField.Event),
            Attributes =
            [
                .. Attributes.Union(
                    OptionalAttributes.Where(name => Find(name).Length > 0),
                    StringComparer.OrdinalIgnoreCase
                ),
            ],
        };
    }

    /// <summary>Whether a trimmed cell is a gap. An empty one always is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsMissing(ReadOnlySpan<char> cell)
    {
        if (Missing is null)
        {
            return cell is "" or "NA" or "NaN" or "nan" or "NAN";
        }
        for (int i = 0; i < Missing.Count; i++)
        {
            if (cell.SequenceEqual(Missing[i].AsSpan().Trim()))
            {
                return true;
            }
        }
        return cell.IsEmpty;
    }
}

/// <summary>Where a cell stands: a line of a file, or a row of piped input.</summary>
internal readonly record struct Place(string? File, long Number)
{
    public override string ToString() =>
        File is null ? Invariant($"row {Number}") : Invariant($"line {Number} of '{File}'");
}
