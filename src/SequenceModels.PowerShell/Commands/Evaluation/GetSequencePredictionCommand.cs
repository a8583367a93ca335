using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

/// <summary>Answers each piped symbol or sequence as it arrives.</summary>
[Cmdlet(VerbsCommon.Get, "SequencePrediction")]
[OutputType(typeof(SequencePredictionRow), typeof(SequencePredictionTable))]
public sealed class GetSequencePredictionCommand : ModelCmdlet<ISequenceModel>
{
    private readonly List<object?> _held = [];
    private Piped _piped;
    private PredictionWalk? _walk;
    private RowLayout? _topLayout;

    private enum Piped
    {
        Undecided,
        Symbols,
        Sequences,

        /// <summary>Answered together at the end.</summary>
        Collected,
    }

    [Parameter]
    public object? Covariate { get; set; }

    [Parameter]
    [ValidateRange(1, Limits.Symbols)]
    public int Top { get; set; }

    [Parameter]
    public SwitchParameter Learn { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private PredictionWalk Walk => _walk ??= NewWalk(TableInput.ReadCovariates(Covariate, Model));

    private protected override void Execute()
    {
        Sequence[]? given = ReadData();
        Table? covariates = TableInput.ReadCovariates(Covariate, Model);
        PredictionWalk walk = NewWalk(covariates ?? (given is null ? Model.TrainingCovariates : null));
        IReadOnlyList<Sequence> sequences = given ?? Model.TrainingSequences ?? throw ModelScore.NoTrainingData();
        // The model may be another than the last one piped.
        _topLayout = null;
        if (Raw)
        {
            WriteObject(Run(work => new SequencePredictionTable(walk.AtOnce(sequences, work), work)));
        }
        else
        {
            Answer(walk.InBatches(sequences));
        }
    }

    private protected override void Collect(object? item)
    {
        if (_piped == Piped.Undecided)
        {
            _piped = KindOf(item);
        }
        if (_piped is Piped.Undecided or Piped.Collected)
        {
            base.Collect(item);
            if (_piped == Piped.Undecided)
            {
                _held.Add(item);
            }
            return;
        }
        DropCollected();
        _held.Add(item);
        _held.ForEach(AnswerItem);
        _held.Clear();
    }

    private protected override void End()
    {
        if (_piped == Piped.Symbols && Walk.Finish() is { } end)
        {
            Answer([end]);
        }
        base.End();
    }

    private Piped KindOf(object? item)
    {
        if (Raw)
        {
            return Piped.Collected;
        }
        if (!Values.TryScalar(item, out object? value))
        {
            return value is Sequences.Sequence or System.Collections.IList ? Piped.Sequences : Piped.Collected;
        }
        // Text that is no symbol is a whole sequence if it comes alone, which only the next item or the end can show.
        bool mayBeSequence = _held.Count == 0 && value is string text && !(Model.DataSymbols?.IndexOf(text) >= 0);
        return mayBeSequence ? Piped.Undecided : Piped.Symbols;
    }

    private void AnswerItem(object? item)
    {
        bool isSymbol = Values.TryScalar(item, out object? symbol);
        if (isSymbol != (_piped == Piped.Symbols))
        {
            throw Fault.Data(
                "MixedInput",
                $"A {Values.TypeName(item)} came among {(isSymbol ? "whole sequences" : "single symbols")}. "
                    + $"Pipe either symbols or whole sequences."
            );
        }
        Answer(isSymbol ? [Walk.Step(symbol)] : Walk.InBatches(SequenceInput.Read(item, Model.DataSymbols)));
    }

    private PredictionWalk NewWalk(Table? covariates) =>
        Run(work => new PredictionWalk(Model, covariates, Top, Learn, work));

    /// <summary>Runs on the pipeline's own thread: a batch is short, and writing its rows answers Ctrl+C.</summary>
    private void Answer(IEnumerable<PredictionBatch> batches)
    {
        foreach (PredictionBatch batch in batches)
        {
            _topLayout ??= batch.Top > 0 ? SequencePredictionRow.LayoutForTop(batch.Top) : null;
            Emit(SequencePredictionRow.All(batch, _topLayout));
        }
    }
}
