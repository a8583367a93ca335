using System.Collections.Concurrent;
using System.Diagnostics;
using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>
/// The order of work in one comparison. The quick families go first and set the mark; on large data the slow ones are
/// raced against it, starting as soon as a thread is free; and those that are left are tuned in full.
/// </summary>
/// <param name="alphabet">Null when the data are measurements.</param>
internal sealed class FamilyContest(Sequence[] all, Holdout holdout, Alphabet? alphabet, bool isSession, long seed)
{
    private const int FewestPerSymbol = 20;
    private readonly ConcurrentDictionary<ModelFamily, Entry> _entries = new();
    private readonly ConcurrentDictionary<ModelFamily, Stopwatch> _clocks = new();

    /// <summary>A row per family, in the order given.</summary>
    public ModelComparison[] Run(ModelFamily[] families, Work work)
    {
        Entry Tune(ModelFamily family, Work share)
        {
            work.Report($"Tuning {family}", (double)_entries.Count / families.Length);
            TuneInFull(family, share);
            return _entries[family];
        }

        // The last of them takes longest, so it starts first.
        ModelFamily[] quick = [.. families.Where(family => !FamilyRace.IsSlow(family)).Reverse()];
        ModelFamily[] slow = [.. families.Where(FamilyRace.IsSlow).Reverse()];

        // Steps start in order, so a step that asks for the leader waits only for families that are under way.
        Lazy<Entry>[] tuned =
        [
            .. quick.Select(family => new Lazy<Entry>(() => Tune(family, Share(work, quick.Length)))),
        ];
        var leader = new Lazy<Entry?>(() => BestOf(tuned.Select(entry => entry.Value)));
        List<Action> steps = [.. tuned.Select<Lazy<Entry>, Action>(entry => () => _ = entry.Value)];
        if (quick.Length > 0 && slow.Length > 0 && Trainer(work).FullLength >= FamilyTrainer.LargeLength)
        {
            Work share = Share(work, slow.Length + 1);
            foreach (ModelFamily family in slow)
            {
                steps.Add(() =>
                {
                    work.Report($"Trying {family} on samples", (double)_entries.Count / families.Length);
                    Race(family, leader, share);
                });
            }
            // The leader will most likely win, so it is fitted to all the data meanwhile.
            steps.Add(() => leader.Value?.Row.GetModel(share));
        }
        work.All([.. steps]);

        foreach (ModelFamily family in families.Where(family => !_entries.ContainsKey(family)))
        {
            Tune(family, work.Inner());
        }
        return Array.ConvertAll(families, family => _entries[family].Row);
    }

    /// <summary>
    /// For one of several steps side by side. It keeps its warnings, which are about settings that the user did not
    /// choose.
    /// </summary>
    private static Work Share(Work work, int stepCount) => work.Inner(Math.Max(1, work.Threads / stepCount));

    private static Entry? BestOf(IEnumerable<Entry> entries) =>
        entries.Where(entry => entry.Model is not null).MinBy(entry => entry.Row.LogLoss);

    /// <summary>Static, so that a row holds on to the data and the settings, and to no model of a part.</summary>
    private static Func<Work, ISequenceModel> Later(Func<Sequence[], Work, ISequenceModel> refit, Sequence[] data) =>
        work => refit(data, work);

    private FamilyTrainer Trainer(Work work) => new(holdout.Training, alphabet, isSession, seed, work);

    private Stopwatch Clock(ModelFamily family) => _clocks.GetOrAdd(family, _ => new Stopwatch());

    private void TuneInFull(ModelFamily family, Work work)
    {
        Clock(family).Start();
        try
        {
            TunedFamily tuned = Trainer(work).Train(family);
            HoldoutScore score = holdout.Score(tuned.Model, work);
            _entries[family] = new Entry(Row(family, tuned, score, tuned.Note), tuned.Model);
        }
        catch (SequenceModelException error)
        {
            _entries[family] = new Entry(Row(family, null, null, $"Skipped: {error.Message}"), null);
        }
    }

    /// <summary>
    /// Every iteration of an HMM's fit goes through the whole alphabet, so a sample would be no quicker.
    /// </summary>
    private bool HasTooManySymbols(long length) => (long)FewestPerSymbol * (alphabet?.Count ?? 0) > length;

    private void Race(ModelFamily family, Lazy<Entry?> leader, Work work)
    {
        if (family == ModelFamily.Hmm && HasTooManySymbols(Trainer(work).FullLength) && leader.Value is not null)
        {
            string reason = Invariant(
                $"Dropped: {alphabet!.Count:N0} symbols, seen under {FewestPerSymbol} times each on average, "
                    + $"are too many to learn for each state. -Family {family} alone scores it."
            );
            _entries[family] = new Entry(Row(family, null, null, reason), null);
            return;
        }

        // The wait is no part of the family's time.
        ISequenceModel? WaitForLeader()
        {
            Clock(family).Stop();
            ISequenceModel? model = leader.Value?.Model;
            Clock(family).Start();
            return model;
        }

        Clock(family).Start();
        DroppedFamily? dropped = new FamilyRace(holdout, Trainer(work), WaitForLeader, work).TryDrop(family);
        Clock(family).Stop();
        if (dropped is null)
        {
            return;
        }
        string note = Invariant(
            $"Dropped: on a sample of {dropped.SampleLength:N0} values it was {dropped.Gap:F2} behind "
                + $"{leader.Value!.Row.Family}, and gained too slowly to win. -Family {family} alone scores it."
        );
        _entries[family] = new Entry(Row(family, dropped.Tuned, null, note), null);
    }

    private ModelComparison Row(ModelFamily family, TunedFamily? tuned, HoldoutScore? score, string note) =>
        new(
            $"{family}",
            tuned is null ? null : Later(tuned.Refit, all),
            score,
            Clock(family).Elapsed.TotalSeconds,
            note,
            seed
        );

    /// <param name="Model">Of the training part; null for a family that was skipped or dropped.</param>
    private sealed record Entry(ModelComparison Row, ISequenceModel? Model);
}
