using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that trains and then predicts.</summary>
public abstract class BphoRunCmdlet : BphoTrainCmdlet
{
    private protected BphoRunCmdlet() { }

    [Parameter]
    [Alias("iter_b")]
    [ValidateRange(0, int.MaxValue)]
    public int BurnIn { get; set; } = SampleWindow.Default.BurnIn;

    [Parameter]
    [Alias("forward")]
    [ValidateRange(1, int.MaxValue)]
    public int Thin { get; set; } = SampleWindow.Default.Thin;

    [Parameter]
    [Alias("iters_pred", "samplesize")]
    [ValidateRange(0, int.MaxValue)]
    public int SampleCount { get; set; } = SampleWindow.Default.Count;

    [Parameter]
    [Alias("pred_file")]
    [EmptyMeansDefault]
    public string? PredictionFile { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <summary>Runs, writes the prediction file, and emits rows or the -Raw table.</summary>
    private protected void Predict<TRow>(
        BphoOptions options,
        Func<SampleWindow, Work, BphoResult> run,
        Func<RowPlace, TRow> createRow,
        Func<BphoResult, Work, PredictionTable> createTable
    )
        where TRow : PredictionRow
    {
        string? path = options.Files.PredictionFile;
        if (path is not null)
        {
            AtomicFile.RequireWritable(path, NoClobber);
        }
        BphoResult result = Run(work => run(new SampleWindow(BurnIn, Thin, SampleCount), work), ThrottleLimit);
        var (compression, training, prediction) = result.Times;
        WriteVerbose(
            Invariant(
                $"With -Seed {result.Seed}: compression {compression:0.000} s, training {training:0.000} s, "
                    + $"prediction {prediction:0.000} s."
            )
        );
        IEnumerable<TRow> rows = PredictionRow.All(result.Predictions, createRow);
        if (path is not null)
        {
            Save(rows, path);
        }
        if (Raw)
        {
            WriteObject(Run(work => createTable(result, work), ThrottleLimit));
        }
        else
        {
            Emit(rows);
        }
    }

    /// <summary>A failure here does not end the cmdlet, so that the predictions of a long run still come out.</summary>
    private void Save(IEnumerable<PredictionRow> rows, string path)
    {
        IReadOnlyList<Column> columns = rows.First().Layout.Columns;
        try
        {
            Run(work =>
            {
                SequenceModels.Bpho.PredictionFile.Write(
                    path,
                    NoClobber,
                    rows.Select(row => columns.Select(column => column.Read(row)))
                        .Prepend(columns.Select(column => column.Name)),
                    work
                );
                return path;
            });
        }
        catch (SequenceModelException error)
        {
            WriteError(Errors.ToRecord(error, path));
        }
    }
}
