using CsCheck;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class CuttingTests
{
    [Fact]
    public void RowsAreGroupedSortedAndCutAsByHand() =>
        Property.Holds(
            Gen.Select(Gen.Int[1, 100_000], Property.OneOf<int?>(null, 20, 45), Property.OneOf<int?>(null, 1, 3)),
            100,
            item =>
            {
                var (seed, gap, length) = item;
                var random = new Random(seed);
                int[] seconds = [.. Enumerable.Range(0, 60).Select(i => 5 * i)];
                random.Shuffle(seconds);
                (int Second, string User)[] rows = [.. seconds[..40].Select(second => (second, $"u{random.Next(3)}"))];

                List<List<int>> expected = [];
                foreach (IEnumerable<int> own in rows.GroupBy(row => row.User, row => row.Second))
                {
                    expected.Add([]);
                    foreach (int second in own.Order())
                    {
                        if (expected[^1] is [.., var last] && (second - last >= gap || expected[^1].Count == length))
                        {
                            expected.Add([]);
                        }

                        expected[^1].Add(second);
                    }
                }

                SequenceCutter? cutter =
                    gap is null && length is null
                        ? null
                        : new(gap is null ? null : TimeSpan.FromSeconds(gap.Value), length, null);
                Assert.Equal(
                    expected.Select(piece => string.Join(' ', piece.Select(second => $"e{second}"))).Order(),
                    Import(rows.Select(row => (row.Second, row.User, $"e{row.Second}")), cutter).Order()
                );
            }
        );

    [Theory]
    [InlineData("3 2 2 1", "d c b a")]
    [InlineData("2 2 1", "c a b")]
    [InlineData("1 2 2 3", "a b c d")]
    [InlineData("3 2 2 1 4", "d b c a e")]
    public void RowsOfEqualTimeTurnWithAFileThatRunsNewestFirst(string seconds, string expected) =>
        Assert.Equal(
            [expected],
            Import(seconds.Split(' ').Select((second, i) => (second[0] - '0', "ann", $"{(char)('a' + i)}")), null)
        );

    [Fact]
    public void AFileMayRunNewestFirstWithinEachGroupOnly() =>
        Assert.Equal(
            ["a b c", "d e f"],
            Import(
                [(2, "ann", "c"), (2, "ann", "b"), (1, "ann", "a"), (9, "bob", "f"), (8, "bob", "e"), (8, "bob", "d")],
                null
            )
        );

    private static IEnumerable<string> Import(
        IEnumerable<(int Second, string User, string Step)> rows,
        SequenceCutter? cutter
    )
    {
        IEnumerable<string> lines = rows.Select(row =>
            $"2026-01-05T10:{row.Second / 60:00}:{row.Second % 60:00},{row.User},{row.Step}"
        );
        var columns = new ColumnOptions
        {
            Columns = ["Step"],
            GroupBy = ["User"],
            SortBy = ["Time"],
            Cutter = cutter,
        };
        return Files
            .Import($"Time,User,Step\n{string.Join('\n', lines)}", new ImportOptions { Cells = columns })
            .Select(sequence => string.Join(' ', sequence.Symbols));
    }
}
