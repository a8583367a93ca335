using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Evaluation;

/// <summary>
/// How often each symbol, and the end, followed chosen contexts. A sequence can be taken out of the counts and put
/// back, which shows what all the others say of it.
/// </summary>
internal sealed class ContextCounts(int alphabetSize)
{
    private const int Root = 0;
    private readonly Dictionary<long, int> _children = [];
    private readonly Dictionary<long, int> _followers = [];

    // By context: the symbols that followed it, and the sequences that ended on it.
    private readonly List<int> _totals = [0];
    private readonly List<int> _ends = [0];

    /// <summary>Makes the last symbols of a past, and every shorter end of it, a context that is counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(ReadOnlySpan<ushort> context)
    {
        int node = Root;
        for (int i = context.Length - 1; i >= 0 && context[i] != Symbol.Gap; i--)
        {
            ref int child = ref CollectionsMarshal.GetValueRefOrAddDefault(
                _children,
                Key(node, context[i]),
                out bool exists
            );
            if (!exists)
            {
                child = _totals.Count;
                _totals.Add(0);
                _ends.Add(0);
            }
            node = child;
        }
    }

    /// <param name="weight">1 to count the sequence, and -1 to take it out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ushort> codes, int weight)
    {
        for (int next = 0; next <= codes.Length; next++)
        {
            if (next < codes.Length && codes[next] == Symbol.Gap)
            {
                continue;
            }
            int node = Root;
            for (int before = next - 1; node >= 0; before--)
            {
                if (next == codes.Length)
                {
                    _ends[node] += weight;
                }
                else
                {
                    _totals[node] += weight;
                    CollectionsMarshal.GetValueRefOrAddDefault(_followers, Key(node, codes[next]), out _) += weight;
                }
                node = before < 0 ? -1 : ChildOf(node, codes[before]);
            }
        }
    }

    /// <summary>How often a symbol followed a chosen context, and its share there.</summary>
    /// <returns>
    /// Also its probability when each context leans on the next shorter one as on one more observation.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Count, double Share, double Smoothed) Of(ReadOnlySpan<ushort> context, ushort symbol)
    {
        int count = 0;
        int total = 0;
        double smoothed = 1.0 / alphabetSize;
        int node = Root;
        for (int before = context.Length - 1; node >= 0; before--)
        {
            count = _followers.GetValueOrDefault(Key(node, symbol));
            total = _totals[node];
            smoothed = (count + smoothed) / (total + 1);
            node = before < 0 ? -1 : ChildOf(node, context[before]);
        }
        return (count, (double)count / total, smoothed);
    }

    /// <summary>
    /// The logarithm of how much rarer it is to end after a chosen context than to end anywhere; at least 0.
    /// </summary>
    public double SurpriseOfEnd(ReadOnlySpan<ushort> context)
    {
        double anywhere = (_ends[Root] + 1.0) / (_ends[Root] + _totals[Root] + 1.0);
        double rate = anywhere;
        int node = Root;
        for (int before = context.Length - 1; before >= 0; before--)
        {
            node = ChildOf(node, context[before]);
            if (node < 0)
            {
                break;
            }
            // The shorter context's rate weighs as much as one more end, so that rare contexts change little.
            rate = (_ends[node] + 1) / (_ends[node] + _totals[node] + 1 / rate);
        }
        return Math.Max(0, Math.Log(anywhere / rate));
    }

    /// <summary>The symbol that followed the longest counted end of a context most often.</summary>
    public int Commonest(ushort[] context) =>
        Enumerable.Range(0, alphabetSize).MaxBy(symbol => Of(context, (ushort)symbol).Smoothed);

    private static long Key(int node, ushort symbol) => (long)node * 65_537 + symbol;

    private int ChildOf(int node, ushort symbol) =>
        _children.TryGetValue(Key(node, symbol), out int child) ? child : -1;
}
