using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.ContextTrees;
using SequenceModels.Covlmc;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Storage;
using SequenceModels.Vlmc;

namespace SequenceModels.Tests.Storage;

/// <summary>Asks a loaded object what the cmdlets would. Only our own errors may come of it.</summary>
internal static class ModelExercise
{
    private const int Length = 12;

    public static void Use(object content)
    {
        var work = new Work(threads: 1);
        var plan = new SimulationPlan(Length, Seed: 1);
        foreach (var property in content.GetType().GetProperties())
        {
            property.GetMethod!.Invoke(content, System.Reflection.BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        Assert.IsType(
            content.GetType(),
            ModelFile.FromBytes(
                ModelFile.ToBytes(content, includeTraining: true, work),
                "copy",
                work,
                content is Sequence { IsNumeric: false } symbols ? symbols.Coded.Alphabet : null
            )
        );
        if (content is ContextTree tree)
        {
            Assert.NotEmpty(TreeDrawing.Lines(tree, Limits.Depth, false).ToList());
        }
        switch (content)
        {
            case VlmcModel vlmc:
                VlmcSimulator.Simulate(vlmc, plan, work).ToString();
                PruningPath.Cutoffs(vlmc, work);
                break;
            case BctModel bct:
                BestTrees.Find(BctFitter.Update(bct, [Cycle(bct.Symbols)], independent: false, work), 2, work);
                Assert.True(double.IsFinite(bct.LogEvidence + bct.MaxLogLikelihood));
                break;
            case BctTree bctTree:
                BctSimulator.Simulate(bctTree, plan, work).ToString();
                break;
            case BphoModel { Index: PatternGraph } bpho:
                var columns = Array.ConvertAll(bpho.Index.Source.Levels, levels => Cycle(levels).Coded);
                bpho.DefaultPosterior().Predict(new Cases(Length, bpho.Features, columns, null), work);
                if (bpho.Training is not null)
                {
                    ((ISequenceModel)bpho).Score(new ScoreRequest(), work);
                }
                return;
        }
        if (content is ISequenceModel model)
        {
            Predict(model, work);
        }
    }

    private static void Predict(ISequenceModel model, Work work)
    {
        // A column of text takes only the model's own levels, and any column takes a gap.
        bool isTable = model is HmmModel { Emission: MixedEmission };
        double ValueAt(int cell) => isTable && cell % model.Dimension > 0 ? double.NaN : cell % 5;
        Sequence data = model.Symbols is { } symbols
            ? Cycle(symbols)
            : new Sequence([.. Enumerable.Range(0, Length * model.Dimension).Select(ValueAt)], model.Dimension);
        Table? covariates = model is not CovlmcModel { Columns: var columns }
            ? NumberedCovariates(model)
            : new Table(
                [.. columns.Select(column => column.Name)],
                [
                    .. columns.Select(column =>
                        Cycle(column.Levels is [] ? Samples.Integers(2) : new Alphabet(column.Levels))
                    ),
                ]
            );
        if (model.CreatePredictor(covariates, work) is SymbolPredictor predictor)
        {
            var probabilities = new double[model.Symbols!.Count];
            predictor.Restart(0);
            foreach (ushort code in data.Coded.Codes)
            {
                predictor.Predict(probabilities);
                Assert.Equal(1, probabilities.Sum(), 1e-6);
                predictor.Observe(code);
            }
        }
        Assert.False(double.IsNaN(model.Score(new ScoreRequest([data], covariates), work).Sequences[0].LogLikelihood));
        if (model.TrainingSequences is not null || model is BphoModel { Training: not null })
        {
            model.Score(new ScoreRequest(), work);
        }
    }

    private static Table? NumberedCovariates(ISequenceModel model) =>
        model.CovariateNames is { } names ? new Table(names, [.. names.Select(_ => Cycle(Samples.Integers(2)))]) : null;

    private static Sequence Cycle(Alphabet alphabet) =>
        new(
            new CodedSymbols(
                alphabet,
                [
                    .. Enumerable
                        .Range(0, Length)
                        .Select(i => alphabet.Count == 0 ? Symbol.Gap : (ushort)(i * i / 2 % alphabet.Count)),
                ]
            )
        );
}
