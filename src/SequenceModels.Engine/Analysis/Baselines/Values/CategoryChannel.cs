using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// Scores the category of each event by how likely it is there. A session that has no value at all is not scored, as it
/// may have been read without the attribute.
/// </summary>
internal sealed class CategoryChannel : ValueChannel
{
    private const int NoLast = -1;
    private const int Error = 1;

    private readonly CategoryCounts _counts = new();
    private readonly Categories _categories;
    private readonly BinnedColumn _column;
    private readonly int[] _symbols;
    private readonly double _uniform;
    private readonly Lazy<CategoryFacts> _facts;

    /// <param name="kind">
    /// A <see cref="ChannelKind.Category"/> may carry over from one event to the next, as a clerk does. The others go by
    /// the event alone, and <see cref="ChannelKind.Error"/> only by whether the value is an error.
    /// </param>
    public CategoryChannel(ValueTable table, int column, Categories categories, ChannelKind kind, Work work)
        : base(table, column)
    {
        Kind = kind;
        _categories = categories;
        _column = table.Columns[column];
        _symbols = kind == ChannelKind.Error ? Array.ConvertAll(_column.Labels, SymbolOf) : categories.OfLabels;
        _uniform = kind == ChannelKind.Error ? 0.5 : 1.0 / (categories.Labels.Length + Categories.FirstNamed);
        _facts = new(() => new CategoryFacts(table, _column, categories));

        for (int member = 0; member < table.Members.Length; member++)
        {
            work.Check();
            Count(member, 1);
        }
    }

    public override ChannelKind Kind { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ChannelScore[] ScoreMembers(Work work)
    {
        var scores = new ChannelScore[Table.Members.Length];
        for (int member = 0; member < scores.Length; member++)
        {
            work.Check();
            ushort[] events = Table.EventsOf(member);
            ReadOnlySpan<ushort> cells = Table.Of(member, _column.Cells);
            if (!NeedsScore(cells))
            {
                continue;
            }

            Count(member, -1);
            for (int row = 0; row < events.Length; row++)
            {
                double surprise =
                    row == 0
                        ? Surprise(StepCounts.Start, events[0], NoLast, SymbolOf(cells[0]))
                        : Surprise(events[row - 1], events[row], SymbolOf(cells[row - 1]), SymbolOf(cells[row]));
                scores[member].Add(surprise, row);
            }

            Count(member, 1);
        }

        return scores;
    }

    public override double Surprise(in ValueRow row)
    {
        bool hasLast = Kind == ChannelKind.Category && row.Before != StepCounts.Start;
        return Surprise(row.Before, row.Event, hasLast ? SymbolOf(row.Last) : NoLast, SymbolOf(row.Value));
    }

    /// <summary>Errors add up: ten are as odd as one that is ten times as rare.</summary>
    public override double ValueOf(ChannelScore score) =>
        Kind == ChannelKind.Error ? Math.Log(1 + score.Sum) : score.Worst;

    public override ValueFinding Explain(ValueRow[] rows, int row, bool isMember)
    {
        OddCategory At(int index) =>
            _facts.Value.Explain(rows[index], index, isMember, mayCarryOver: Kind == ChannelKind.Category);

        // A wrong value makes the next one look odd too, and it is the first that needs mending.
        OddCategory found = At(row);
        bool isOddAfterLast = row > 0 && Kind == ChannelKind.Category && (found.IsAfterLast || !found.IsRare);
        return
            isOddAfterLast
            && At(row - 1) is { IsRare: true } earlier
            && (earlier.Share.Did == 0 || earlier.Share.Rarity <= found.Share.Rarity)
            ? earlier
            : found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ContextOf(Given given, int first = 0, int second = 0) =>
        ((long)given << 36) + ((long)first << 18) + second;

    private int SymbolOf(object? value)
    {
        if (Kind != ChannelKind.Error)
        {
            return _categories.Of(value);
        }

        return value is not null && AttributeMeaning.IsError(_column.Name, value) ? Error : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SymbolOf(ushort cell) => cell == BinnedColumn.Empty ? Categories.Empty : _symbols[cell];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool NeedsScore(ReadOnlySpan<ushort> cells)
    {
        foreach (ushort cell in cells)
        {
            if (SymbolOf(cell) != Categories.Empty)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int member, int change)
    {
        ushort[] events = Table.EventsOf(member);
        ReadOnlySpan<ushort> cells = Table.Of(member, _column.Cells);
        if (!cells.ContainsAnyExcept(BinnedColumn.Empty))
        {
            return;
        }

        for (int row = 0; row < events.Length; row++)
        {
            int code = events[row];
            int symbol = SymbolOf(cells[row]);
            int last = row > 0 && Kind == ChannelKind.Category ? SymbolOf(cells[row - 1]) : NoLast;
            if (last != NoLast)
            {
                int stays = symbol == last ? 1 : 0;
                _counts.Add(ContextOf(Given.Staying), stays, change);
                _counts.Add(ContextOf(Given.StayingAtEvent, code), stays, change);
                _counts.Add(ContextOf(Given.StayingAtStep, code, events[row - 1]), stays, change);
            }

            if (symbol == last)
            {
                continue;
            }

            _counts.Add(ContextOf(Given.Nothing), symbol, change);
            _counts.Add(ContextOf(Given.Event, code), symbol, change);
            if (Kind == ChannelKind.Category)
            {
                _counts.Add(ContextOf(Given.EventAndLast, code, last + 1), symbol, change);
            }
        }
    }

    /// <summary>First whether the value stays as it was, and if not, which it becomes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Surprise(int before, int code, int last, int symbol)
    {
        if (Kind == ChannelKind.Error && symbol != Error)
        {
            return 0;
        }

        double ofStaying = 1;
        if (Kind == ChannelKind.Category && last != NoLast)
        {
            int stays = symbol == last ? 1 : 0;
            ofStaying = _counts.Refine(ContextOf(Given.Staying), stays, 0.5);
            ofStaying = _counts.Refine(ContextOf(Given.StayingAtEvent, code), stays, ofStaying);
            ofStaying = _counts.Refine(ContextOf(Given.StayingAtStep, code, before), stays, ofStaying);
            if (symbol == last)
            {
                return -Math.Log(ofStaying);
            }
        }

        double ofValue = _counts.Refine(ContextOf(Given.Nothing), symbol, _uniform);
        ofValue = _counts.Refine(ContextOf(Given.Event, code), symbol, ofValue);
        if (Kind == ChannelKind.Category)
        {
            ofValue = _counts.Refine(ContextOf(Given.EventAndLast, code, last + 1), symbol, ofValue);
        }

        return Kind == ChannelKind.Error ? 1 / ofValue : -Math.Log(ofStaying * ofValue);
    }

    /// <summary>What a count is conditional on.</summary>
    private enum Given
    {
        Nothing,
        Event,
        EventAndLast,
        Staying,
        StayingAtEvent,
        StayingAtStep,
    }
}
