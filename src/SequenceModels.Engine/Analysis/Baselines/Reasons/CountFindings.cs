using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Reasons;

/// <summary>Offers what is rare in which events a session holds and how often, whatever their order.</summary>
internal sealed class CountFindings(SessionFacts facts, ushort[] codes, FindingChoice choice)
{
    // A handicap multiplies the rarity of a fact, and the lowest product gives the reason.
    // An event that no session had is what an operator wants to hear first, whatever else is rare.
    private const double NewHandicap = 0.001;

    // Of facts that are about as rare, an operator would act on the one about an error.
    private const double ErrorHandicap = 0.1;

    // A session has about one of these facts for each kind of event. The plainer to read comes first.
    private const double RareHandicap = 0.4;
    private const double MissingHandicap = 0.5;
    private const double RepeatHandicap = 0.7;
    private const double UnequalHandicap = 1;

    // A length names no event, so it is given only when it is clearly the rarest fact.
    private const double LengthHandicap = 1.5;

    // A session has many more pairs than events, and some pair is rare by chance.
    private const double TogetherHandicap = 4;

    // Just under a doubling, so that rounding lets a count of 1 against 0 pass.
    private const double LargeRatio = 1.99;

    private readonly EventCount[] _events = EventCount.Of(codes);

    /// <summary>The events that are errors in this session.</summary>
    public IReadOnlySet<int> Errors { get; init; } = new HashSet<int>();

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
        double rarity = Math.Max(handicap * share.Rarity, RareHandicap * facts.LeastRarity(code)) * HandicapOf(code);
        if (choice.IsBetter(share, rarity))
        {
            choice.Keep(rarity, () => new RareEvent(IndexOf(code), code, share));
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

        double least = isLargeOnly ? Math.Log(LargeRatio) : 0;
        int[] differing = [.. own.Keys.Union(other.Keys).Where(code => Difference(code) > least)];
        if (differing.Length == 0)
        {
            return null;
        }
        int most = differing.MaxBy(Difference);
        int count = own.GetValueOrDefault(most);
        int usual = other.GetValueOrDefault(most);
        return new CountDifference(count > usual ? IndexOf(most, usual + 1) : PlaceFor(most), most, count, usual);
    }

    private double HandicapOf(int code) => Errors.Contains(code) ? ErrorHandicap : 1;

    public void OfferTooOften(EventCount item)
    {
        Tail repeats = facts.Repeats[item.Event];
        var share = new Share(repeats.AtLeast(item.Count) - facts.Own, repeats.Total - facts.Own);
        double rarity = RepeatHandicap * share.Rarity * HandicapOf(item.Event);
        if (choice.IsBetter(share, rarity))
        {
            int limit = share.Did == 0 ? (int)repeats.Highest(1 + facts.Own) : item.Count - 1;
            choice.Keep(rarity, () => new TooOften(IndexOf(item.Event, limit + 1), item, limit, share));
        }
    }

    private void OfferTooSeldom(EventCount item)
    {
        Tail repeats = facts.Repeats[item.Event];
        int could = repeats.Total - facts.Own;
        var share = new Share(could - repeats.AtLeast(item.Count + 1), could);
        double rarity = RepeatHandicap * share.Rarity;
        if (choice.IsBetter(share, rarity))
        {
            choice.Keep(rarity, () => new TooSeldom(PlaceFor(item.Event), item, share));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferMissing(int absent, EventCount[] present)
    {
        var share = new Share(facts.Others - facts.Set.HoldersOf(absent), facts.Others);
        if (choice.IsBetter(share, MissingHandicap * share.Rarity))
        {
            choice.Keep(MissingHandicap * share.Rarity, () => new AbsentEvent(PlaceFor(absent), absent, share));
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
            choice.Keep(RepeatHandicap * given.Rarity, () => new AbsentPartner(PlaceFor(absent), code, absent, given));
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
        choice.Keep(UnequalHandicap * share.Rarity, () => new UnequalCounts(PlaceFor(fewer.Event), more, fewer, share));

    private void KeepTogether(int first, int second, Share share) =>
        choice.Keep(TogetherHandicap * share.Rarity, () =>
            new RarePair(Math.Max(IndexOf(first), IndexOf(second)), first, second, share)
        );

    private void OfferLength()
    {
        var asLong = new Share(facts.Lengths.AtLeast(codes.Length) - facts.Own, facts.Others);
        if (choice.IsBetter(asLong, LengthHandicap * asLong.Rarity))
        {
            choice.Keep(LengthHandicap * asLong.Rarity, () => new TooLong(codes.Length, asLong));
        }

        var asShort = new Share(facts.Others - facts.Lengths.AtLeast(codes.Length + 1), facts.Others);
        if (choice.IsBetter(asShort, LengthHandicap * asShort.Rarity))
        {
            choice.Keep(LengthHandicap * asShort.Rarity, () => new TooShort(codes.Length, asShort));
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
