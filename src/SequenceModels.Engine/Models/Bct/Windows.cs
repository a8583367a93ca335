using System.Runtime.InteropServices;

namespace SequenceModels.Bct;

/// <summary>
/// All that a model needs of its data: how often each window of depth + 1 symbols occurred. Windows overlap in one
/// text. Each position with a full past since the last gap ends a window, which counts as often as its weight.
/// </summary>
/// <param name="Weights">Beside the text; null when all are 1.</param>
internal sealed record Windows(ushort[] Text, int[]? Weights = null)
{
    /// <summary>The offsets at which a window ends, as runs.</summary>
    public IEnumerable<(int Start, int Length)> Ends(Alphabet alphabet, int depth) =>
        AsCorpus(alphabet)
            .Runs()
            .Where(run => run.Length > depth)
            .Select(run => (run.Start + depth, run.Length - depth));

    public long Count(Alphabet alphabet, int depth) =>
        Ends(alphabet, depth)
            .Sum(run =>
                Weights is null
                    ? run.Length
                    : new ArraySegment<int>(Weights, run.Start, run.Length).Sum(weight => (long)weight)
            );

    public Corpus AsCorpus(Alphabet alphabet) =>
        Corpus.Encode([new Sequence(new CodedSymbols(alphabet, Text))], alphabet);

    /// <summary>The same counts in a text that keeps only the first occurrence of each window.</summary>
    public Windows Compact(Alphabet alphabet, int depth, Work work)
    {
        Limits.RequireMemory(
            12.0 * Text.Length + 48.0 * Math.Min(Text.Length, Math.Pow(alphabet.Count, depth + 1)),
            "Lower -Depth."
        );
        var firsts = new HashSet<int>(new SameWindow(Text, depth));
        var totals = new int[Text.Length];
        foreach (var (start, length) in Ends(alphabet, depth))
        {
            for (int end = start; end < start + length; end++)
            {
                if ((end & 0x3FFF) == 0)
                {
                    work.Report("Collecting the counts", (double)end / Text.Length);
                }
                if (!firsts.TryGetValue(end, out int first))
                {
                    firsts.Add(first = end);
                }
                totals[first] += Weights?[end] ?? 1;
            }
        }

        List<ushort> text = [];
        List<int> weights = [];
        for (int end = 0, copied = 0; end < totals.Length; end++)
        {
            if (totals[end] == 0)
            {
                continue;
            }
            if (end - depth > copied && copied > 0)
            {
                text.Add(Symbol.Gap);
            }
            text.AddRange(Text.AsSpan(Math.Max(copied, end - depth)..(end + 1)));
            while (weights.Count < text.Count - 1)
            {
                weights.Add(0);
            }
            weights.Add(totals[end]);
            copied = end + 1;
        }
        return new Windows([.. text], [.. weights]);
    }

    /// <summary>These windows and those of more codes, which follow the given past.</summary>
    public Windows Append(ReadOnlySpan<ushort> past, ReadOnlySpan<ushort> codes)
    {
        Limits.RequireLength(Text.Length + 1L + past.Length + codes.Length);
        ushort[] text = [.. Text, Symbol.Gap, .. past, .. codes];
        var weights = new int[text.Length];
        Array.Fill(weights, 1);
        Weights?.CopyTo(weights, 0);
        return new Windows(text, weights);
    }

    private sealed class SameWindow(ushort[] text, int depth) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) => At(x).SequenceEqual(At(y));

        public int GetHashCode(int end) => string.GetHashCode(MemoryMarshal.Cast<ushort, char>(At(end)));

        private ReadOnlySpan<ushort> At(int end) => text.AsSpan(end - depth, depth + 1);
    }
}
