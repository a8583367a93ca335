using SequenceModels.Models;

namespace SequenceModels.ContextTrees;

/// <summary>Finds where a context stands in a tree's training data.</summary>
internal static class Occurrences
{
    /// <summary>The sequence and position of the last symbol of each occurrence, overlapping ones included.</summary>
    public static List<(object SequenceId, int Position)> Of(ContextTree tree, int node)
    {
        Corpus data = tree.Encode(null);
        Corpus corpus = tree.IsSession ? SessionCoding.Mark(data, tree.Symbols, starts: 1) : data;
        // The start of a session stands at position 0, and its end is in no context.
        int markers = tree.IsSession ? 1 : 0;
        ushort[] context = tree.Nodes.ContextOf(node);
        var found = new List<(object, int)>();
        for (int sequence = 0; sequence < corpus.SequenceCount; sequence++)
        {
            ReadOnlySpan<ushort> codes = corpus.CodesOf(sequence);
            for (int end = Math.Max(1, context.Length); end <= codes.Length - markers; end++)
            {
                if (codes[end - 1] != Symbol.Gap && codes[..end].EndsWith(context))
                {
                    found.Add((corpus.IdOf(sequence), end - markers));
                }
            }
        }
        return found;
    }
}
