using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Reports;

/// <summary>What a slow step, an odd value or an error was, and what is usual in its place.</summary>
internal sealed record StepMark(string Had, string? Usual)
{
    /// <summary>Null for a verdict that is about events alone.</summary>
    public static StepMark? Of(ReportedSession session)
    {
        if (session.Details is not { Index: { } index } verdict)
        {
            return null;
        }

        if (verdict.Measurement is { } measured)
        {
            return OfMeasurement(measured, verdict, session.Finding);
        }

        OriginRange origins = verdict.Sequence.Origins;
        if (verdict.Attribute is not { } name || origins.Table?.FindAttribute(name) is not { } column)
        {
            return null;
        }

        object? value = column.At(origins.Start + index);
        object? commonest = (session.Finding as OddCategory)?.Commonest;
        return new StepMark(
            value is null ? $"no {name}" : $"{name} {Secrets.MaskField(name, Symbol.Text(value))}",
            commonest is null ? null : $"usually {Secrets.MaskField(name, Symbol.Text(commonest))}"
        );
    }

    private static StepMark OfMeasurement(Measurement measured, VerdictDetails verdict, Finding? finding)
    {
        string Amount(double amount) => Sentence.Amount(amount, measured.IsSeconds).ToString();

        string value = Amount(measured.Value);
        string had = finding switch
        {
            OddGap => $"{value} after the event before",
            LongSession => $"the longest wait of a session of {value}",
            _ => $"{verdict.Attribute} {value}".TrimStart(),
        };
        string limit = measured.IsHigh ? $"above {Amount(measured.Usual.High)}" : $"below {Amount(measured.Usual.Low)}";
        return new StepMark(had, $"usually {Amount(measured.Usual.Median)}, and seldom {limit}");
    }
}
