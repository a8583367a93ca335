using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Tests.Evaluation;

public sealed class FamilyRaceTests
{
    private static readonly ModelFamily[] Families = [ModelFamily.Vlmc, ModelFamily.Hmm];

    [Fact]
    public void DropsAFamilyThatLosesOnAllTheDataToo()
    {
        Sequence[] data = [SumsOfTwo(85_000)];
        ModelComparison[] raced = Compare(data, Families);
        ModelComparison alone = Compare(data, [ModelFamily.Hmm])[0];

        Assert.Equal(["Vlmc", "Hmm"], raced.Select(row => row.Family));
        Assert.Null(raced[1].LogLoss);
        Assert.Matches("^Dropped: .* behind Vlmc", raced[1].Note);
        Assert.True(alone.LogLoss > raced[0].LogLoss + 0.1);
        Assert.Equal("Hmm", raced[1].GetModel().Family);
    }

    [Fact]
    public void GivesTheSameRowsOnAnyNumberOfThreads()
    {
        Sequence whole = SumsOfTwo(85_000);
        Sequence[] data = [.. Enumerable.Range(0, 850).Select(i => whole.Slice(100 * i + 1, 100))];
        IEnumerable<object> Rows(int threads) =>
            Compare(data, Families, threads).Select(row => (object)(row.Family, row.Score, row.Note));
        Assert.Equal(Rows(1), Rows(5));
    }

    [Fact]
    public void DropsNothingWhenEveryQuickFamilyIsSkipped()
    {
        var random = new Random(1);
        double[] readings = [.. Enumerable.Range(0, 85_000).Select(i => i / 500 % 2 * 5 + random.NextDouble())];
        ModelComparison[] rows = Compare([new Sequence(readings)], Families);

        Assert.Equal("Hmm", rows[0].Family);
        Assert.NotNull(rows[0].LogLoss);
        Assert.StartsWith("Skipped", rows[1].Note, StringComparison.Ordinal);
    }

    [Fact]
    public void ScoresAFamilyThatWinsAsIfItRanAlone()
    {
        var random = new Random(1);
        int state = 0;
        Sequence[] data = [Symbols(85_000, 6, _ =>
            {
                state = random.Next(200) == 0 ? 1 - state : state;
                return random.Next(3) == 0 ? random.Next(6) : 3 * state + random.Next(3);
            })];
        ModelComparison best = Compare(data, Families)[0];
        Assert.Equal("Hmm", best.Family);
        Assert.Equal(Compare(data, [ModelFamily.Hmm])[0].Score, best.Score);
    }

    [Fact]
    public void DropsNothingFromSmallData() =>
        Assert.All(Compare([SumsOfTwo(2_000)], Families), row => Assert.NotNull(row.LogLoss));

    [Fact]
    public void SaysWhyThereIsNoHmmOfRareSymbols()
    {
        var random = new Random(1);
        ModelComparison row = Compare(
            [Symbols(85_000, 10_000, _ => random.Next(10_000))],
            [ModelFamily.Frequency, ModelFamily.Hmm]
        )[1];
        Assert.StartsWith("Dropped: 10,000 symbols", row.Note, StringComparison.Ordinal);
        Assert.Contains(
            row.Note,
            Assert.Throws<SequenceModelException>(() => row.GetModel()).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void KeepsADepthThatOnlyALongContextRewards()
    {
        // Each symbol mostly repeats the one four back, which no shorter context shows.
        var random = new Random(1);
        int Next(List<ushort> past) => past.Count % 20 < 4 || random.Next(10) == 0 ? random.Next(3) : past[^4];
        Sequence whole = Symbols(85_000, 3, Next);
        Sequence[] data = [.. Enumerable.Range(0, 4_250).Select(i => whole.Slice(20 * i + 1, 20))];
        Assert.Equal("depth up to 5", Compare(data, [ModelFamily.Bct])[0].Note);
    }

    [Fact]
    public void LossesInBlocksAreThoseOfEachSequenceInTurn()
    {
        Sequence whole = SumsOfTwo(2_000);
        Sequence[] data = [.. Enumerable.Range(0, 50).Select(i => whole.Slice(40 * i + 1, 40))];
        var work = new Work();
        ISequenceModel model = Compare(data, [ModelFamily.Bct])[0].GetModel();
        var holdout = new Holdout([], data, 0);
        double[] plain = [.. data.SelectMany(one => new Holdout([], [one], 0).Losses(model, work))];
        Assert.Equal(plain, holdout.Losses(model, work));
        Assert.Equal(plain.Average(), holdout.Score(model, work).LogLoss, 1e-12);
    }

    private static ModelComparison[] Compare(Sequence[] data, ModelFamily[] families, int threads = 0) =>
        FamilyComparer.Compare(data, families, 0.2, null, seed: 1, new Work(threads));

    /// <summary>Most symbols are the sum of the two before, which takes 25 states to remember.</summary>
    private static Sequence SumsOfTwo(int length)
    {
        var random = new Random(1);
        return Symbols(length, 5, past =>
            past.Count < 2 || random.Next(4) == 0 ? random.Next(5) : (past[^1] + past[^2]) % 5
        );
    }

    private static Sequence Symbols(int length, int symbolCount, Func<List<ushort>, int> next)
    {
        var codes = new List<ushort>();
        while (codes.Count < length)
        {
            codes.Add((ushort)next(codes));
        }
        var alphabet = new Alphabet(Enumerable.Range(0, symbolCount).Select(code => (object)$"s{code}"));
        return new Sequence(new CodedSymbols(alphabet, [.. codes]));
    }
}
