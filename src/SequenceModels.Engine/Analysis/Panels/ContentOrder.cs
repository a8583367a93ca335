namespace SequenceModels.Panels;

/// <summary>
/// Orders sequences by what they hold. Work that draws or sums in this order gives the same answer in whatever order
/// the sequences were given.
/// </summary>
internal static class ContentOrder
{
    /// <summary>The indices of the sequences, in order.</summary>
    /// <param name="amongEqual">Orders sequences that hold the same symbols.</param>
    public static int[] Of(Corpus corpus, Comparison<int>? amongEqual = null)
    {
        int Compare(int left, int right)
        {
            int order = corpus.CodesOf(left).SequenceCompareTo(corpus.CodesOf(right));
            if (order == 0 && amongEqual is not null)
            {
                order = amongEqual(left, right);
            }

            return order != 0 ? order : left.CompareTo(right);
        }

        int[] indices = [.. Enumerable.Range(0, corpus.SequenceCount)];
        Array.Sort(indices, Compare);
        return indices;
    }

    /// <summary>The same, with equal sequences in the order of their ids.</summary>
    public static int[] ThenById(Corpus corpus) =>
        Of(corpus, (left, right) => Symbol.Compare(SortableId(corpus, left), SortableId(corpus, right)));

    private static object SortableId(Corpus corpus, int sequence)
    {
        object id = corpus.IdOf(sequence);
        return Symbol.IsScalar(id) ? id : Symbol.Text(id);
    }
}
