namespace SequenceModels.ContextTrees;

/// <summary>Finds where a context stands in a tree's training data.</summary>
internal static class Occurrences
{
    /// <summary>The sequence and position of the last symbol of each occurrence, overlapping ones included.</summary>
    public static List<(object SequenceId, int Position)> Of(ContextTree tree, int node)
    {
        Corpus corpus = tree.Encode(null);
        ushort[] context = tree.Nodes.ContextOf(node);
        var found = new List<(object, int)>();
        for (int sequence = 0; sequence < corpus.SequenceCount; sequence++)
        {
            ReadOnlySpan<ushort> codes = corpus.CodesOf(sequence);
            for (int end = Math.Max(1, context.Length); end <= codes.Length; end++)
            {
                if (codes[end - 1] != Symbol.Gap && codes[..end].EndsWith(context))
                {
                    found.Add((corpus.IdOf(sequence), end));
                }
            }
        }
        return found;
    }
}
