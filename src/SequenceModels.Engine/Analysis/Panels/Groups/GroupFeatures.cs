using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Panels;

/// <summary>The ways in which groups of sequences are compared.</summary>
public enum GroupAspect
{
    /// <summary>The share of positions that a symbol fills.</summary>
    Share,

    /// <summary>The share of a symbol's occurrences that come early in the sequence.</summary>
    Timing,

    /// <summary>The share of the steps from one symbol that go to another.</summary>
    Transition,

    /// <summary>The length of the sequences.</summary>
    Length,
}

/// <summary>A rate that groups may differ in: one counter of the sequences over another.</summary>
/// <param name="Code">The symbol, or the one that a step leaves.</param>
/// <param name="Detail">The symbol that a step goes to, or the number of quarters that count as early.</param>
internal sealed record GroupFeature(GroupAspect Aspect, int Code, int Detail, int Part, int Whole);

/// <summary>Counts in each sequence all that the features are made of. Gaps are not counted.</summary>
internal sealed class GroupFeatures
{
    public const int Quarters = 4;

    // A symbol or step that fewer sequences have cannot show a difference, and would only dilute those that can.
    private const int FewestHolders = 5;

    // The counters that come before those of the symbols.
    private const int SequenceCounter = 0;
    private const int LengthCounter = 1;
    private const int KnownCounter = 2;
    private const int FirstSymbolCounter = 3;

    // A symbol has a counter for all its occurrences, one for those in the first 1, 2 and 3 quarters, and one for the
    // steps that leave it.
    private const int LeavingOffset = Quarters;
    private const int CountersPerSymbol = Quarters + 1;

    private readonly NumberTable<int> _stepCounters = new();
    private readonly List<GroupFeature> _features = [];

    /// <param name="sequences">Those to count. A <i>row</i> is an index into them.</param>
    public GroupFeatures(Corpus corpus, int[] sequences, Work work)
    {
        CounterCount = CounterOf(corpus.Alphabet.Count);
        ChooseFeatures(corpus, sequences, work);

        Rows = new (int, int)[sequences.Length][];
        var counts = new int[CounterCount];
        var touched = new List<int>();
        for (int row = 0; row < sequences.Length; row++)
        {
            work.Check();
            Rows[row] = Count(corpus.CodesOf(sequences[row]), counts, touched);
        }
    }

    public IReadOnlyList<GroupFeature> Features => _features;

    public int CounterCount { get; private set; }

    /// <summary>For each sequence, its counters that are not 0.</summary>
    public (int Counter, int Count)[][] Rows { get; }

    private static int CounterOf(int code) => FirstSymbolCounter + CountersPerSymbol * code;

    private static long StepKey(int from, int to) => ((long)from << 16) + to;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseFeatures(Corpus corpus, int[] sequences, Work work)
    {
        int fewest = Math.Clamp(sequences.Length / 2, 1, FewestHolders);
        var symbols = new Holders[corpus.Alphabet.Count];
        var steps = new NumberTable<Holders>();
        _features.Add(new GroupFeature(GroupAspect.Length, 0, 0, LengthCounter, SequenceCounter));

        for (int row = 0; row < sequences.Length; row++)
        {
            work.Check();
            int before = Symbol.Gap;
            foreach (int code in corpus.CodesOf(sequences[row]))
            {
                if (code != Symbol.Gap && symbols[code].Reaches(fewest, row))
                {
                    AddSymbol(code);
                }

                if (
                    code != Symbol.Gap
                    && before != Symbol.Gap
                    && steps.GetOrAdd(StepKey(before, code)).Reaches(fewest, row)
                )
                {
                    _stepCounters.GetOrAdd(StepKey(before, code)) = CounterCount;
                    _features.Add(
                        new GroupFeature(
                            GroupAspect.Transition,
                            before,
                            code,
                            CounterCount,
                            CounterOf(before) + LeavingOffset
                        )
                    );
                    CounterCount++;
                }

                before = code;
            }
        }
    }

    private void AddSymbol(int code)
    {
        int counter = CounterOf(code);
        _features.Add(new GroupFeature(GroupAspect.Share, code, 0, counter, KnownCounter));
        for (int quarters = 1; quarters < Quarters; quarters++)
        {
            _features.Add(new GroupFeature(GroupAspect.Timing, code, quarters, counter + quarters, counter));
        }
    }

    /// <param name="counts">All 0, and left so.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, int)[] Count(ReadOnlySpan<ushort> codes, int[] counts, List<int> touched)
    {
        void Add(int counter, int count = 1)
        {
            if (counts[counter] == 0)
            {
                touched.Add(counter);
            }

            counts[counter] += count;
        }

        touched.Clear();
        Add(SequenceCounter);
        Add(LengthCounter, codes.Length);
        for (int i = 0; i < codes.Length; i++)
        {
            if (codes[i] == Symbol.Gap)
            {
                continue;
            }

            Add(KnownCounter);
            Add(CounterOf(codes[i]));
            for (int quarters = 1; quarters < Quarters; quarters++)
            {
                if (i < (long)quarters * codes.Length / Quarters)
                {
                    Add(CounterOf(codes[i]) + quarters);
                }
            }

            if (i > 0 && codes[i - 1] != Symbol.Gap)
            {
                Add(CounterOf(codes[i - 1]) + LeavingOffset);
                if (_stepCounters.Get(StepKey(codes[i - 1], codes[i])) is > 0 and var step)
                {
                    Add(step);
                }
            }
        }

        var row = new (int, int)[touched.Count];
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = (touched[i], counts[touched[i]]);
            counts[touched[i]] = 0;
        }

        return row;
    }

    private struct Holders
    {
        private int _count;
        private int _afterLastRow;

        /// <summary>
        /// Notes that a row has the item, and tells whether just this brings its holders to a number.
        /// </summary>
        public bool Reaches(int count, int row)
        {
            if (_afterLastRow == row + 1)
            {
                return false;
            }

            _afterLastRow = row + 1;
            _count++;
            return _count == count;
        }
    }
}
