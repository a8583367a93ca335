namespace SequenceModels.Reading;

/// <summary>Cuts sequences at pauses, or into windows of so many values or so much time.</summary>
internal sealed record SequenceCutter(TimeSpan? IdleGap, int? WindowLength, TimeSpan? WindowTime)
{
    public bool NeedsTimes => IdleGap is not null || WindowTime is not null;

    public string ParameterName => IdleGap is null ? "Window" : "IdleGap";

    /// <summary>
    /// A piece keeps its sequence's id. The pieces of a lone sequence have none, and so are numbered.
    /// </summary>
    /// <param name="areGroups">Whether even a lone sequence's id is worth keeping.</param>
    /// <param name="times">For each place in the sequences' table of origins; null to take the origins' own.</param>
    public Sequence[] Cut(IReadOnlyList<Sequence> sequences, bool areGroups, DateTime[]? times, Work work)
    {
        var pieces = new List<Sequence>();
        (DateTime First, DateTime Last)? span = null;
        foreach (Sequence whole in sequences)
        {
            work.Check();
            DateTime[]? own = NeedsTimes ? times ?? whole.Origins.Table?.Times ?? throw NoTimes() : null;
            Sequence sequence = sequences.Count == 1 && !areGroups ? whole.WithId(null) : whole;
            int start = 0;
            DateTime last = default;
            for (int i = 0; i < sequence.Length; i++)
            {
                DateTime time = own?[whole.Origins.Start + i] ?? default;
                if (i - start == WindowLength || (time != default && last != default && IsBreak(last, time)))
                {
                    pieces.Add(Mark(sequence.Slice(start + 1, i - start), start));
                    start = i;
                }
                last = time == default ? last : time;
            }

            pieces.Add(Mark(start == 0 ? sequence : sequence.Slice(start + 1, sequence.Length - start), start));

            Sequence Mark(Sequence piece, int from)
            {
                // A group that is shorter than one window is as long as it truly was.
                bool isCutShort = piece.Length < WindowLength && (from > 0 || !areGroups);
                if (WindowTime is not null && piece.Length > 0)
                {
                    span ??= (own!.Where(time => time != default).DefaultIfEmpty().Min(), own!.Max());
                    DateTime time = own![whole.Origins.Start + from];
                    isCutShort = !IsBreak(span.Value.First, time) || !IsBreak(time, span.Value.Last);
                }

                return isCutShort ? piece.WithOrigins(piece.Origins with { IsCutShort = true }) : piece;
            }
        }
        return [.. pieces];
    }

    /// <summary>Windows of time start on the clock's round values, so that those of two logs line up.</summary>
    private bool IsBreak(DateTime last, DateTime time) =>
        time - last >= IdleGap || last.Ticks / WindowTime?.Ticks != time.Ticks / WindowTime?.Ticks;

    private SequenceModelException NoTimes() =>
        Fault.Argument(
            "TimesRequired",
            $"This -{ParameterName} needs times, and none were found. Name their column with -SortBy, "
                + $"and give -DateFormat if they lack a year or can be read in two ways."
        );
}
