using System.Runtime.InteropServices;
using SequenceModels.Models;
using SequenceModels.Ngram;

namespace SequenceModels.Evaluation;

/// <summary>
/// The sequences that show what is usual in the things that a model may not know, such as how a sequence begins and
/// ends.
/// They are the model's training data where it holds several sequences, and otherwise those being searched.
/// </summary>
internal sealed class UsualSequences
{
    private const int Several = 5;

    private UsualSequences(Corpus usual, Corpus searched, bool isTrainingData, StartCounts? starts)
    {
        Corpus = usual;
        Searched = searched;
        IsTrainingData = isTrainingData;
        Starts = starts;
    }

    public Corpus Corpus { get; }

    /// <summary>In the model's alphabet, with a gap for an unknown symbol.</summary>
    public Corpus Searched { get; }

    public bool IsTrainingData { get; }

    /// <summary>
    /// Whether the sequences were scored by a model that had learnt from the usual ones, own ones included.
    /// </summary>
    public bool WereLearnt { get; private init; }

    /// <summary>Whether each sequence holds its end as a value, which the model has scored.</summary>
    public bool HasEnds { get; private init; }

    /// <summary>Null when the model predicts their first symbols about as well as counting them does.</summary>
    public StartCounts? Starts { get; }

    /// <summary>Null for numbers, and when there are too few sequences to tell.</summary>
    public static UsualSequences? Of(
        ISequenceModel model,
        IReadOnlyList<Sequence>? training,
        IReadOnlyList<Sequence> searched,
        Table? covariates,
        Work work
    )
    {
        bool isTrainingData = training?.Count >= Several;
        if (model.Symbols is not { } alphabet || (!isTrainingData && searched.Count < Several))
        {
            return null;
        }
        Corpus Code(IReadOnlyList<Sequence> sequences)
        {
            Corpus corpus = Corpus.Encode(sequences, model.DataSymbols!, unknownAsGap: true);
            return model.IsSession ? SessionCoding.Mark(corpus, alphabet, starts: 0) : corpus;
        }
        Corpus coded = Code(searched);
        Corpus usual = isTrainingData ? Code(training!) : coded;
        var modelsStart = new double[alphabet.Count];
        ((SymbolPredictor)model.CreatePredictor(covariates, work)).Predict(modelsStart);
        StartCounts? starts = model.IsSession ? null : StartCounts.IfBetterThan(modelsStart, usual);
        return new UsualSequences(usual, coded, isTrainingData, starts)
        {
            WereLearnt = isTrainingData && !(model is NgramModel ngram && CrossScoring.Suits(ngram)),
            HasEnds = model.IsSession,
        };
    }

    /// <summary>For each searched sequence, whether the usual ones hold it, and so would vouch for it.</summary>
    public bool[] FindCounted()
    {
        HashSet<string> known = [.. Enumerable.Range(0, Corpus.SequenceCount).Select(index => AsKey(Corpus, index))];
        return [.. Enumerable.Range(0, Searched.SequenceCount).Select(index => known.Contains(AsKey(Searched, index)))];
    }

    public static string AsKey(Corpus corpus, int index) =>
        new(MemoryMarshal.Cast<ushort, char>(corpus.CodesOf(index)));
}
