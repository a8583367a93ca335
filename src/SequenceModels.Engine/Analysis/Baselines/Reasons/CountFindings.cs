using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Reasons;

/// <summary>Offers what is rare in which events a session holds and how often, whatever their order.</summary>
internal sealed class CountFindings(SessionFacts facts, ushort[] codes, Phrases phrases, FindingChoice choice)
{
    private const double NewHandicap = 0.001;
    private const double RareHandicap = 0.4;
    private const double MissingHandicap = 0.5;
    private const double RepeatHandicap = 0.7;
    private const double UnequalHandicap = 1;
    private const double LengthHandicap = 1.5;
    private const double TogetherHandicap = 4;
    private readonly EventCount[] _events = EventCount.Of(codes);

    /// <param name="isLengthTrue">Whether the session has no ignored events, which its codes lack.</param>
    public void OfferAll(bool isLengthTrue)
    {
        // Of equally rare facts the first is kept, so the events are taken in the order that they came.
        foreach (EventCount item in _events.OrderBy(item => IndexOf(item.Event)))
        {
            OfferRare(item.Event);
            if (item.Event < facts.Repeats.Length)
            {
                OfferTooOften(item);
                OfferTooSeldom(item);
            }
        }
        EventCount[] paired = Array.FindAll(_events, item => facts.IsPaired(item.Event));
        foreach (int absent in facts.PairedEvents.Except(paired.Select(item => item.Event)))
        {
            OfferMissing(absent, paired);
        }
        OfferPairs(paired);
        if (isLengthTrue && codes.Length > 0)
        {
            OfferLength();
        }
    }

    public void OfferRare(int code)
    {
        var share = new Share(facts.Set.HoldersOf(code) - facts.Own, facts.Others);
        double handicap = share.Did == 0 ? NewHandicap : RareHandicap;
        double rarity = Math.Max(handicap * share.Rarity, RareHandicap * facts.LeastRarity(code));
        if (choice.IsBetter(share, rarity))
        {
            FindingKind kind = share.Did == 0 ? FindingKind.NewEvent : FindingKind.ExtraEvent;
            choice.Keep(rarity, () =>
                new Finding(kind, $"had {phrases.Name(code)}, which {phrases.Few(share)} had", IndexOf(code))
            );
        }
    }

    /// <summary>The largest difference from a similar session, for when no single fact is rare.</summary>
    /// <param name="isLargeOnly">Whether to pass over a count that is less than about twice or half the other.</param>
    public Finding? DifferenceFrom(ushort[] similar, bool isLargeOnly)
    {
        Dictionary<int, int> own = _events.ToDictionary(item => item.Event, item => item.Count);
        Dictionary<int, int> other = EventCount.Of(similar).ToDictionary(item => item.Event, item => item.Count);
        double Difference(int code) =>
            Math.Abs(Math.Log((1.0 + own.GetValueOrDefault(code)) / (1.0 + other.GetValueOrDefault(code))));

        double least = isLargeOnly ? Math.Log(1.99) : 0;
        int[] differing = [.. own.Keys.Union(other.Keys).Where(code => Difference(code) > least)];
        if (differing.Length == 0)
        {
            return null;
        }
        int most = differing.MaxBy(Difference);
        int count = own.GetValueOrDefault(most);
        int usual = other.GetValueOrDefault(most);
        string had = count == 0 ? $"had no {phrases.Name(most)}" : $"had {phrases.Name(most)} {Phrases.Times(count)}";
        string otherHad = usual == 0 ? "had none" : $"had it {Phrases.Times(usual)}";
        string reason = $"{had}; the most similar normal session {otherHad}";
        return count > usual
            ? new Finding(FindingKind.ExtraEvent, reason, IndexOf(most, usual + 1))
            : new Finding(FindingKind.MissingEvent, reason, PlaceFor(most), most);
    }

    private void OfferTooOften(EventCount item)
    {
        Tail repeats = facts.Repeats[item.Event];
        var share = new Share(repeats.AtLeast(item.Count) - facts.Own, repeats.Total - facts.Own);
        double rarity = RepeatHandicap * share.Rarity;
        if (!choice.IsBetter(share, rarity))
        {
            return;
        }
        choice.Keep(rarity, () =>
        {
            int limit = share.Did == 0 ? (int)repeats.Highest(1 + facts.Own) : item.Count - 1;
            string often = share.Did == 0 ? $"more than {Phrases.Times(limit)}" : "that often";
            string reason =
                $"had {phrases.Name(item.Event)} {Phrases.Times(item.Count)}; "
                + $"{phrases.Few(share)}{phrases.With(share, "it")} had it {often}";
            return new Finding(FindingKind.ExtraEvent, reason, IndexOf(item.Event, limit + 1));
        });
    }

    private void OfferTooSeldom(EventCount item)
    {
        Tail repeats = facts.Repeats[item.Event];
        int could = repeats.Total - facts.Own;
        var share = new Share(could - repeats.AtLeast(item.Count + 1), could);
        double rarity = RepeatHandicap * share.Rarity;
        if (!choice.IsBetter(share, rarity))
        {
            return;
        }
        choice.Keep(rarity, () =>
        {
            string reason =
                $"had {phrases.Name(item.Event)} only {Phrases.Times(item.Count)}; "
                + $"{phrases.Rest(share)}{phrases.With(share, "it")} had it more often";
            return new Finding(FindingKind.MissingEvent, reason, PlaceFor(item.Event), item.Event);
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferMissing(int absent, EventCount[] present)
    {
        var share = new Share(facts.Others - facts.Set.HoldersOf(absent), facts.Others);
        if (choice.IsBetter(share, MissingHandicap * share.Rarity))
        {
            Keep(share, MissingHandicap, () => $"had no {phrases.Name(absent)}, which {phrases.Rest(share)} had");
        }
        foreach (EventCount item in present)
        {
            int could = facts.Set.HoldersOf(item.Event) - facts.Own;
            var given = new Share(could - facts.WithBoth(item.Event, absent), could);
            if (choice.IsBetter(given, RepeatHandicap * given.Rarity))
            {
                KeepGiven(given, item.Event);
            }
        }

        void KeepGiven(Share given, int code) =>
            Keep(given, RepeatHandicap, () =>
                $"had {phrases.Name(code)} but no {phrases.Name(absent)}; "
                + $"{phrases.Rest(given)}{phrases.WithFirst(given, code)} had both"
            );

        void Keep(Share kept, double handicap, Func<string> reason) =>
            choice.Keep(handicap * kept.Rarity, () =>
                new Finding(FindingKind.MissingEvent, reason(), PlaceFor(absent), absent)
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferPairs(EventCount[] events)
    {
        foreach (EventCount first in events)
        {
            foreach (EventCount second in events)
            {
                OfferPair(first, second);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfferPair(EventCount first, EventCount second)
    {
        int withBoth = facts.WithBoth(first.Event, second.Event) - facts.Own;
        var unequal = new Share(withBoth - facts.WithEqualCounts(first.Event, second.Event), withBoth);
        if (first.Count > second.Count && choice.IsBetter(unequal, UnequalHandicap * unequal.Rarity))
        {
            KeepUnequal(first, second, unequal);
        }
        int firstHolders = facts.Set.HoldersOf(first.Event);
        var together = new Share(withBoth, firstHolders - facts.Own);
        bool isFirstRarer = firstHolders <= facts.Set.HoldersOf(second.Event);
        if (isFirstRarer && choice.IsBetter(together, TogetherHandicap * together.Rarity))
        {
            KeepTogether(first.Event, second.Event, together);
        }
    }

    private void KeepUnequal(EventCount more, EventCount fewer, Share share) =>
        choice.Keep(UnequalHandicap * share.Rarity, () =>
        {
            string reason =
                $"had {phrases.Name(more.Event)} {Phrases.Times(more.Count)} but {phrases.Name(fewer.Event)} "
                + $"{Phrases.Times(fewer.Count)}; {phrases.Rest(share)}{phrases.With(share, "both")} "
                + "had them equally often";
            return new Finding(FindingKind.MissingEvent, reason, PlaceFor(fewer.Event), fewer.Event);
        });

    private void KeepTogether(int first, int second, Share share) => choice.Keep(TogetherHandicap * share.Rarity, () =>
        {
            string reason =
                $"had both {phrases.Name(first)} and {phrases.Name(second)}; "
                + $"{phrases.Few(share)}{phrases.WithFirst(share, first)} had both";
            return new Finding(FindingKind.ExtraEvent, reason, Math.Max(IndexOf(first), IndexOf(second)));
        });

    private void OfferLength()
    {
        string events = Phrases.Events(codes.Length);
        var asLong = new Share(facts.Lengths.AtLeast(codes.Length) - facts.Own, facts.Others);
        if (choice.IsBetter(asLong, LengthHandicap * asLong.Rarity))
        {
            string reason = $"had {events}; {phrases.Few(asLong)} had that many";
            choice.Keep(LengthHandicap * asLong.Rarity, () => new(FindingKind.ExtraEvent, reason, codes.Length - 1));
        }
        var asShort = new Share(facts.Others - facts.Lengths.AtLeast(codes.Length + 1), facts.Others);
        if (choice.IsBetter(asShort, LengthHandicap * asShort.Rarity))
        {
            string reason = $"ended after only {events}; {phrases.Rest(asShort)} had more";
            choice.Keep(LengthHandicap * asShort.Rarity, () => new(FindingKind.EarlyEnd, reason, codes.Length - 1));
        }
    }

    /// <summary>The index of an event's first occurrence, or of a later one.</summary>
    private int IndexOf(int code, int occurrence = 1)
    {
        int index = -1;
        for (int i = 0; i < occurrence; i++)
        {
            index = Array.IndexOf(codes, (ushort)code, index + 1);
        }
        return index;
    }

    /// <summary>The event before which a missing one fits best; the last event if it fits nowhere earlier.</summary>
    private int PlaceFor(int missing)
    {
        int place = codes.Length - 1;
        double bestFit = 0;
        for (int i = 0; i <= codes.Length; i++)
        {
            int before = i == 0 ? StepCounts.Start : codes[i - 1];
            int after = i == codes.Length ? StepCounts.End : codes[i];
            double fit =
                facts.Steps.SessionsWith(before, missing, after) / (1.0 + facts.Steps.SessionsWith(before, after));
            if (fit > bestFit)
            {
                bestFit = fit;
                place = Math.Min(i, codes.Length - 1);
            }
        }
        return place;
    }
}
