using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>An event, a window or a whole sequence, and how much it surprised a model.</summary>
/// <param name="Position">Of the event, of a window's first value, or of a sequence's most surprising event.</param>
/// <param name="Surprise">Minus the log-probability, as a mean per value.</param>
/// <param name="Percentile">
/// The share, out of 100, of the events, windows or sequences that are no more surprising.
/// </param>
/// <param name="Length">How many positions the row stands for.</param>
/// <param name="UnseenCount">How many of them the model held impossible.</param>
public sealed record Anomaly(
    object SequenceId,
    int Position,
    string Context,
    object? Actual,
    object? Expected,
    double Surprise,
    double Percentile,
    int Length,
    int UnseenCount
);

/// <param name="Sequences">Null for the training data.</param>
internal sealed record AnomalyRequest(
    IReadOnlyList<Sequence>? Sequences,
    Table? Covariates = null,
    int Window = 1,
    bool PerSequence = false,
    int Top = int.MaxValue
);

/// <summary>Ranks events, windows or sequences by their surprise under any model.</summary>
internal sealed class AnomalyFinder
{
    private readonly Surprises[] _scored;
    private readonly double _unseen;

    private AnomalyFinder(Surprises[] scored)
    {
        _scored = scored;
        // Above all else in the data, and above the rarest thing that any training data could have shown.
        _unseen =
            1
            + scored
                .SelectMany(sequence => sequence.Values)
                .Where(double.IsFinite)
                .Append(Math.Log(Limits.Length))
                .Max();
    }

    public static IEnumerable<Anomaly> Find(ISequenceModel model, AnomalyRequest request, Work work)
    {
        IReadOnlyList<Sequence> sequences = request.Sequences
            ?? model.TrainingSequences
            ?? throw ModelScore.NoTrainingData();
        Limits.RequireMemory(
            sequences.Sum(sequence => sequence.Length * (64.0 + 8 * model.Dimension)),
            "Search a part of the data at a time."
        );
        var data = new ModelData(
            model,
            sequences,
            request.Covariates ?? (request.Sequences is null ? model.TrainingCovariates : null),
            work,
            unknownAsGap: true
        );
        var finder = new AnomalyFinder([.. sequences.Select((_, i) => new Surprises(data, i, work))]);
        int tooShort = sequences.Count(sequence => sequence.Length < request.Window);
        if (!request.PerSequence && request.Window > 1 && tooShort > 0)
        {
            work.Warn(
                $"{tooShort} of the {sequences.Count} sequences are shorter than -Window {request.Window}, "
                    + $"and are left out."
            );
        }
        ScoredSpan[] stretches =
        [
            .. sequences.SelectMany(
                (sequence, i) => finder.Stretches(i, request.PerSequence ? sequence.Length : request.Window, work)
            ),
        ];
        work.Report("Ranking");
        Array.Sort(stretches);
        return finder.Rows(stretches, request).Take(request.Top);
    }

    /// <summary>Every run of some length in a sequence that holds a scored value.</summary>
    private IEnumerable<ScoredSpan> Stretches(int sequence, int length, Work work)
    {
        double[] values = _scored[sequence].Values;
        // Exact integers in steps of 2^-32: a sliding sum of them does not drift, so equal windows tie.
        Int128 sum = 0;
        Int128 Units(double value) =>
            double.IsNaN(value) ? 0 : (Int128)Math.ScaleB(Math.Min(Math.Min(value, _unseen), 1e18), 32);
        for (int end = 0, count = 0; end < values.Length; end++)
        {
            if ((end & 0xFFFF) == 0)
            {
                work.Check();
            }
            sum += Units(values[end]);
            count += double.IsNaN(values[end]) ? 0 : 1;
            int start = end + 1 - length;
            if (start < 0)
            {
                continue;
            }
            if (count > 0)
            {
                yield return new ScoredSpan(
                    length == 1 ? Math.Min(values[end], _unseen) : Math.ScaleB((double)sum / count, -32),
                    sequence,
                    start,
                    length
                );
            }
            sum -= Units(values[start]);
            count -= double.IsNaN(values[start]) ? 0 : 1;
        }
    }

    /// <summary>The rows in order, leaving out each window that overlaps a more surprising one.</summary>
    private IEnumerable<Anomaly> Rows(ScoredSpan[] ranked, AnomalyRequest request)
    {
        bool[][] taken = Array.ConvertAll(_scored, sequence => new bool[sequence.Values.Length]);
        for (int rank = 0, higher = 0; rank < ranked.Length; rank++)
        {
            var (surprise, sequence, start, length) = ranked[rank];
            if (surprise < ranked[higher].Surprise)
            {
                higher = rank;
            }
            if (taken[sequence][start] || taken[sequence][start + length - 1])
            {
                continue;
            }
            Array.Fill(taken[sequence], true, start, length);

            Surprises scored = _scored[sequence];
            var values = new ArraySegment<double>(scored.Values, start, length);
            var (at, shown) = request.PerSequence ? (Array.IndexOf(scored.Values, values.Max()), 1) : (start, length);
            yield return new Anomaly(
                scored.Id,
                at + 1,
                scored.ContextAt(at),
                Scalar(scored.Sequence.Slice(at + 1, shown)),
                Scalar(scored.Expected(at, shown)),
                surprise,
                100.0 * (ranked.Length - higher) / ranked.Length,
                length,
                values.Count(double.IsPositiveInfinity)
            );
        }
    }

    private static object? Scalar(Sequence values) =>
        values is { Length: 1, Dimension: 1 } ? values.ValueAt(0) : values.ToString();

    /// <summary>Sorts the most surprising first, and equals in the order of the data.</summary>
    private readonly record struct ScoredSpan(double Surprise, int Sequence, int Start, int Length)
        : IComparable<ScoredSpan>
    {
        public int CompareTo(ScoredSpan other) =>
            (other.Surprise, Sequence, Start).CompareTo((Surprise, other.Sequence, other.Start));
    }
}
