using System.Globalization;
using SequenceModels.Import;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class ImportTableTests
{
    private static readonly ImportOptions Lines = new() { Format = SequenceFormat.Line };

    [Fact]
    public void Any_dialect_gives_what_grouping_and_sorting_the_rows_gives()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Rng(seed);
            var rows = Enumerable
                .Range(0, seed % 30 == 0 ? 8000 : 1 + random.Next(30))
                .Select(_ =>
                    (
                        User: random.Pick("ann", "b b", "c;c"),
                        Time: random.Next(40) / 4.0 - 2,
                        Event: random.Pick("in", "a,b", "say \"x\"", "two\nlines", "a|b", "\u00E9", null)
                    )
                )
                .ToArray();
            string delimiter = random.Pick(",", ";", "\t", "|", " ");
            string end = random.Pick("\n", "\r\n", "\r", "\n\n");
            string pad = random.Pick("", " ");
            string mark = random.Pick(".", ",");
            bool quoteAll = random.Next(2) == 0;
            string Row(params string?[] cells) =>
                string.Join(
                    delimiter + pad,
                    cells.Select(cell =>
                    {
                        string text = cell ?? "NA";
                        if ((quoteAll || text.Contains(delimiter) || text.Contains('"') || text.Contains('\n')))
                        {
                            return $"\"{text.Replace("\"", "\"\"")}\"";
                        }
                        return text;
                    })
                ) + end;
            string file =
                random.Pick("", "Export" + end, "#TYPE Row" + end)
                + Row("User", "TIME", "event")
                + string.Concat(
                    rows.Select(row =>
                        Row(row.User, row.Time.ToString(CultureInfo.InvariantCulture).Replace(".", mark), row.Event)
                    )
                );

            Sequence[] read = Files.Import(
                file,
                new()
                {
                    Cells = new()
                    {
                        Columns = ["event"],
                        GroupBy = ["user"],
                        SortBy = ["time"],
                    },
                }
            );
            var groups = rows.GroupBy(row => row.User).ToArray();
            Assert.Equal(groups.Select(group => group.Key), read.Select(sequence => sequence.Id));
            Assert.Equal(
                groups.Select(group => group.OrderBy(row => row.Time).Select(row => (object?)row.Event).ToArray()),
                read.Select(sequence => sequence.Symbols)
            );
            Assert.Single(read.Select(sequence => sequence.Coded.Alphabet).Distinct());
        }
    }

    [Theory]
    [InlineData(".")]
    [InlineData(",")]
    public void A_column_of_many_numbers_keeps_each_exactly(string mark)
    {
        var random = new Rng(1);
        double[] numbers =
        [
            .. Enumerable
                .Range(0, 90_000)
                .Select(i =>
                {
                    if (i % 1000 == 1)
                    {
                        return double.NaN;
                    }
                    return i < 70_000 ? i : random.NextNormal();
                }),
        ];
        Sequence read = Files.Import(
            string.Join(
                '\n',
                numbers.Select(number => number.ToString(CultureInfo.InvariantCulture).Replace(".", mark))
            ),
            Lines
        )[0];
        Assert.Equal(numbers, read.Numbers);
    }

    [Fact]
    public void Few_numbers_are_symbols_and_numbers()
    {
        Sequence read = Files.Import("10\n9\nNA\n10", Lines)[0];
        Assert.Equal([9, 10], read.Alphabet!);
        Assert.Equal([10, 9, double.NaN, 10], read.Numbers);
    }

    [Fact]
    public void The_limit_on_symbols_is_exact()
    {
        static string Words(int count) => string.Join('\n', Enumerable.Range(0, count).Select(i => $"w{i}"));
        Assert.Equal(Limits.Symbols, Files.Import(Words(Limits.Symbols) + "\nNA", Lines)[0].Coded.Alphabet.Count);
        Assert.Equal(
            "TooManySymbols",
            Assert.Throws<SequenceModelException>(() => Files.Import(Words(Limits.Symbols + 1), Lines)).Id
        );
    }

    [Fact]
    public void A_word_among_many_numbers_is_named_with_its_line()
    {
        var error = Assert.Throws<SequenceModelException>(() =>
            Files.Import(string.Join('\n', Enumerable.Range(0, 70_000)) + "\noff", Lines)
        );
        Assert.Contains("'off' (line 70001 of 'data.txt')", error.Message);
    }

    [Fact]
    public void A_cell_has_a_limit_and_a_row_has_none()
    {
        Assert.Equal(
            "CellTooLong",
            Assert.Throws<SequenceModelException>(() => Files.Import(new string('a', 17_000_000), Lines)).Id
        );
        Assert.Equal(
            1_000_000,
            Files.Import(string.Concat(Enumerable.Repeat("a-token-of-some-length ", 1_000_000)), new()).Single().Length
        );
    }
}
