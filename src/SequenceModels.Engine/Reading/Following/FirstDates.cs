using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>Reads ahead what files hold when a watch begins, so that their dates come out as in an import.</summary>
internal sealed partial class FirstDates(ImportOptions options) : RecordSink
{
    private readonly RowClock _times = new(options);

    /// <summary>The options, with the order and the years that only the end of the files shows.</summary>
    public static ImportOptions Settle(IEnumerable<string> paths, ImportOptions options, Work work)
    {
        try
        {
            string[] doubtful = [.. paths.Where(path => MayHaveDoubtfulDates(path, options, work))];
            var dates = new FirstDates(options);
            var stream = new RecordStream(options, dates, work.Inner());
            stream.ReadFiles(doubtful);

            return dates._times.Clock.CorrectedOrder is { } order
                ? options with
                {
                    DateOrder = order,
                }
                : (stream.Correction(doubtful) ?? options) with
                {
                    Format = options.Format,
                };
        }
        catch (Exception error) when (error is SequenceModelException or IOException)
        {
            // A file may be rotated meanwhile. Whatever else is wrong shows when it is followed.
            return options;
        }
    }

    public override void Add(DataRecord record) => _times.TimeOf(record);

    /// <summary>Most logs begin with an ISO date, and are spared a second reading.</summary>
    private static bool MayHaveDoubtfulDates(string path, ImportOptions options, Work work)
    {
        if (SpecialFile.IsAt(path) || !InputFile.CanBeReadAgain(path))
        {
            return false;
        }

        using TextFile file = TextFile.Open(path, options.Encoding, work.Inner());
        file.ToleratesDamage = true;
        return !IsoDateAtStart().IsMatch(file.ReadChunk());
    }

    [GeneratedRegex(@"\A\W{0,3}[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDateAtStart();
}
