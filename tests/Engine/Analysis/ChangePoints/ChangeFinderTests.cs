using SequenceModels.Bct;
using SequenceModels.ChangePoints;
using SequenceModels.Numerics;

namespace SequenceModels.Tests;

public class ChangeFinderTests
{
    private const int Runs = 100;

    [Theory]
    [InlineData("normal", 3)]
    [InlineData("heavy tails", 5)]
    [InlineData("lognormal", 5)]
    [InlineData("rare ones", 3)]
    [InlineData("AR 0.5", 5)]
    [InlineData("AR 0.9", 8)]
    [InlineData("random walk", 8)]
    [InlineData("trend with a gap", 3)]
    [InlineData("uniform symbols", 3)]
    [InlineData("long runs", 5)]
    [InlineData("rare counts", 3)]
    [InlineData("overdispersed counts", 3)]
    [InlineData("rare amounts", 5)]
    [InlineData("rare dips", 3)]
    [InlineData("bursts of counts", 8)]
    [InlineData("200 symbols", 3)]
    [InlineData("runs of 200 symbols", 5)]
    public void Noise_seldom_gives_rows_without_a_warning(string name, int most)
    {
        int withRows = 0;
        int unwarned = 0;
        for (int seed = 0; seed < Runs; seed++)
        {
            var work = new Work(threads: 1);
            if (ChangeFinder.Find([SyntheticSeries.Make(name, seed)], new ChangeOptions(), work).Length > 0)
            {
                withRows++;
                unwarned += work.Warnings.Any() ? 0 : 1;
            }
        }
        Assert.True(unwarned <= most, $"{withRows} of {Runs} have rows, {unwarned} without a warning.");
    }

    [Theory]
    [InlineData("step", ChangeKind.Level)]
    [InlineData("step with outliers", ChangeKind.Level)]
    [InlineData("step in AR 0.5", ChangeKind.Level)]
    [InlineData("bend", ChangeKind.Trend)]
    [InlineData("doubled spread", ChangeKind.Spread)]
    [InlineData("step and spread", ChangeKind.Level)]
    [InlineData("tenfold rate", ChangeKind.Level)]
    [InlineData("tenfold amounts", ChangeKind.Level)]
    [InlineData("rare to common counts", ChangeKind.Level)]
    [InlineData("spread among zeros", ChangeKind.Spread)]
    [InlineData("50 other symbols", ChangeKind.Pattern)]
    [InlineData("shares", ChangeKind.Pattern)]
    [InlineData("order", ChangeKind.Pattern)]
    [InlineData("new symbols", ChangeKind.Pattern)]
    public void One_change_gives_one_row_of_its_kind_near_it(string name, ChangeKind kind)
    {
        int right = Enumerable
            .Range(0, Runs)
            .Select(seed => ChangeFinder.Find([SyntheticSeries.Make(name, seed)], new ChangeOptions(), new Work(1)))
            .Count(rows =>
                rows is [{ } row] && row.Kind == kind && Math.Abs(row.Position - SyntheticSeries.ChangeAt) <= 25
            );
        Assert.True(right >= 85, $"{right} of {Runs} are right.");
    }

    [Theory]
    [InlineData(1e-200, 0)]
    [InlineData(-1e200, 0)]
    [InlineData(1, 1e9)]
    public void The_units_do_not_matter(double factor, double offset)
    {
        Sequence series = SyntheticSeries.Make("step and spread", seed: 1);
        var moved = new Sequence([.. series.Numbers.Select(value => offset + factor * value)]);
        SequenceChange[] rows = ChangeFinder.Find([series, moved], new ChangeOptions(), new Work());
        Assert.Equal(2, rows.Length);
        Assert.Equal(rows[0].Position, rows[1].Position);
        Assert.Equal((double)rows[0].After, ((double)rows[1].After - offset) / factor, 1e-4);
    }

    [Fact]
    public void A_short_pulse_in_a_long_series_is_found_on_any_thread_count()
    {
        var random = new Rng(1);
        double At(int i) => random.NextNormal() + (i is >= 70_000 and < 70_008 ? 8 : 0);
        var series = new Sequence([.. Enumerable.Range(0, 100_000).Select(At)]);
        foreach (int threads in (int[])[1, 4])
        {
            SequenceChange[] rows = ChangeFinder.Find([series], new ChangeOptions(), new Work(threads));
            Assert.Equal([70_001, 70_009], rows.Select(row => row.Position));
        }
    }

    [Fact]
    public void A_burst_among_rare_counts_is_found_and_lone_spikes_are_not()
    {
        double[] values = [.. SyntheticSeries.Make("rare counts", seed: 1).Numbers];
        values.AsSpan(300, 5).Fill(100);
        values[50] = values[150] = 10_000;

        SequenceChange[] rows = ChangeFinder.Find([new Sequence(values)], new ChangeOptions(), new Work());

        Assert.Equal([301, 306], rows.Select(row => row.Position));
    }

    [Fact]
    public void Long_runs_of_many_symbols_in_turn_are_changes()
    {
        string text = string.Concat("abcdefghij".Select(symbol => new string(symbol, 50)));

        SequenceChange[] rows = ChangeFinder.Find(
            [new Sequence(TextCoder.Encode(text))],
            new ChangeOptions(),
            new Work()
        );

        Assert.Equal(Enumerable.Range(1, 9).Select(i => 50 * i + 1), rows.Select(row => row.Position));
    }

    [Fact]
    public void A_sweep_in_used_scratch_equals_a_fresh_one()
    {
        const int Depth = 4;
        var work = new Work();
        CodedSymbols symbols = SyntheticSeries.Make("uniform symbols", seed: 1).Coded;
        var prior = new BctPrior(symbols.Alphabet.Count, Depth, beta: null);
        ContextTrie trie = TrieBuilder.Build(symbols.Alphabet, prior, new Windows(symbols.Codes), work).Trie;
        var sweeper = new SegmentSweeper(trie, [.. Enumerable.Range(Depth, symbols.Codes.Length - Depth)], work);
        SegmentSweeper.Scratch scratch = sweeper.CreateScratch();
        var random = new Rng(1);
        for (int i = 0; i < 50; i++)
        {
            int[] cuts = [random.Next(150), 150, 151 + random.Next(200)];
            var fresh = new double[3];
            var reused = new double[3];
            int from = 2 * random.Next(2);
            sweeper.Sweep(cuts, from, 1 - from, fresh, work);
            sweeper.Sweep(cuts, from, 1 - from, reused, scratch, work);
            Assert.Equal(fresh, reused);

            int[] backwards = [.. Enumerable.Range(cuts[0], cuts[2] - cuts[0]).Reverse()];
            Assert.Equal(fresh[2 - from], sweeper.EvidenceOf(backwards, scratch, work), 1e-8);
        }
    }
}
