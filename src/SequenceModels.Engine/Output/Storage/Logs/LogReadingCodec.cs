using System.Globalization;
using SequenceModels.Binary;
using SequenceModels.Import;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Storage;

/// <summary>Stores how a log is read.</summary>
internal static class LogReadingCodec
{
    public static void Write(BlockWriter writer, LogReading reading)
    {
        ImportOptions options = reading.Options;
        ColumnOptions cells = options.Cells;
        foreach (IReadOnlyList<string> names in new[] { cells.Columns, cells.GroupBy, cells.SortBy, cells.Attributes })
        {
            writer.List(names, name => writer.Text(name));
        }

        string?[] texts =
        [
            cells.DateFormat,
            cells.Culture?.Name,
            options.Format?.ToString(),
            options.Delimiter,
            options.Encoding?.WebName,
            options.Sheet,
            reading.Pattern,
            reading.LevelColumn,
            reading.StatusColumn,
        ];
        foreach (string? text in texts)
        {
            writer.Optional(text, present => writer.Text(present));
        }

        writer.Value(options.HasHeader is not null).Value(options.HasHeader == true).OptionalValue(options.Skip);
        writer.Value(reading.IsTable).Value(reading.HasMessages).Value(reading.HasOwnSessions);
    }

    public static LogReading Read(BlockReader reader)
    {
        string? Text() => reader.Optional(reader.Text);

        var cells = new ColumnOptions
        {
            Columns = reader.List(reader.Text),
            GroupBy = reader.List(reader.Text),
            SortBy = reader.List(reader.Text),
            Attributes = reader.List(reader.Text),
            DateFormat = Text(),
            Culture = Make(reader, Text(), CultureInfo.GetCultureInfo),
        };
        SequenceFormat format = default;
        string? formatName = Text();
        reader.Require(formatName is null || (Enum.TryParse(formatName, out format) && Enum.IsDefined(format)));

        var options = new ImportOptions
        {
            Cells = cells,
            Format = formatName is null ? null : format,
            Delimiter = Text(),
            Encoding = Make(reader, Text(), Encodings.Find),
            Sheet = Text(),
        };
        string? pattern = Text();
        string? level = Text();
        string? status = Text();
        bool knowsHeader = reader.Flag();
        bool hasHeader = reader.Flag();
        options = options with
        {
            Pattern = Make(reader, pattern, text => new LinePattern(text)),
            HasHeader = knowsHeader ? hasHeader : null,
            Skip = reader.OptionalValue<int>(),
        };

        var reading = new LogReading(options)
        {
            Pattern = pattern,
            LevelColumn = level,
            StatusColumn = status,
            IsTable = reader.Flag(),
            HasMessages = reader.Flag(),
            HasOwnSessions = reader.Flag(),
        };
        reader.Require(
            !(options.Skip < 0) && cells.Columns.Count <= 1 && (!reading.IsTable || cells.Columns.Count == 1)
        );
        return reading;
    }

    /// <summary>A name that stands for nothing is damage, and no mistake of the user's.</summary>
    private static T? Make<T>(BlockReader reader, string? text, Func<string, T> make)
        where T : class
    {
        try
        {
            return text is null ? null : make(text);
        }
        catch (Exception error) when (error is ArgumentException or SequenceModelException)
        {
            reader.Require(false);
            throw;
        }
    }
}
