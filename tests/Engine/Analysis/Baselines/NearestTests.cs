using SequenceModels.Baselines;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

public class NearestTests
{
    [Theory]
    [InlineData(20, 2)]
    [InlineData(200, 11)]
    [InlineData(200, 18)]
    public void TheNearestOfAnOddSessionLacksItsOddity(int usualCount, int oddCount)
    {
        Sequence[] log =
        [
            .. Draw("steps", usualCount, 1),
            .. Enumerable.Repeat(Of(["open", "read", "wipe", "lock", "write", "close"], "odd"), oddCount),
        ];
        Verdict[] odd = Array.FindAll(SequenceTester.Rank(log, [], new Work()), verdict => verdict.SequenceId is "odd");
        Assert.Equal(oddCount, odd.Length);
        Assert.All(odd, verdict => Assert.DoesNotContain("wipe", verdict.GetNearest().Symbols));
    }

    [Fact]
    public void AFlaggedSessionIsNotSetBesideItsTwinInTheBaseline()
    {
        Sequence odd = Of(["close", "open"]);
        Verdict verdict = Assert.Single(Test([odd], Learn([.. Draw("steps", 200, 1), odd], 0.05)));
        Assert.True(verdict.IsAnomaly);
        Assert.Equal(["open", "read", "lock", "write", "close"], verdict.GetNearest().Symbols);
    }

    [Fact]
    public void AUsualSessionIsItsOwnNearest()
    {
        Sequence[] normal = Draw("steps", 200, 1);
        Assert.All(Test(normal[..20], Learn(normal)), verdict =>
            Assert.Equal(verdict.GetSequence().Symbols, verdict.GetNearest().Symbols)
        );
    }
}
