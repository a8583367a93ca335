using SequenceModels.Commands.Data;
using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>A cmdlet that reads rows or the entries of a log. It has the parameters that say how they are written.</summary>
public abstract class RecordCmdlet : EngineCmdlet
{
    private protected RecordCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public object? Culture { get; set; }

    /// <param name="columns">What the cmdlet's own parameters say.</param>
    private protected virtual ImportOptions ReadOptions(ColumnOptions columns) =>
        new()
        {
            Cells = columns with { Culture = TextArguments.ReadCulture(Culture), DateFormat = DateFormat },
            Pattern = LogArguments.ReadPattern(Pattern),
        };
}
