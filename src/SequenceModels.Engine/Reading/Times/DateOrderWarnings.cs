namespace SequenceModels.Reading;

/// <summary>Says, once each, that the order of a stream's dates was assumed, and that it proved wrong.</summary>
internal sealed class DateOrderWarnings(Action<string> warn)
{
    private const string Remedy = "give -DateFormat, as in 'dd/MM/yyyy HH:mm:ss'.";

    private bool _hasWarnedOfCorrection;

    /// <summary>For just before a verdict, and the end. Until then a later date may still settle the order.</summary>
    public void WarnIfGuessed(IEnumerable<LogClock> clocks)
    {
        LogClock? clock = clocks.FirstOrDefault(own => own is { IsGuessReported: false, GuessedOrder: not null });
        if (clock?.GuessedOrder is { } order)
        {
            clock.IsGuessReported = true;

            warn(
                $"The dates so far do not show their order, and are read with the {FirstPart(order)} first. "
                    + $"If that is wrong, or to confirm it, {Remedy}"
            );
        }
    }

    public void WarnIfCorrected(IEnumerable<LogClock> clocks)
    {
        if (
            !_hasWarnedOfCorrection
            && clocks.FirstOrDefault(clock => clock.CorrectedOrder is not null)?.CorrectedOrder is { } order
        )
        {
            _hasWarnedOfCorrection = true;
            warn(
                $"The dates turn out to have the {FirstPart(order)} first, and are read so from here on. Earlier times "
                    + $"were misread, so -IdleGap may close the open sessions at a wrong time. To avoid that, {Remedy}"
            );
        }
    }

    public static string FirstPart(DateOrder order) =>
        order switch
        {
            DateOrder.DayFirst => "day",
            DateOrder.YearFirst => "year",
            _ => "month",
        };
}
