using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>Finds how near a line is to the nearest of many, by the cosine between their sets of words.</summary>
internal sealed class LineIndex
{
    /// <summary>The commonest words are bits of a mask, so that their long lists need not be walked.</summary>
    private const int CommonCount = 64;

    /// <summary>
    /// Of the lines that have a word, only so many are tried, the shortest first. Below that it is exact.
    /// </summary>
    private const int MostPerWord = 256;

    private readonly Dictionary<string, Word>.AlternateLookup<ReadOnlySpan<char>> _words;
    private readonly ulong[] _masks;
    private readonly int[] _sizes;

    /// <param name="lines">Each as <see cref="RunLine.Words"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LineIndex(IEnumerable<string> lines, Work work)
    {
        _words = new Dictionary<string, Word>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        string[] ordered =
        [
            .. lines.OrderBy(line => line.AsSpan().Count(' ')).ThenBy(line => line, StringComparer.Ordinal),
        ];
        _masks = new ulong[ordered.Length];
        _sizes = new int[ordered.Length];

        for (int line = 0; line < ordered.Length; line++)
        {
            work.Check();
            ReadOnlySpan<char> text = ordered[line].AsSpan().TrimEnd();
            foreach (Range range in text.Split(' '))
            {
                if (!_words.TryGetValue(text[range], out Word? word))
                {
                    _words[text[range]] = word = new Word();
                }

                if (word.Lines.Count == 0 || word.Lines[^1] != line)
                {
                    word.Lines.Add(line);
                    _sizes[line]++;
                }
            }
        }

        foreach (
            (int bit, Word word) in _words
                .Dictionary.Values.OrderByDescending(word => word.Lines.Count)
                .Take(CommonCount)
                .Index()
        )
        {
            word.Bit = 1UL << bit;
            word.Lines.ForEach(line => _masks[line] |= word.Bit);
        }
    }

    /// <summary>For each line, 1 less the largest cosine.</summary>
    public double[] Distances(string[] lines, Work work)
    {
        const int BlockSize = 4096;

        var distances = new double[lines.Length];
        void MeasureBlock(int start, int end)
        {
            var shared = new int[_sizes.Length];
            var tried = new List<int>();
            for (int i = start; i < end; i++)
            {
                work.Check();
                distances[i] = lines[i].Length == 0 ? 0 : 1 - BestCosine(lines[i], shared, tried);
            }
        }

        work.ForBlocks(lines.Length, MeasureBlock, BlockSize);
        return distances;
    }

    /// <param name="shared">
    /// Zeros, and left so. For a line that is tried, it holds 1 more than its rarer shared words.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BestCosine(string line, int[] shared, List<int> tried)
    {
        string[] distinct = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct()];
        ulong mask = 0;
        tried.Clear();
        foreach (string text in distinct)
        {
            if (!_words.Dictionary.TryGetValue(text, out Word? word))
            {
                continue;
            }

            mask |= word.Bit;
            int count = Math.Min(word.Lines.Count, MostPerWord);
            for (int i = 0; i < count; i++)
            {
                int other = word.Lines[i];
                if (shared[other] == 0)
                {
                    shared[other] = 1;
                    tried.Add(other);
                }

                shared[other] += word.Bit == 0 ? 1 : 0;
            }
        }

        double best = 0;
        foreach (int other in tried)
        {
            double both = shared[other] - 1 + BitOperations.PopCount(mask & _masks[other]);
            best = Math.Max(best, both * both / _sizes[other]);
            shared[other] = 0;
        }

        return Math.Sqrt(best / distinct.Length);
    }

    private sealed class Word
    {
        public List<int> Lines { get; } = new(1);

        /// <summary>Zero unless it is one of the commonest.</summary>
        public ulong Bit { get; set; }
    }
}
