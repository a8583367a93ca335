namespace SequenceModels.Evaluation;

/// <summary>
/// How often sequences begin with each symbol. Most models take a first symbol for one from anywhere in a sequence, and
/// would call the login that opens every session unexpected.
/// </summary>
internal sealed class StartCounts
{
    /// <summary>The counts replace the model only when they make the starts about twenty times as likely.</summary>
    private const double LeastGain = 3;
    private readonly double[] _modelsStart;
    private readonly int[] _counts;
    private readonly int _total;
    private readonly int _commonest;

    private StartCounts(double[] modelsStart, int[] counts)
    {
        _modelsStart = modelsStart;
        _counts = counts;
        _total = counts.Sum();
        _commonest = Array.IndexOf(counts, counts.Max());
    }

    /// <param name="modelsStart">The model's own distribution of a first symbol.</param>
    public static StartCounts? IfBetterThan(double[] modelsStart, Corpus corpus)
    {
        var counts = new int[modelsStart.Length];
        for (int i = 0; i < corpus.SequenceCount; i++)
        {
            if (corpus.CodesOf(i) is [not Symbol.Gap, ..])
            {
                counts[corpus.CodesOf(i)[0]]++;
            }
        }
        var starts = new StartCounts(modelsStart, counts);
        double gain = 0;
        for (int code = 0; code < counts.Length; code++)
        {
            if (counts[code] > 0)
            {
                gain +=
                    counts[code]
                    * Math.Log(starts.Probability(code, isCounted: true) / Math.Max(modelsStart[code], double.Epsilon));
            }
        }
        return gain > LeastGain ? starts : null;
    }

    /// <summary>
    /// Puts the surprise of a sequence's first symbol, and what was expected there, in place of the model's.
    /// </summary>
    /// <param name="isCounted">Whether the sequence is among those counted, and must be left out.</param>
    public void Correct(ScoredSequence sequence, double[] surprises, ReadOnlySpan<ushort> codes, bool isCounted)
    {
        if (codes.IsEmpty)
        {
            return;
        }
        sequence.ExpectAtStart(_commonest);
        if (codes[0] != Symbol.Gap)
        {
            surprises[0] = 0 - Math.Log(Probability(codes[0], isCounted));
        }
    }

    /// <summary>The model's opinion weighs as much as one more sequence.</summary>
    private double Probability(int code, bool isCounted)
    {
        int own = isCounted ? 1 : 0;
        double opinion = _modelsStart[code] > 0 ? _modelsStart[code] : 1.0 / _counts.Length;
        return (_counts[code] - own + opinion) / (_total - own + 1);
    }
}
