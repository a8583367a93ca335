namespace SequenceModels.Hmm;

/// <summary>A run of one state in a path.</summary>
/// <param name="Opens">Whether it begins its sequence.</param>
/// <param name="Closes">Whether it ends its sequence.</param>
internal readonly record struct StateRun(int State, int Start, int Length, bool Opens, bool Closes)
{
    public static IEnumerable<StateRun> All(Observations data, Func<int, int> stateAt)
    {
        for (int s = 0; s < data.Ranges.Length; s++)
        {
            for (
                int first = data.StartOf(s) + data.Lag, limit = data.StartOf(s + 1), start = first, end;
                start < limit;
                start = end
            )
            {
                int state = stateAt(start);
                for (end = start + 1; end < limit && stateAt(end) == state; )
                {
                    end++;
                }
                yield return new StateRun(state, start, end - start, start == first, end == limit);
            }
        }
    }

    /// <summary>
    /// A cap on durations that leaves room past the longest stay seen. A table gets less, as each cell is a parameter.
    /// </summary>
    public static int CapFor(int longest, SojournFamily family) =>
        (int)
            Math.Min(
                HmmSojourn.LongestDuration,
                family == SojournFamily.Table ? longest + longest / 4L + 2 : 3L * longest + 20
            );
}
