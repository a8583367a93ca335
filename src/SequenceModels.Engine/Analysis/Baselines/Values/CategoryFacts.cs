using System.Runtime.InteropServices;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>Exact counts of the sessions that have a category at an event, from which a reason takes its figures.</summary>
internal sealed class CategoryFacts
{
    private const int Any = -1;

    private readonly Dictionary<(int Event, int Last, int Category), (int Sessions, int LastMember)> _counts = [];
    private readonly Dictionary<int, (int Category, int Sessions)> _commonest = [];
    private readonly Categories _categories;
    private readonly string _name;

    public CategoryFacts(ValueTable table, BinnedColumn column, Categories categories)
    {
        _categories = categories;
        _name = column.Name;

        for (int member = 0; member < table.Members.Length; member++)
        {
            ushort[] events = table.EventsOf(member);
            ReadOnlySpan<ushort> cells = table.Of(member, column.Cells);
            bool hasValue = cells.ContainsAnyExcept(BinnedColumn.Empty);
            int last = Any;

            for (int row = 0; hasValue && row < events.Length; row++)
            {
                int category = cells[row] == BinnedColumn.Empty ? Categories.Empty : categories.OfLabels[cells[row]];
                Count((Any, Any, Any), member);
                Count((Any, Any, category), member);
                Count((events[row], Any, Any), member);
                Count((events[row], Any, category), member);
                Count((events[row], last, Any), member);
                Count((events[row], last, category), member);
                last = category;
            }
        }

        foreach (
            var (key, count) in _counts
                .Where(pair => pair.Key is { Last: Any, Category: not Any })
                .OrderBy(pair => pair.Key)
        )
        {
            if (count.Sessions > _commonest.GetValueOrDefault(key.Event).Sessions)
            {
                _commonest[key.Event] = (key.Category, count.Sessions);
            }
        }
    }

    /// <param name="mayCarryOver">Whether the value before it is part of what makes a value odd.</param>
    public OddCategory Explain(ValueRow row, int index, bool isMember, bool mayCarryOver)
    {
        int own = isMember ? 1 : 0;
        int category = _categories.Of(row.Value);
        int Others(int code, int last, int value) =>
            Math.Max(0, _counts.GetValueOrDefault((code, last, value)).Sessions - own);
        Share ShareOf(int code, int last) => new(Others(code, last, category), Others(code, last, Any));

        // An event that hardly any session has says nothing of what is usual at it.
        int code = Others(row.Event, Any, Any) < Share.FewestToCompare ? Any : row.Event;
        bool isError =
            row.Value is not null && AttributeMeaning.IsOutcome(_name) && AttributeMeaning.IsError(_name, row.Value);
        int commonest = _commonest.GetValueOrDefault(code).Category;
        var found = new OddCategory(
            isError ? FindingKind.Error : FindingKind.Value,
            index,
            _name,
            row.Event,
            row.Value,
            ShareOf(code, Any)
        )
        {
            IsAtEvent = code != Any,
            Commonest =
                commonest >= Categories.FirstNamed && commonest != category
                    ? _categories.Labels[commonest - Categories.FirstNamed]
                    : null,
        };

        if (!mayCarryOver || code == Any || row.Before == StepCounts.Start || found.Share.Did == 0)
        {
            return found;
        }

        Share after = ShareOf(code, _categories.Of(row.Last));
        return after.IsRare && after.Rarity < found.Share.Rarity
            ? found with
            {
                Share = after,
                IsAfterLast = true,
                Last = row.Last,
                Commonest = null,
            }
            : found;
    }

    private void Count((int, int, int) key, int member)
    {
        ref (int Sessions, int LastMember) count = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _counts,
            key,
            out bool exists
        );
        if (!exists || count.LastMember != member)
        {
            count = (count.Sessions + 1, member);
        }
    }
}
