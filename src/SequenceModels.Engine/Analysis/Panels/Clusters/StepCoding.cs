using System.Runtime.CompilerServices;

namespace SequenceModels.Panels;

/// <summary>
/// Says what the clusters' models see of a sequence, as <i>steps</i>: a symbol and two codes of context, packed in a
/// key. Every symbol is a step after the two before it. In life courses it is also a step in its period of time.
/// </summary>
internal sealed class StepCoding
{
    public const int CodeBits = 17;

    // The code of the start and of the end lies above every symbol and the gap, and those of the periods above it.
    private const long Marker = 1 << 16;
    private const long FirstPeriod = Marker + 1;
    private const int CodeMask = (1 << CodeBits) - 1;

    // A short period leans on the long one that holds it, as a context does on a shorter one.
    private const int LongPeriods = 3;
    private const int ShortPeriods = 12;

    // What all the periods of a whole sequence count, in observations: about twice the spells of a career.
    private const float TimeWeight = 6;

    // Life courses have about one length, stay in a state for most steps, and move on with age: the period tells at
    // least so many nats about the state.
    private const double LeastFullness = 0.9;
    private const double LeastStaying = 0.7;
    private const double LeastAgeing = 0.05;

    // A step that a sequence takes n times counts n to a power. Among few symbols repeats are expected, and count in
    // full. The power falls once the symbols are as varied as so many equally common ones, down to the least.
    private const double FewSymbols = 8;
    private const double LeastPower = 1.0 / 3;

    private readonly float _power;
    private readonly int _longest;
    private readonly double[] _shares;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepCoding(Corpus corpus)
    {
        Corpus = corpus;
        _longest = Enumerable.Range(0, corpus.SequenceCount).Max(corpus.LengthOf);

        double[][] counts = [.. Enumerable.Range(0, LongPeriods).Select(_ => new double[corpus.Alphabet.Count])];
        long steps = 0;
        long stays = 0;
        for (int sequence = 0; sequence < corpus.SequenceCount; sequence++)
        {
            ReadOnlySpan<ushort> codes = corpus.CodesOf(sequence);
            for (int i = 0; i < codes.Length; i++)
            {
                if (codes[i] == Symbol.Gap)
                {
                    continue;
                }

                counts[PeriodOf(i, LongPeriods)][codes[i]]++;
                steps += i > 0 && codes[i - 1] != Symbol.Gap ? 1 : 0;
                stays += i > 0 && codes[i - 1] == codes[i] ? 1 : 0;
            }
        }

        double[] totals =
        [
            .. Enumerable.Range(0, corpus.Alphabet.Count).Select(code => counts.Sum(period => period[code])),
        ];
        double all = (double)corpus.SymbolCount + corpus.SequenceCount;
        _shares = [.. totals.Append(corpus.SequenceCount).Select(count => count / all)];

        double meanLength = Enumerable.Range(0, corpus.SequenceCount).Average(corpus.LengthOf);
        double ageing = (Surprise(totals) - counts.Sum(Surprise)) / corpus.SymbolCount;
        AreLifeCourses =
            meanLength >= LeastFullness * _longest && stays > LeastStaying * steps && ageing >= LeastAgeing;

        // In life courses the periods already tell how long a spell lasts.
        double variety = Math.Exp(Surprise(totals) / corpus.SymbolCount);
        _power = (float)(AreLifeCourses ? LeastPower : Math.Clamp(FewSymbols / variety, LeastPower, 1));
    }

    public Corpus Corpus { get; }

    /// <summary>
    /// Whether time counts. One Markov chain explains careers that differ mainly in how long each state lasts and when,
    /// and yet those are what people mean by their kinds.
    /// </summary>
    public bool AreLifeCourses { get; }

    public static int SymbolOf(long key) => (int)(key & CodeMask);

    public static int NearContextOf(long key) => (int)((key >> CodeBits) & CodeMask);

    public static int FarContextOf(long key) => (int)(key >> (2 * CodeBits));

    /// <summary>The share of all the data that a step's symbol has.</summary>
    public float ShareOf(long key) => (float)_shares[Math.Min(SymbolOf(key), _shares.Length - 1)];

    /// <summary>
    /// What a step counts that a sequence takes so many times. Texts and logs repeat their rare symbols far more than a
    /// Markov chain does, so at full count one loop would outweigh all else in them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float CountOf(long key, int times)
    {
        if (NearContextOf(key) >= FirstPeriod)
        {
            return TimeWeight * times / _longest;
        }

        return times == 1 ? 1 : MathF.Pow(times, _power);
    }

    /// <summary>Lists the steps of a sequence. A gap is context, and is never predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ListSteps(int sequence, List<long> keys)
    {
        ReadOnlySpan<ushort> codes = Corpus.CodesOf(sequence);
        keys.Clear();
        long older = Marker;
        long last = Marker;
        for (int i = 0; i < codes.Length; i++)
        {
            if (codes[i] != Symbol.Gap)
            {
                keys.Add(Pack(older, last, codes[i]));
                if (AreLifeCourses)
                {
                    keys.Add(
                        Pack(FirstPeriod + PeriodOf(i, ShortPeriods), FirstPeriod + PeriodOf(i, LongPeriods), codes[i])
                    );
                }
            }

            older = last;
            last = codes[i];
        }

        // An end after a gap would set those who drop out apart, whatever they did before.
        if (last != Symbol.Gap)
        {
            keys.Add(Pack(older, last, Marker));
        }
    }

    private static long Pack(long far, long near, long symbol) => (far << (2 * CodeBits)) | (near << CodeBits) | symbol;

    /// <summary>The entropy of some counts, times their sum.</summary>
    private static double Surprise(double[] counts)
    {
        double total = counts.Sum();
        return counts.Where(count => count > 0).Sum(count => count * Math.Log(total / count));
    }

    private int PeriodOf(int index, int periods) => (int)((long)index * periods / _longest);
}
