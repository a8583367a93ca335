using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>A folder with a log, and a follower that can be made anew from its stored position before each round.</summary>
internal sealed class FollowedFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly bool _restarts;
    private readonly string _pattern;
    private FileFollower _follower;

    public FollowedFolder(bool restarts, string pattern = "app.log")
    {
        _restarts = restarts;
        _pattern = pattern;
        _follower = NewFollower();
    }

    public List<string> Warnings { get; } = [];

    public string Column { get; init; } = LogField.Message;

    public string this[string name] => Path.Combine(_folder.FullName, name);

    /// <summary>The lines of a log with these messages, each of which ends in the second at which it was written.</summary>
    public static string Lines(params string[] messages) =>
        string.Concat(
            messages.Select(text =>
                $"2026-03-02T08:00:0{(char.IsDigit(text[^1]) ? text[^1] : '0')} web shop[1]: {text}\n"
            )
        );

    public void Append(string name, params string[] messages) => File.AppendAllText(this[name], Lines(messages));

    public void Move(string from, string to) => File.Move(this[from], this[to], overwrite: true);

    public void Pack(string name)
    {
        File.WriteAllBytes(this[name + ".gz"], Files.Gzip(File.ReadAllBytes(this[name])));
        File.Delete(this[name]);
    }

    /// <summary>The column of the records that one round gives.</summary>
    /// <param name="most">The round is stopped after so many.</param>
    public string[] News(int most = int.MaxValue)
    {
        List<string> cells = [];
        var options = new ImportOptions
        {
            Cells = new ColumnOptions { Columns = [Column] },
            ForgivesRows = true,
        };
        try
        {
            _follower.ReadRound(
                options,
                (record, _) => cells.Add(record.TextAt(0).ToString()),
                () => new CancellationToken(cells.Count >= most).ThrowIfCancellationRequested()
            );
        }
        catch (OperationCanceledException) when (cells.Count >= most) { }

        if (_restarts)
        {
            var writer = new BlockWriter();
            _follower.Write(writer);
            _follower.Dispose();
            _follower = NewFollower();
            _follower.Read(new BlockReader(writer.Bytes.ToArray(), 1, () => Fault.Data("Damaged", $"Damaged.")));
        }

        return [.. cells];
    }

    public void Dispose()
    {
        _follower.Dispose();
        _folder.Delete(recursive: true);
    }

    private FileFollower NewFollower()
    {
        var location = new LogLocation(
            _pattern,
            () => [_folder.FullName],
            name => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(_pattern, name)
        );
        return new FileFollower([location], _ => false, Warnings.Add);
    }
}
