using SequenceModels.Bct;
using SequenceModels.Models;

namespace SequenceModels.Commands.Bct;

/// <summary>
/// A cmdlet that predicts and learns in turn. When the alphabet is fixed, it answers each piped symbol as it arrives.
/// </summary>
public abstract class PrequentialCmdlet : BctFitCmdlet
{
    private const int OnlySequence = 1;

    private readonly List<ushort> _head = [];
    private readonly HashSet<string> _unknown = new(StringComparer.Ordinal);
    private bool? _streams;
    private SymbolCoder? _coder;
    private Scorer? _scorer;
    private ScoringSession? _session;
    private string? _first;
    private int _position;

    private protected PrequentialCmdlet() { }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Depth))]
    public override int Depth { get; set; }

    [Parameter(Mandatory = true, Position = 2, ParameterSetName = nameof(Depth))]
    [Alias("train_size")]
    public int TrainSize { get; set; }

    [Parameter(Position = 3, ParameterSetName = nameof(Depth))]
    public override double? Beta { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>Works out a row per position, or under -Raw one table. The rows may be made as they are read.</summary>
    private protected abstract IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    );

    /// <summary>
    /// The same from the scorer, for data that streams or whose first symbols need the model's starts.
    /// </summary>
    private protected abstract IEnumerable<object> Answer(ScoredBatch batch, Work work);

    /// <summary>Forgets what runs on from batch to batch, before the data is scored under another model.</summary>
    private protected virtual void StartAnswers() { }

    /// <summary>How many numbers a row holds.</summary>
    private protected virtual int RowWidth(Alphabet alphabet) => 1;

    private protected sealed override void Execute() => AnswerAll(ReadSequences(FixedAlphabet));

    private protected virtual void AnswerAll(Sequence[] sequences)
    {
        if (Model is { Starts.AreSeveral: true } or { IsSession: true })
        {
            ScoreEach(sequences, Model);
            return;
        }
        var (prequential, stretches) = Run(work => Start(sequences, work), ThrottleLimit);
        // Rows leave in batches, so that memory does not grow with the positions times the alphabet.
        int rows = Math.Clamp((1 << 20) / RowWidth(prequential.Alphabet), 1, 1 << 16);
        foreach (CodesToPredict[] batch in Raw ? [stretches] : Prequential.Batches(stretches, rows))
        {
            Emit(Run(work => Answer(prequential, batch, work), ThrottleLimit));
        }
    }

    private protected sealed override void Collect(object? item)
    {
        bool isScalar = Values.TryScalar(item, out object? scalar);
        // Text that is no symbol may be a whole sequence, which only the end of the input can show.
        _streams ??=
            !Raw
            && isScalar
            && FixedAlphabet is not null
            && (scalar is not string text || FixedAlphabet.IndexOf(text) >= 0);
        if (_streams is true)
        {
            if (!isScalar)
            {
                throw Fault.Data(
                    "NotASymbol",
                    $"Element {_position + 1} is a {Values.TypeName(item)} among single symbols. "
                        + $"Pipe either symbols or whole sequences."
                );
            }
            Step(scalar);
            return;
        }
        // A second item shows that the text was meant as a symbol; a live log must not wait for its end to hear so.
        if (_position++ == 0)
        {
            _first = Raw || FixedAlphabet is null ? null : scalar as string;
        }
        else if (_first is not null)
        {
            _streams = true;
            _position = 0;
            DropCollected();
            Step(_first);
            Collect(item);
            return;
        }
        base.Collect(item);
    }

    private protected sealed override void End()
    {
        if (_streams is true && Model is null)
        {
            Prequential.RequireTrainSize(TrainSize, Depth, _position);
        }
        if (_scorer?.Coder!.End is not null)
        {
            AnswerOne(_scorer.StepEnd(_session!, ScoreDetail.Distribution));
        }
        base.End();
    }

    /// <summary>The data, once -Depth and -TrainSize are known to suit it.</summary>
    private protected Corpus CheckedCorpus(Sequence[] sequences, Work work)
    {
        Corpus corpus = Corpus.ForFitting(sequences, FixedAlphabet, work);
        BctFitter.RequireLongerThan(Depth, corpus);
        Prequential.RequireTrainSize(TrainSize, Depth, sequences.Max(sequence => sequence.Length));
        return corpus;
    }

    private (Prequential, CodesToPredict[]) Start(Sequence[] sequences, Work work) =>
        Model is null
            ? Prequential.AfterTraining(CheckedCorpus(sequences, work), Depth, Beta, TrainSize, work)
            : Prequential.AfterModel(Model, Corpus.Encode(sequences, Model.Symbols), Independent, work);

    private void ScoreEach(Sequence[] sequences, BctModel model)
    {
        var scorer = Run(
            work =>
            {
                SymbolPredictor predictor = LearningPredictor.After(model, null, work);
                return new Scorer(() => predictor, new SymbolCoder(model.Symbols, isSession: model.IsSession));
            },
            ThrottleLimit
        );
        int rows = Raw ? int.MaxValue : Math.Clamp((1 << 20) / model.Symbols.Count, 1, 1 << 16);
        StartAnswers();
        var walk = new BatchWalk(scorer, sequences, rows);
        do
        {
            Emit(Run(work => Answer(walk.Next(work), work), ThrottleLimit));
        } while (!walk.IsDone);
    }

    /// <summary>Runs on the pipeline's own thread: a step is far shorter than starting another.</summary>
    private void Step(object? label)
    {
        _coder ??= new SymbolCoder(Model?.Symbols ?? FixedAlphabet!, AllowUnknown, Model is { IsSession: true });
        Limits.RequireLength(_position + 1L);
        _position++;
        if (_position == 1 && Model is null)
        {
            Prequential.RequireTrainSize(TrainSize, Depth, null);
        }
        if (_position <= TrainSize)
        {
            _head.Add((ushort)_coder.Encode(label, OnlySequence, _position));
            return;
        }
        if (_scorer is null)
        {
            SymbolPredictor predictor = Run(StartLearning, ThrottleLimit);
            _scorer = new Scorer(() => predictor, _coder);
            _session = _scorer.Open(OnlySequence);
            _head.ForEach(_ => _session.Advance());
        }
        ScoredEvent scored = _scorer.Step(_session!, label, ScoreDetail.Distribution);
        if (scored.Code == SymbolCoder.Unknown)
        {
            string text = Symbol.Text(label!);
            if (_unknown.Add(text))
            {
                WriteWarning(
                    SafeText.Escape($"The model lacks '{SafeText.Shorten(text)}', which is passed over as a gap.")
                );
            }
            scored = scored with { Code = Symbol.Gap, Surprise = double.NaN };
        }
        AnswerOne(scored);
    }

    private void AnswerOne(ScoredEvent scored)
    {
        var batch = new ScoredBatch(_coder!.Alphabet, 1);
        batch.Add(_session!, scored, _scorer!.Prediction);
        Emit(Answer(batch, new Work(threads: 1)));
    }

    private SymbolPredictor StartLearning(Work work)
    {
        if (Model is not null)
        {
            return LearningPredictor.After(Model, Model.PastOf(1, Independent), work);
        }
        Corpus head = new Windows([.. _head]).AsCorpus(FixedAlphabet!);
        var (prequential, rest) = Prequential.AfterTraining(head, Depth, Beta, TrainSize, work);
        return prequential.AsPredictor(rest[0]);
    }
}
