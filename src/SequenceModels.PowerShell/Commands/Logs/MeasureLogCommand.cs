using SequenceModels.Logs;

namespace SequenceModels.Commands.Logs;

[Cmdlet(VerbsDiagnostic.Measure, "Log", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(EventSummary))]
public sealed class MeasureLogCommand : LogCmdlet
{
    private PipedLog? _piped;

    private protected override void AddPiped(object item)
    {
        if (_piped is null)
        {
            LogReading given = GivenReading();
            _piped = new PipedLog(given, sample => ColumnChoice.Choose(sample, given), LiveWork())
            {
                CountsValues = true,
            };
        }

        _piped.Add(item);
    }

    private protected override void End()
    {
        string[] files = RequireOneKindOfInput(_piped);
        LogReading reading = GivenReading();
        LogCounter? piped = _piped?.Finish().Counter;

        EventSummary[] rows = Run(work =>
        {
            reading = _piped?.Reading ?? ColumnChoice.Choose(LogSample.OfFiles(files, reading.Options, work), reading);
            return EventSummary.Of(piped ?? LogCounter.Read(files, reading, work, countsValues: true), work);
        });

        if (rows.Length == 0)
        {
            WriteWarning("The log holds no entries.");
        }
        else if (reading.IsTable && Column is null)
        {
            Notes.Show(this, $"Read with {reading}");
        }

        Emit(rows);
    }
}
