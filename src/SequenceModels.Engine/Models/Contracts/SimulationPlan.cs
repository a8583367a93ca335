namespace SequenceModels.Models;

/// <summary>
/// What every simulation of symbols is asked: draw BurnIn + Length values, starting with Init, and drop the first
/// BurnIn.
/// </summary>
internal sealed record SimulationPlan(int Length, long Seed, Sequence? Init = null, long BurnIn = 0)
{
    /// <summary>A buffer for all the values, with the initial ones in place.</summary>
    /// <param name="given">How many values are already there.</param>
    public ushort[] Start(Alphabet alphabet, out int given)
    {
        long total = BurnIn + Length;
        Limits.RequireLength(total);
        Limits.RequireMemory(2.0 * total + (BurnIn > 0 ? 2.0 * Length : 0), "Lower -Length.");
        ushort[] initial = Init is null ? [] : Corpus.Encode([Init.WithId("-Init")], alphabet).Codes;
        if (initial.Length > total)
        {
            throw InitTooLong(initial.Length, total);
        }
        int gap = initial.AsSpan().IndexOf(Symbol.Gap);
        if (gap >= 0)
        {
            throw Fault.Argument(
                "InitHasGap",
                $"-Init has a gap at position {gap + 1}. Give a symbol for every position."
            );
        }
        ushort[] codes = HugePages.Allocate<ushort>((int)total);
        initial.CopyTo(codes, 0);
        given = initial.Length;
        return codes;
    }

    public static SequenceModelException InitTooLong(int given, long total) =>
        Fault.Argument(
            "InitTooLong",
            $"-Init has {given} symbols, but only {total} are simulated and it supplies the "
                + $"first of them. Raise -Length."
        );

    public SimulatedSequence Finish(Alphabet alphabet, ushort[] codes) =>
        new(new CodedSymbols(alphabet, BurnIn == 0 ? codes : codes[(int)BurnIn..]), Seed);
}
