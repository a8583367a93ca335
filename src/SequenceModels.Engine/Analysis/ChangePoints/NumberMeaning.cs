using System.Numerics;

namespace SequenceModels.ChangePoints;

/// <summary>Tells numbers that measure from numbers that name.</summary>
internal static class NumberMeaning
{
    /// <summary>Numbers are measurements, unless they are bins, declared text, or the characters of a text.</summary>
    public static bool AreMeasurements(Sequence sequence)
    {
        if (sequence.IsNumeric)
        {
            return true;
        }
        Alphabet alphabet = sequence.Coded.Alphabet;
        bool areDigits = alphabet is { IsCharacters: true, Count: > 0 } && alphabet[0] is string or char;
        return sequence.MayBeMeasurements && sequence.Breaks is null && !areDigits;
    }

    /// <summary>Whether a series goes to and fro among a few whole numbers that lie far and unevenly apart.</summary>
    public static bool LookLikeNames(Sequence series)
    {
        const int SampleLength = 5000;
        const int LeastMoves = 20;
        if (series.Dimension > 1)
        {
            return false;
        }
        double[] sample = [.. series.Numbers.Take(SampleLength).Where(double.IsFinite)];
        double[] distinct = [.. sample.Distinct().Order()];
        if (distinct.Length < 3 || distinct.Length > sample.Length / 5 || !distinct.All(double.IsInteger))
        {
            return false;
        }
        BigInteger[] steps = [.. distinct.Zip(distinct.Skip(1), (low, high) => (BigInteger)high - (BigInteger)low)];
        BigInteger unit = steps.Aggregate(BigInteger.GreatestCommonDivisor);
        int moves = sample.Zip(sample.Skip(1)).Count(pair => pair.First != pair.Second);
        return moves >= LeastMoves && steps.Count(step => step > 3 * unit) > steps.Length / 3;
    }
}
