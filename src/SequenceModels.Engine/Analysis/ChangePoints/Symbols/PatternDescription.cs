using System.Runtime.InteropServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Says in a few words how two stretches of symbols differ: by what became rarer and what became more common, after
/// the shortest contexts that show the difference.
/// </summary>
internal static class PatternDescription
{
    // A symbol and its context, oldest first, are packed into 64 bits as a word.
    private const int CodeBits = 16;
    private const int LongestContext = 3;
    private const int LongestName = 60;

    public static (string Before, string After) Of(CodedSymbols symbols, int start, int cut, int end, int depth)
    {
        Contrast[] contrasts =
        [
            .. Enumerable
                .Range(0, Math.Min(depth, LongestContext) + 1)
                .Select(order => new Contrast(symbols.Codes, start, cut, end, order)),
        ];
        double best = contrasts.Max(contrast => contrast.Evidence);
        Contrast chosen = Array.Find(contrasts, contrast => contrast.Evidence >= best / 3) ?? contrasts[0];
        ulong[] words = [.. chosen.Words.OrderBy(chosen.Rise)];
        ulong[] shown = [.. new[] { words[0], words[^1] }.Distinct()];
        string Describe(int side, IEnumerable<ulong> order) =>
            string.Join(
                ", ",
                order.Select(word =>
                    Invariant($"{NameOf(word, chosen.Order, symbols.Alphabet)} {100 * chosen.Share(word, side):0.#}%")
                )
            );
        // Each side leads with what marks it.
        return (Describe(0, shown), Describe(1, shown.Reverse()));
    }

    private static string NameOf(ulong word, int order, Alphabet alphabet)
    {
        string NameAt(int age) =>
            SymbolNames.Of(alphabet).Fit(alphabet.Texts[(ushort)(word >> (CodeBits * age))], LongestName);
        IEnumerable<string> context = Enumerable.Range(1, order).Reverse().Select(NameAt);
        return order == 0 ? NameAt(0) : $"{NameAt(0)} after {string.Join(alphabet.IsCharacters ? "" : " > ", context)}";
    }

    /// <summary>How often each symbol follows each context of one length, on side 0 and side 1 of a cut.</summary>
    private sealed class Contrast
    {
        private readonly Dictionary<ulong, int[]> _words = [];
        private readonly Dictionary<ulong, int[]> _contexts = [];

        public Contrast(ushort[] codes, int start, int cut, int end, int order)
        {
            Order = order;
            ulong mask = ulong.MaxValue >> (CodeBits * (LongestContext - order));
            ulong word = 0;
            int known = 0;
            for (int i = start; i < end; i++)
            {
                word = ((word << CodeBits) | codes[i]) & mask;
                known = codes[i] == Symbol.Gap ? 0 : known + 1;
                if (known > order)
                {
                    CountsOf(_words, word)[i < cut ? 0 : 1]++;
                }
            }
            foreach (var (key, counts) in _words)
            {
                int[] totals = CountsOf(_contexts, key >> CodeBits);
                totals[0] += counts[0];
                totals[1] += counts[1];
            }
            Evidence =
                _words.Count == 0
                    ? double.NegativeInfinity
                    : Words.Sum(Deviance) - 2 * (_words.Count - _contexts.Count);
        }

        public int Order { get; }

        /// <summary>The deviance between the sides, less twice its degrees of freedom.</summary>
        public double Evidence { get; }

        public IEnumerable<ulong> Words => _words.Keys;

        /// <summary>Of the times that its context came on that side.</summary>
        public double Share(ulong word, int side) =>
            (double)_words[word][side] / Math.Max(1, _contexts[word >> CodeBits][side]);

        /// <summary>The word's part of the deviance, negative when it became rarer.</summary>
        public double Rise(ulong word) => Math.CopySign(Deviance(word), Share(word, 1) - Share(word, 0));

        private static int[] CountsOf(Dictionary<ulong, int[]> table, ulong key)
        {
            ref int[]? counts = ref CollectionsMarshal.GetValueRefOrAddDefault(table, key, out _);
            counts ??= new int[2];
            return counts;
        }

        private double Deviance(ulong word)
        {
            int[] counts = _words[word];
            int[] totals = _contexts[word >> CodeBits];
            double pooled = (double)(counts[0] + counts[1]) / (totals[0] + totals[1]);
            double Term(int side) => counts[side] == 0 ? 0 : counts[side] * Math.Log(Share(word, side) / pooled);
            return 2 * (Term(0) + Term(1));
        }
    }
}
