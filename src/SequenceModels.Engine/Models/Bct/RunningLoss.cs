using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>The mean loss of all the events scored so far, which runs on from one batch to the next.</summary>
/// <param name="zeroOne">
/// Whether the loss is 1 for a wrong guess and 0 for a right one, rather than the surprise.
/// </param>
internal sealed class RunningLoss(bool zeroOne)
{
    private double _sum;
    private long _count;

    public Losses Add(ScoredBatch batch)
    {
        List<RowRange> ranges = [];
        List<double> means = [];
        IEnumerable<object> ids = batch.Ranges.SelectMany(range => Enumerable.Repeat(range.SequenceId, range.Count));
        foreach (var (id, scored) in ids.Zip(batch.Events))
        {
            if (scored.Code == Symbol.Gap)
            {
                continue;
            }
            _sum += zeroOne ? Convert.ToInt32(scored.IsMiss) : scored.Surprise;
            _count++;
            means.Add(_sum / _count);
            RowRange.Extend(ranges, id, scored.Position);
        }
        return new Losses(ranges, [.. means]);
    }
}
