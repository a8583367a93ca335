using SequenceModels.Baselines.Watching;
using SequenceModels.Binary;
using SequenceModels.Logs;
using SequenceModels.Reading;
using SequenceModels.Storage;

namespace SequenceModels.Commands.Logs;

// Test-Log as a service.
public sealed partial class TestLogCommand
{
    private static readonly LogCodecs Codecs = new(LogCountsCodec.Write, LogCountsCodec.Read, LogReadingCodec.Write);

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public SwitchParameter Wait { get; set; }

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    public string? StatePath { get; set; }

    private bool Follows => Wait || StatePath is not null;

    private protected override void Process()
    {
        if (!Follows)
        {
            base.Process();
        }
    }

    private void Follow()
    {
        if (IsBound(nameof(Top)))
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"With -Wait or -StatePath each finding is given once, and -Top would lose some. Leave it out."
            );
        }

        LogReading given = GivenReading(GroupBy);
        var paths = new FollowedPaths(this, Path, LiteralPath);
        using StateFile? state = paths.OpenState(
            StatePath,
            HashOfNorm(),
            StateOwner.HashOfSettings(given.Options.Cells, Pattern)
        );

        var service = new WatchService(paths.Locations, LiveWork())
        {
            State = state,
            Waits = Wait,
            Report = WriteObject,
        };
        service.Run(start => NewWatch(given, start));
    }

    /// <summary>A reference is known by its paths, since a wildcard may gain a file every day.</summary>
    private ulong HashOfNorm()
    {
        var writer = new BlockWriter();
        writer.List(ReferencePath ?? [], path => writer.Text(Paths.Literal(SessionState, path)));
        writer.Optional(Baseline?.Norm.Counts.Normal, counts => LogCountsCodec.Write(writer, counts));
        writer.Optional(Baseline?.Norm.Sessions, sessions => writer.Value(SessionWatch.HashOf(sessions.Set)));
        return writer.Hash;
    }

    /// <summary>What is chosen at the first call stays, since the counts so far were made by it.</summary>
    private FindingWatch NewWatch(LogReading given, WatchStart start)
    {
        string[] references = ReferencePath is null ? [] : ReferenceFiles.Resolve(this, ReferencePath, start.Files);
        LogReading? stored = start.Stored is null ? null : LogReadingCodec.Read(start.Stored);

        (LogReading reading, LogNorm norm) = Run(work =>
        {
            // A log that has only just begun shows less of its key than its reference does.
            string[] sampled = references.Length > 0 ? references : start.Files;
            LogReading chosen = stored ?? Choose(LogSample.OfFiles(sampled, given.Options, work), given, work);
            LogNorm? known = references.Length > 0 ? ReadLog.LearnFrom(references, chosen, work) : Baseline?.Norm;
            return (chosen, known ?? LogNorm.None);
        });

        if (GroupBy is [_, ..] && norm.Sessions is null)
        {
            WriteWarning("The sessions of a followed log are judged only against -Baseline or -ReferencePath.");
        }

        return new FindingWatch(reading, norm, Period, Codecs, start);
    }
}
