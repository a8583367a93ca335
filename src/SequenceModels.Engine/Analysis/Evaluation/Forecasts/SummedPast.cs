using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.ContextTrees;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <summary>Where a model may stand after a past, whatever its gaps held.</summary>
/// <param name="IsExact">False when the fillings of the gaps were sampled, or early gaps were left out.</param>
internal sealed record SummedPast(IReadOnlyList<GapPath> Paths, bool IsExact)
{
    /// <summary>
    /// A small -SampleCount is meant to shorten a simulation, and should not make a short gap inexact.
    /// </summary>
    private const int LeastPathLimit = 2_000;

    /// <summary>
    /// A forecast sums over so many of the latest gaps. That bounds its time on a long record with gaps all along, and
    /// what lies before them has next to no bearing on what comes next.
    /// </summary>
    private const int MostGapsForForecast = 200;

    /// <summary>Simulations count their streams of random numbers from 0, so this one is free.</summary>
    private const int RandomStream = -1;

    /// <summary>A sum that has seen nothing yet. Equal pasts draw equal numbers in it.</summary>
    public static GapSum Begin(
        ISequenceModel model,
        SymbolPredictor start,
        int sampleCount,
        long seed,
        Work work,
        int[]? marks = null
    ) =>
        new(start, model.Symbols!.Count, Math.Max(sampleCount, LeastPathLimit), new Rng(seed, RandomStream), work)
        {
            End = model.IsSession ? SessionCoding.EndOf(model.Symbols) : null,
            Marks = marks,
        };

    /// <summary>Reads a past as far back as it bears on what comes next.</summary>
    /// <param name="session">At the start of a sequence of symbols.</param>
    public static SummedPast ForForecast(
        ISequenceModel model,
        Scorer scorer,
        ScoringSession session,
        Sequence past,
        int sampleCount,
        long seed,
        Work work
    )
    {
        var predictor = (SymbolPredictor)session.Predictor;
        var (first, isWhole) = predictor.AveragesOverGaps
            ? (past.Length, true)
            : FirstGapToSum(past.Length == 0 ? [] : past.Coded.Codes, MemoryOf(model));
        for (int i = 0; i < first; i++)
        {
            if ((i & 0xFF) == 0)
            {
                work.Report("Reading the past", (double)i / past.Length);
            }
            scorer.Step(session, past, i, ScoreDetail.None);
        }

        GapSum sum = Begin(model, predictor, sampleCount, seed, work);
        for (int i = first; i < past.Length; i++)
        {
            work.Report("Summing over the gaps", (double)i / past.Length);
            int code = scorer.Coder!.Encode(past.Coded, i, session.Id);
            if (code == SymbolCoder.Unknown)
            {
                sum.StepOverUnknown();
            }
            else
            {
                sum.Step(code);
            }
        }
        return new SummedPast(sum.Paths, sum.IsExact && isWhole);
    }

    /// <summary>
    /// A gap no longer matters once as many known symbols follow it as the model looks back.
    /// </summary>
    /// <returns>The length of the past when no gap matters; and whether all that matter are taken in.</returns>
    private static (int Index, bool IsWhole) FirstGapToSum(ReadOnlySpan<ushort> codes, int memory)
    {
        int first = codes.Length;
        for (int count = 0; ; count++)
        {
            int gap = codes[..first].LastIndexOf(Symbol.Gap);
            if (gap < 0 || first - gap > memory)
            {
                return (first, true);
            }
            if (count == MostGapsForForecast)
            {
                return (first, false);
            }
            first = gap;
        }
    }

    /// <summary>How many of the latest symbols a model looks back at most.</summary>
    private static int MemoryOf(ISequenceModel model) =>
        model switch
        {
            ContextTree tree => tree.Depth,
            NgramModel ngram => ngram.Depth,
            BctModel bct => bct.Depth,
            BphoModel bpho => bpho.Order,
            SessionModel session => MemoryOf(session.Inner),
            _ => int.MaxValue,
        };
}
