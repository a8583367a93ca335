using System.Text;
using SequenceModels.ContextTrees;
using SequenceModels.Models;
using SequenceModels.Plots;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Plots;

[Cmdlet(VerbsData.Export, "SequencePlot", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportSequencePlotCommand : FileWriterCmdlet
{
    private readonly List<object?> _items = [];
    private string _extension = "";

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter]
    public PlotKind? Kind { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    [ValidateRange(400, 10_000)]
    public int? Width { get; set; }

    [Parameter]
    [ValidateRange(200, 10_000)]
    public int? Height { get; set; }

    [Parameter]
    [ValidateRange(1, 10_000)]
    public int MaxNodes { get; set; } = 50;

    [Parameter]
    [ValidateRange(0, 10_000)]
    public int MaxDepth { get; set; } = 8;

    private PlotOptions Options => new(Title, Width, Height);

    // A wrong name is reported before the commands that feed this one have spent their time.
    private protected override void Begin()
    {
        _extension = System.IO.Path.GetExtension(TargetPath).ToLowerInvariant();
        if (_extension is not (".svg" or ".html" or ".htm" or ".dot" or ".gv"))
            throw Fault.Argument("UnknownPlotFormat", $"'{TargetPath}' does not name a format. End it in .svg or .html, or for a tree in .dot.");
        AtomicFile.RequireWritable(TargetPath, NoClobber);
    }

    private protected override void Process() => _items.AddRange((Values.Elements(Values.Unwrap(InputObject)) ?? [InputObject]).Where(item => Values.Unwrap(item) is not null));

    private protected override void End()
    {
        if (_items.Count == 0) throw PlotData.NoData();
        object first = Values.Unwrap(_items[0])!;
        if (first is ContextTree or ContextNode or ISequenceModel && _items.Count > 1) throw PlotInput.OneAtATime(_items.Count, first is ContextNode ? "nodes" : "trees or models");
        string text = first switch
        {
            ContextTree or ISequenceModel when Kind == PlotKind.Tuning => DrawRows(CandidatesOf(first)),
            ContextTree tree => DrawTree(tree, TreeNodes.Root),
            ContextNode node => DrawTree(node.Tree, node.Index),
            _ => DrawRows(_items),
        };
        WriteFile((stream, _) => stream.Write(Encoding.UTF8.GetBytes(text)));
    }

    private static object?[] CandidatesOf(object model) => Values.Elements(PSObject.AsPSObject(model).Properties["Candidates"]?.Value) is [_, ..] candidates ? candidates
        : throw Fault.Argument("KindMismatch", $"-Kind Tuning needs a tuned model, as from Optimize-Vlmc, Optimize-Covlmc, or New-Hmm with several -StateCount.");

    private string DrawRows(IReadOnlyList<object?> rows)
    {
        PlotData data = PlotInput.Read(rows, () => Stopping);
        return Format(RowPlots.Draw(data, Kind, Options with { Columns = Property is null ? null : PlotInput.Match(data, Property) }));
    }

    private string DrawTree(ContextTree tree, int top)
    {
        if (Kind is not (null or PlotKind.Tree))
            throw Fault.Argument("KindMismatch", $"A tree is drawn as -Kind Tree or Tuning. For -Kind {Kind}, give the rows of the cmdlet that computes it.");
        var cut = new TreeCut(tree, top, MaxNodes, MaxDepth);
        return _extension is ".dot" or ".gv" ? TreeDot.Write(cut, Title) : Format(TreePlot.Draw(cut, Title));
    }

    private string Format(Picture picture) => _extension switch
    {
        ".svg" => picture.ToSvg(),
        ".html" or ".htm" => picture.ToHtml(),
        _ => throw Fault.Argument("UnknownPlotFormat", $"Only a tree can be written as {_extension}. End the name in .svg or .html."),
    };
}
