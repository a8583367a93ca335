using SequenceModels.Commands.Data;
using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>
/// A cmdlet that makes sequences of records. It has the parameters that say what a cell means, and where to cut.
/// </summary>
public abstract class SequenceReaderCmdlet : RecordCmdlet
{
    private protected SequenceReaderCmdlet() { }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Template { get; set; }

    [Parameter]
    public object?[]? Missing { get; set; }

    [Parameter]
    public SwitchParameter AsText { get; set; }

    [Parameter]
    public int? Quantile { get; set; }

    [Parameter]
    [ValidateNotNull]
    public double[]? Break { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? IdleGap { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Window { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Split { get; set; }

    private protected override ImportOptions ReadOptions(ColumnOptions columns)
    {
        ColumnOptions cells = columns with
        {
            Missing = TextArguments.ReadMissing(Missing),
            AsText = AsText,
            Binning = Binning.From(Quantile, Break),
            Cutter = CutArguments.Read(IdleGap, Window),
            Split = Split,
        };
        return base.ReadOptions(cells) with { Templates = LogArguments.ReadTemplates(Template) };
    }
}
