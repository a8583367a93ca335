namespace SequenceModels.Bct;

/// <summary>
/// The first symbols of many sequences, which the evidence and the trees take as context only. Behind a padding symbol
/// they have a full past, so a second trie can learn from them how sequences begin.
/// </summary>
/// <param name="Heads">The first symbols of every sequence, as many as the depth, each followed by a gap.</param>
internal sealed record PaddedStarts(ushort[] Heads)
{
    /// <summary>One start alone says too little about how sequences begin.</summary>
    public bool AreSeveral => Heads.AsSpan().Count(Symbol.Gap) > 1;

    /// <summary>Null at depth 0, where no symbol is left out.</summary>
    public static PaddedStarts? Of(Corpus corpus, int depth, PaddedStarts? earlier = null)
    {
        if (depth == 0 || corpus.Alphabet.Count == Limits.Symbols)
        {
            return null;
        }
        List<ushort> heads = [.. earlier?.Heads ?? []];
        for (int i = 0; i < corpus.SequenceCount; i++)
        {
            ReadOnlySpan<ushort> head = corpus.CodesOf(i)[..Math.Min(depth, corpus.LengthOf(i))];
            int gap = head.IndexOf(Symbol.Gap);
            heads.AddRange(gap < 0 ? head : head[..gap]);
            heads.Add(Symbol.Gap);
        }
        return new PaddedStarts([.. heads]);
    }

    /// <summary>Counts the model's windows and the padded heads together.</summary>
    public (ContextTrie Trie, Subtree Root) Build(Windows windows, BctPrior prior, Work work)
    {
        // The padding takes the code after the alphabet's last.
        ushort[] padding = [.. Enumerable.Repeat((ushort)prior.SymbolCount, prior.Depth)];
        long length = Heads.Length + (long)padding.Length * Heads.AsSpan().Count(Symbol.Gap);
        Limits.RequireLength(length);
        Limits.RequireMemory(8.0 * length, "Lower -Depth.");
        List<ushort> padded = [];
        foreach (Range head in Heads.AsSpan().Split(Symbol.Gap))
        {
            if (Heads.AsSpan(head).IsEmpty)
            {
                continue;
            }
            padded.AddRange(padding);
            padded.AddRange(Heads.AsSpan(head));
            padded.Add(Symbol.Gap);
        }
        var codes = new Alphabet(Enumerable.Range(0, prior.SymbolCount + 1).Cast<object>());
        var paddedPrior = new BctPrior(codes.Count, prior.Depth, prior.GivenBeta);
        return TrieBuilder.Build(codes, paddedPrior, windows.Append([], [.. padded]), work);
    }
}
