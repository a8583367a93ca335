using SequenceModels.Baselines;
using SequenceModels.Binary;
using SequenceModels.Logs;

namespace SequenceModels.Storage;

/// <summary>
/// Stores a whole baseline: its sessions if it has any, and what it remembers of its files if it had any.
/// </summary>
internal static class LogBaselineCodec
{
    public static void Write(SaveContext saving, SequenceBaseline baseline)
    {
        BlockWriter writer = saving.Writer;
        writer.Value(baseline.HasSessions);
        if (baseline.HasSessions)
        {
            BaselineCodec.Write(saving, baseline);
        }

        writer.Optional(baseline.Log, log =>
        {
            LogReadingCodec.Write(writer, log.Reading);
            LogCountsCodec.Write(writer, log.Counts.Normal!);
            writer.List(log.Ignored, text => writer.Text(text));
        });
    }

    public static SequenceBaseline Read(BlockReader reader, Work work)
    {
        if (reader.Version < 3)
        {
            return BaselineCodec.Read(reader, work);
        }

        SequenceBaseline? sessions = reader.Flag() ? BaselineCodec.Read(reader, work) : null;
        LogMemory? log = reader.Optional(() =>
            new LogMemory(
                LogReadingCodec.Read(reader),
                CountDetector.Learn(LogCountsCodec.Read(reader), work),
                reader.List(reader.Text)
            )
        );
        reader.Require(sessions is not null || log is not null);
        return SequenceBaseline.Of(sessions, log);
    }
}
