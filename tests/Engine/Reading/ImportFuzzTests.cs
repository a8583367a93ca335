using System.Globalization;
using System.Text;
using SequenceModels.Import;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class ImportFuzzTests
{
    private static readonly string[] Seeds =
    [
        "id,t,x\na,2024-01-02,1.5\nb,2024-01-01,NA\na,2024-01-03,\"2\"\n",
        "sep=;\nTitle\nid;t;x\n1;01/02/2024;1,5\n2;13/02/2024;007\nTotal;;3\n",
        "id t x\n1 9:05 a\n1 10:00 b\n",
        ">one x\nACGT\nacn\n>two\nGG\n",
        "id,t1,t2,t3\ns,a,b,\nr,b,a,a\n",
        "1.5\n2\n\nNA\n",
        "a b a\nb a\n",
        "x\n1,5\n2,5\n",
        "",
    ];

    private static readonly string[] Pieces =
    [
        ",",
        ";",
        "\t",
        " ",
        "|",
        "\n",
        "\r",
        "\"",
        "\"\"",
        ">",
        "#",
        "sep=",
        "#TYPE ",
        "x",
        "id",
        "t",
        "NA",
        "0",
        "1",
        "-",
        ".",
        "(",
        ")",
        "/",
        ":",
        "1e999",
        "Inf",
        "1e308",
        "-1e308",
        "99999999999999999999",
        "0001-01-01T00:00+14:00",
        "Dec 31 10:00:00",
        "\u0301",
        "\uFEFF",
        "\uFFFE",
        "\U0001F600",
        "\uFF11",
        "\u00A0",
        "\u2028",
        "\u001A",
        "\u001B",
        "Total",
    ];

    [Fact]
    public void Damaged_files_give_sequences_or_our_own_errors()
    {
        int read = 0;
        int refused = 0;
        for (int seed = 0; seed < 6000; seed++)
        {
            var random = new Rng(seed);
            byte[] bytes = Damage(random);
            try
            {
                Sequence[] sequences = Files.Import(
                    bytes,
                    Options(random),
                    random.Pick("a.txt", "a.txt", "a.csv", "a.csv", "a.fa.gz")
                );
                Assert.Contains(sequences, sequence => sequence.Symbols.Length > 0);
                read++;
            }
            catch (SequenceModelException)
            {
                refused++;
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}: {error}");
            }
        }
        Assert.True(
            read > 500 && refused > 500,
            $"{read} read and {refused} refused: the inputs no longer reach both outcomes."
        );
    }

    private static byte[] Damage(Rng random)
    {
        string text = random.Pick(Seeds);
        for (int edits = random.Next(text.Length == 0 ? 12 : 5); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            text = text[..at] + random.Pick(Pieces) + text[Math.Min(text.Length, at + random.Pick(0, 0, 1, 3, 20))..];
        }
        byte[] bytes = random
            .Pick(Encoding.UTF8, Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.Latin1)
            .GetBytes(text);
        if (random.Next(8) == 0)
        {
            bytes = Files.Gzip(bytes);
        }
        if (random.Next(8) == 0 && bytes.Length > 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }
        return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length + 1)] : bytes;
    }

    private static ImportOptions Options(Rng random)
    {
        T? Rarely<T>(params T[] choices) => random.Next(5) == 0 ? random.Pick(choices) : default;
        return new ImportOptions
        {
            Format = Rarely<SequenceFormat?>([.. Enum.GetValues<SequenceFormat>().Cast<SequenceFormat?>()]),
            Delimiter = Rarely(",", " ", "", ", ", "\t"),
            HasHeader = Rarely<bool?>(true, false),
            Skip = Rarely<int?>(0, 1, 9),
            Cells = new ColumnOptions
            {
                Columns = Rarely<string[]>(["x"], ["1"], ["3"], ["x", "id"], ["0"]) ?? [],
                GroupBy = Rarely<string[]>(["id"], ["1"], ["id", "t"]) ?? [],
                SortBy = Rarely<string[]>(["t"], ["2"], ["x"]) ?? [],
                Missing = Rarely<string[]>([], [""], ["N", "1"]),
                Culture = Rarely(CultureInfo.GetCultureInfo("de-DE"), CultureInfo.GetCultureInfo("ar-SA")),
                Binning = Rarely(Binning.From(3, null), Binning.From(null, [1])),
            },
        };
    }
}
