using System.Globalization;
using System.Text;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class RotationTests : IDisposable
{
    private static readonly ImportOptions Steps = new()
    {
        Pattern = new LinePattern(@"step (?<Step>\d+)"),
        Cells = new() { Columns = ["Step"] },
    };
    private static readonly DateTime Start = new(2025, 3, 21, 10, 0, 0);
    private readonly Folder _folder = new();

    [Theory]
    [InlineData("a.log.10 a.log.2.gz a.log.1 a.log")]
    [InlineData("a.log.1 a.log.2 a.log.10 a.log")]
    [InlineData("a-2025-03-21-9.log a-2025-03-21-10.log a.log")]
    [InlineData("a-10.log a-9.log a.log")]
    [InlineData("a-9.log a-10.log a-11.log")]
    [InlineData("a.2.txt a.1.txt a.txt")]
    [InlineData("log20250321.txt log20250321_001.txt log20250322.txt")]
    [InlineData("u_ex250321.log u_ex250322.log")]
    [InlineData("a.lo_ a.log")]
    [InlineData("a.log.1742551200 a.log.2025-03-21T10-04-00 a.log.old a.log")]
    public void PartsAreOneLogInTheOrderOfTheirTimes(string oldestFirst)
    {
        string[] names = oldestFirst.Split(' ');
        foreach (var (index, name) in names.Index())
        {
            Write(name, [2 * index, 2 * index + 1]);
        }

        string expected = string.Join(' ', Enumerable.Range(0, 2 * names.Length));
        Assert.Equal(expected, _folder.Show(Steps, [.. names.Order(StringComparer.Ordinal)]));
        Assert.Equal(expected, _folder.Show(Steps, [.. Enumerable.Reverse(names)]));
    }

    [Theory]
    [InlineData("a.log.10 a.log.2 a.log")]
    [InlineData("a-2025-03-21-9.log a-2025-03-21-10.log a-2025-03-22-1.log a.log")]
    [InlineData("a.log-2025032123 a.log-20250322 a.log")]
    [InlineData("a.log.old a.log")]
    public void NamesDecideWhereTimesHaveNoDate(string oldestFirst)
    {
        string[] names = oldestFirst.Split(' ');
        foreach (var (index, name) in names.Index())
        {
            _folder.Write(name, $"{(20 + 6 * index) % 24:00}:00:00 INFO step {index} done\n");
        }
        Assert.Equal(
            string.Join(' ', Enumerable.Range(0, names.Length)),
            _folder.Show(Steps, [.. Enumerable.Reverse(names)])
        );
    }

    [Theory]
    [InlineData("Dec 20 10:00:00", "Jan  2 10:00:00")]
    [InlineData("12/02/2025 10:00:00", "01/03/2025 10:00:00")]
    public void NamesDecideWhereTimesCanBeReadInTwoWays(string older, string newer)
    {
        _folder.Write("a.log.1", $"{older} web app[1]: step 1\n");
        _folder.Write("a.log", $"{newer} web app[1]: step 2\n");
        File.SetLastWriteTime(_folder.PathOf("a.log.1"), new DateTime(2025, 12, 24));
        File.SetLastWriteTime(_folder.PathOf("a.log"), new DateTime(2025, 12, 24));
        Assert.Equal("1 2", _folder.Show(Steps, "a.log", "a.log.1"));
    }

    [Theory]
    [InlineData("web-1.log", "web-2.log")]
    [InlineData("web.log", "web-2.log")]
    [InlineData("web.1.log", "web.2.log")]
    public void FilesThatOverlapAreNoParts(string one, string other)
    {
        Write(one, [0, 2, 4]);
        Write(other, [1, 3, 5]);
        Assert.Equal("0 2 4 | 1 3 5", _folder.Show(Steps, one, other));
    }

    [Fact]
    public void EachHostKeepsItsOwnParts()
    {
        Write("web-1.log", [4, 6]);
        Write("web-1.log.1", [0, 2]);
        Write("web-2.log", [5, 7]);
        Write("web-2.log.1", [1, 3]);
        Assert.Equal("0 2 4 6 | 1 3 5 7", _folder.Show(Steps, "web-1.log", "web-1.log.1", "web-2.log", "web-2.log.1"));
    }

    [Theory]
    [InlineData("web-2.log")]
    [InlineData("web-2.log.gz")]
    public void AnOverlapShowsAtTheEndOfALongFile(string name)
    {
        Write(name, [.. Enumerable.Range(0, 9000)]);
        Write("web-1.log", [8000, 8999]);
        Assert.Equal(2, _folder.Import(Steps, name, "web-1.log").Length);
    }

    [Theory]
    [InlineData("run-1.log", "run-2.log", 2)]
    [InlineData("backup-1.log", "backup-2.log", 50)]
    public void RunsOfAJobStayApart(string one, string other, int second)
    {
        Write(one, [0, 1]);
        Write(other, [second, second + 1]);
        Assert.Equal(2, _folder.Import(Steps, one, other).Length);
    }

    [Fact]
    public void ALineThatWasWrittenLateDoesNotPartALog()
    {
        Write("a.log.1", [0, 10]);
        Write("a.log", [9, 20]);
        Assert.Equal("0 10 9 20", _folder.Show(Steps, "a.log", "a.log.1"));
    }

    [Fact]
    public void TablesKeepTheOrderGiven()
    {
        _folder.Write("t-2025-03-22.csv", "x\n2\n");
        _folder.Write("t-2025-03-21.csv", "x\n1\n");
        Assert.Equal("2 | 1", _folder.Show(new(), "t-2025-03-22.csv", "t-2025-03-21.csv"));
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>Step n is written n minutes after the start.</summary>
    private void Write(string name, int[] steps)
    {
        IEnumerable<string> lines = steps.Select(step =>
            $"{Start.AddMinutes(step).ToString("s", CultureInfo.InvariantCulture)} INFO step {step} done\n"
        );
        byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(lines));
        _folder.Write(name, name.EndsWith(".gz", StringComparison.Ordinal) ? Files.Gzip(bytes) : bytes);
    }
}
