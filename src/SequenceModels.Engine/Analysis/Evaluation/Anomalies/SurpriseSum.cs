namespace SequenceModels.Evaluation;

/// <summary>
/// The mean of the surprises in a window. They are added as whole steps of 2^-32, so that a sliding sum does not drift
/// and equal windows tie.
/// </summary>
/// <param name="ofImpossible">What an infinite surprise counts as.</param>
internal sealed class SurpriseSum(double ofImpossible)
{
    private const int FractionBits = 32;
    private Int128 _sum;
    private int _count;

    public bool HasScoredValue => _count > 0;

    public double Mean => Math.ScaleB((double)_sum / _count, -FractionBits);

    /// <param name="surprise">NaN, for a gap, is passed over.</param>
    public void Add(double surprise) => Change(surprise, 1);

    public void Remove(double surprise) => Change(surprise, -1);

    private void Change(double surprise, int sign)
    {
        if (double.IsNaN(surprise))
        {
            return;
        }
        double bounded = Math.Min(Math.Min(surprise, ofImpossible), 1e18);
        _sum += sign * (Int128)Math.ScaleB(bounded, FractionBits);
        _count += sign;
    }
}
