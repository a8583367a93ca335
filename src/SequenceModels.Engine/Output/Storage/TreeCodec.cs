using System.Runtime.CompilerServices;
using SequenceModels.Binary;
using SequenceModels.ContextTrees;

namespace SequenceModels.Storage;

/// <summary>
/// Stores what the trees of all families share: the alphabet, the nodes with their counts, and the training data.
/// </summary>
internal static class TreeCodec
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(SaveContext saving, ContextTree tree)
    {
        TreeNodes nodes = tree.Nodes;
        int[] parents = new int[nodes.Count];
        int[] starts = new int[nodes.Count + 1];
        int[] counts = new int[nodes.CountStartOf(nodes.Count)];
        ushort[] symbols = new ushort[nodes.Count];
        ushort[] counted = new ushort[counts.Length];
        for (int node = 0; node < nodes.Count; node++)
        {
            parents[node] = nodes.ParentOf(node);
            symbols[node] = nodes.SymbolOf(node);
            starts[node + 1] = nodes.CountStartOf(node + 1);
            nodes.SymbolsAfter(node).CopyTo(counted.AsSpan(starts[node]));
            nodes.CountsOf(node).CopyTo(counts.AsSpan(starts[node]));
        }
        saving
            .Writer.Alphabet(tree.Symbols)
            .Array<int>(parents)
            .Array<ushort>(symbols)
            .Array<int>(starts)
            .Array<ushort>(counted)
            .Array<int>(counts);
        saving.Writer.Value(tree.IsSession);
        saving.Training(tree.Training, corpus => saving.Writer.Corpus(corpus));
    }

    public static ContextTree ReadPlain(BlockReader reader)
    {
        var (alphabet, nodes, training) = Read(reader, out bool isSession);
        return new ContextTree(alphabet, nodes, training, isSession);
    }

    /// <summary>For a family that has no session models.</summary>
    public static (Alphabet Alphabet, TreeNodes Nodes, Corpus? Training) Read(BlockReader reader)
    {
        var parts = Read(reader, out bool isSession);
        reader.Require(!isSession);
        return parts;
    }

    public static (Alphabet Alphabet, TreeNodes Nodes, Corpus? Training) Read(BlockReader reader, out bool isSession)
    {
        Alphabet alphabet = reader.Alphabet();
        int[] parents = reader.Array<int>();
        ushort[] symbols = reader.Array<ushort>(parents.Length);
        reader.Require(alphabet.Count > 0 && IsBreadthFirst(parents, symbols, alphabet.Count));
        int[] starts = reader.Array<int>(parents.Length + 1);
        ushort[] counted = reader.Array<ushort>(starts[^1]);
        int[] counts = reader.Array<int>(starts[^1]);
        reader.Require(AreCounts(starts, counted, counts, alphabet.Count));
        var nodes = new TreeNodes(parents, symbols, starts, counted, counts);
        reader.Require(AreNested(nodes, counts));
        isSession = SessionCodec.ReadFlag(reader, alphabet);
        return (alphabet, nodes, SessionCodec.ReadTraining(reader, alphabet, isSession));
    }

    /// <summary>Whether a node has all its children or none.</summary>
    public static bool IsFull(TreeNodes nodes, Alphabet alphabet) =>
        Enumerable
            .Range(0, nodes.Count)
            .All(node => nodes.ChildCountOf(node) == 0 || nodes.ChildCountOf(node) == alphabet.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsBreadthFirst(int[] parents, ushort[] symbols, int alphabetSize)
    {
        if (parents is not [-1, ..])
        {
            return false;
        }
        for (int node = 1; node < parents.Length; node++)
        {
            bool follows =
                parents[node] > parents[node - 1]
                || (parents[node] == parents[node - 1] && symbols[node] > symbols[node - 1]);
            if (!follows || (uint)parents[node] >= node || symbols[node] >= alphabetSize)
            {
                return false;
            }
        }
        int depth = 0;
        for (int node = parents.Length - 1; node > 0; node = parents[node])
        {
            depth++;
        }
        return depth <= Limits.Depth;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreCounts(int[] starts, ushort[] counted, int[] counts, int alphabetSize)
    {
        for (int node = 0; node + 1 < starts.Length; node++)
        {
            if (starts[0] != 0 || starts[node + 1] < starts[node] || starts[node + 1] > counts.Length)
            {
                return false;
            }
            long total = 0;
            for (int i = starts[node]; i < starts[node + 1]; i++)
            {
                total += counts[i];
                if (
                    counts[i] <= 0
                    || total > Limits.Length
                    || counted[i] >= alphabetSize
                    || (i > starts[node] && counted[i] <= counted[i - 1])
                )
                {
                    return false;
                }
            }
        }
        return true;
    }

    /// <summary>Whether the children of every node saw no symbol more often, together, than it did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreNested(TreeNodes nodes, int[] counts)
    {
        int[] left = [.. counts];
        for (int node = 1; node < nodes.Count; node++)
        {
            for (int i = 0; i < nodes.CountsOf(node).Length; i++)
            {
                int index = nodes.CountIndexOf(nodes.ParentOf(node), nodes.SymbolsAfter(node)[i]);
                if (index < 0)
                {
                    return false;
                }
                left[index] -= nodes.CountsOf(node)[i];
                if (left[index] < 0)
                {
                    return false;
                }
            }
        }
        return true;
    }
}
