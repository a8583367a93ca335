using SequenceModels.Models;
using SequenceModels.Ngram;

namespace SequenceModels.Evaluation;

/// <summary>
/// Scores sequences under an n-gram model that has not seen them. Such a model knows its training data by heart, so
/// nothing in that would surprise it. Each sequence is scored by the model of all folds but its own.
/// </summary>
internal static class CrossScoring
{
    private const int Folds = 5;

    /// <summary>Whether a model holds enough sequences to leave some out.</summary>
    public static bool Suits(NgramModel model) => model.Training?.SequenceCount >= Folds;

    /// <param name="score">Scores the sequences at some indices under a model.</param>
    public static ScoredSequence[] Score(
        NgramModel model,
        IReadOnlyList<Sequence> searched,
        Func<ISequenceModel, int[], ScoredSequence[]> score,
        Work work
    )
    {
        Corpus training = model.Training!;
        // Folds follow the content, so that the order of the data does not matter. Copies vouch for each other.
        string[] keys =
        [
            .. Enumerable.Range(0, training.SequenceCount).Select(index => UsualSequences.AsKey(training, index)),
        ];
        int[] order = [.. Enumerable.Range(0, keys.Length).OrderBy(index => keys[index], StringComparer.Ordinal)];
        string[] sorted = Array.ConvertAll(order, index => keys[index]);
        Corpus coded = Corpus.Encode(searched, training.Alphabet, unknownAsGap: true);
        int FoldOf(int index)
        {
            // A sequence that the model never saw gets the fold that it would have had, and so as much data.
            int rank = Array.BinarySearch(sorted, UsualSequences.AsKey(coded, index), StringComparer.Ordinal);
            return (rank < 0 ? ~rank : rank) % Folds;
        }

        Sequence[] sequences = training.ToSequences();
        var scored = new ScoredSequence[searched.Count];
        foreach (IGrouping<int, int> fold in Enumerable.Range(0, searched.Count).GroupBy(FoldOf))
        {
            Sequence[] others =
            [
                .. order.Where((_, rank) => rank % Folds != fold.Key).Select(index => sequences[index]),
            ];
            Corpus rest = Corpus.Encode(others, training.Alphabet);
            NgramModel without =
                rest.SymbolCount == 0
                    ? model
                    : NgramFitter.Fit(rest, model.Depth, model.IsSession, work, model.Discounts);
            foreach (var (index, sequence) in fold.Zip(score(without, [.. fold])))
            {
                scored[index] = sequence;
            }
        }
        return scored;
    }
}
