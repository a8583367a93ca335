using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Panels;

/// <summary>
/// A step, as one sequence has it. A <i>node</i> numbers a context, or a context with the symbol
/// that follows it. The digit in a name is the length of the context.
/// </summary>
internal struct BagStep
{
    public int Gram0;
    public int Gram1;
    public int Gram2;
    public int Context1;
    public int Context2;

    /// <summary>How much the step counts in its sequence.</summary>
    public float Count;

    // What the sequence itself adds to each node, which is what leaving it out takes away.
    public float OwnGram0;
    public float OwnGram1;
    public float OwnContext1;
    public float OwnContext2;

    /// <summary>The symbol's share of all the data.</summary>
    public float Share;

    // Its probability under one model of all the fitted sequences but its own.
    public float Pooled0;
    public float Pooled1;
    public float Pooled2;
}

/// <summary>Sequences as bags of their distinct steps, which is all that a model of depth 2 needs of them.</summary>
internal sealed class StepBags
{
    /// <summary>The node of the empty context. Node 0 stands for whatever the fitted sequences lack.</summary>
    public const int Root = 1;

    // The weights that a context's prior may have, in observations. Below 20, clusters cling to their first members.
    private static readonly double[] StrengthChoices = [20, 80, 320, 1280, 5120];

    private readonly StepCoding _coding;
    private readonly NumberTable<int> _nodes;
    private readonly bool _isFitted;
    private readonly BagStep[][] _bags;
    private readonly double[] _totals;

    /// <summary>The bags of sequences that are to be fitted.</summary>
    public StepBags(StepCoding coding, Member[] members, Work work)
    {
        _coding = coding;
        _nodes = new NumberTable<int>();
        _isFitted = true;
        Members = members;

        _bags = ReadAll(work);
        Sizes = Array.ConvertAll(_bags, SizeOf);
        _totals = CountNodes();
        Strengths = new double[3];
        for (int depth = 0; depth < Strengths.Length; depth++)
        {
            work.Check();
            // The shares include the sequence that is left out, so at depth 0 the strongest prior would always win.
            Strengths[depth] =
                depth == 0 ? StrengthChoices[0] : StrengthChoices.MaxBy(strength => Pool(depth, strength));
            Pool(depth, Strengths[depth]);
        }
    }

    private StepBags(StepBags fitted, Member[] members, Work work)
    {
        _coding = fitted._coding;
        _nodes = fitted._nodes;
        _totals = fitted._totals;
        NodeCount = fitted.NodeCount;
        Members = members;

        _bags = ReadAll(work);
        Sizes = Array.ConvertAll(_bags, SizeOf);
        Strengths = fitted.Strengths;
        foreach (var (depth, strength) in Strengths.Index())
        {
            Pool(depth, strength);
        }
    }

    /// <summary>A <i>row</i> is an index into these.</summary>
    public Member[] Members { get; }

    /// <summary>The sum of the counts in each row's bag.</summary>
    public double[] Sizes { get; }

    /// <summary>
    /// For each depth, how much a context leans on the shorter one: the weight that predicts best. Where order says
    /// little it is large, and so clusters go by their vocabulary.
    /// </summary>
    public double[] Strengths { get; }

    public int NodeCount { get; private set; } = Root + 1;

    public BagStep[] this[int row] => _bags[row];

    /// <summary>The bags of sequences that are only to be scored, in the nodes of these.</summary>
    public StepBags ForOthers(Member[] members, Work work) => new(this, members, work);

    private static double SizeOf(BagStep[] bag) => bag.Sum(step => (double)step.Count);

    private BagStep[][] ReadAll(Work work)
    {
        var keys = new List<long>();
        var steps = new List<BagStep>();
        var bags = new BagStep[Members.Length][];
        for (int row = 0; row < bags.Length; row++)
        {
            work.Check();
            _coding.ListSteps(Members[row].Sequence, keys);
            bags[row] = Bag(CollectionsMarshal.AsSpan(keys), steps);
        }

        return bags;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BagStep[] Bag(Span<long> keys, List<BagStep> steps)
    {
        keys.Sort();
        steps.Clear();
        int end = 0;
        while (end < keys.Length)
        {
            int start = end;
            long key = keys[start];
            while (end < keys.Length && keys[end] == key)
            {
                end++;
            }

            int symbol = StepCoding.SymbolOf(key);
            int context1 = NodeOf(Root, StepCoding.NearContextOf(key), isGram: false);
            int context2 = NodeOf(context1, StepCoding.FarContextOf(key), isGram: false);
            steps.Add(
                new BagStep
                {
                    Gram0 = NodeOf(Root, symbol, isGram: true),
                    Gram1 = NodeOf(context1, symbol, isGram: true),
                    Gram2 = NodeOf(context2, symbol, isGram: true),
                    Context1 = context1,
                    Context2 = context2,
                    Count = _coding.CountOf(key, end - start),
                    Share = _coding.ShareOf(key),
                }
            );
        }

        return [.. steps];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NodeOf(int context, int code, bool isGram)
    {
        long key = ((2L * context + (isGram ? 1 : 0)) << StepCoding.CodeBits) + code;
        if (!_isFitted)
        {
            return _nodes.Get(key);
        }

        ref int node = ref _nodes.GetOrAdd(key);
        if (node == 0)
        {
            node = NodeCount++;
        }

        return node;
    }

    /// <summary>
    /// Notes in each step what its own sequence adds to its nodes, and returns what all sequences add.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] CountNodes()
    {
        var totals = new double[NodeCount];
        var own = new double[NodeCount];
        for (int row = 0; row < _bags.Length; row++)
        {
            Span<BagStep> bag = _bags[row];
            int copies = Members[row].Copies;
            totals[Root] += copies * Sizes[row];
            foreach (ref BagStep step in bag)
            {
                Add(own, step, step.Count);
                Add(totals, step, (double)copies * step.Count);
            }

            foreach (ref BagStep step in bag)
            {
                step.OwnGram0 = (float)own[step.Gram0];
                step.OwnGram1 = (float)own[step.Gram1];
                step.OwnContext1 = (float)own[step.Context1];
                step.OwnContext2 = (float)own[step.Context2];
            }

            foreach (ref BagStep step in bag)
            {
                own[step.Gram0] = 0;
                own[step.Gram1] = 0;
                own[step.Context1] = 0;
                own[step.Context2] = 0;
            }
        }

        return totals;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double[] counts, in BagStep step, double count)
    {
        counts[step.Gram0] += count;
        counts[step.Gram1] += count;
        counts[step.Gram2] += count;
        counts[step.Context1] += count;
        counts[step.Context2] += count;
    }

    /// <summary>Sets the steps' pooled probabilities at one depth, and returns their log-likelihood.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Pool(int depth, double strength)
    {
        float Smooth(double gram, double context, double prior) =>
            (float)((Math.Max(0, gram) + strength * prior) / (Math.Max(0, context) + strength));

        double[] totals = _totals;
        double logLikelihood = 0;
        for (int row = 0; row < _bags.Length; row++)
        {
            int counted = _isFitted ? 1 : 0;
            foreach (ref BagStep step in _bags[row].AsSpan())
            {
                float chance = depth switch
                {
                    0 => step.Pooled0 = Smooth(
                        totals[step.Gram0] - step.OwnGram0,
                        totals[Root] - counted * Sizes[row],
                        step.Share
                    ),
                    1 => step.Pooled1 = Smooth(
                        totals[step.Gram1] - step.OwnGram1,
                        totals[step.Context1] - step.OwnContext1,
                        step.Pooled0
                    ),
                    _ => step.Pooled2 = Smooth(
                        totals[step.Gram2] - counted * step.Count,
                        totals[step.Context2] - step.OwnContext2,
                        step.Pooled1
                    ),
                };
                logLikelihood += (double)Members[row].Copies * step.Count * MathF.Log(chance);
            }
        }

        return logLikelihood;
    }
}
