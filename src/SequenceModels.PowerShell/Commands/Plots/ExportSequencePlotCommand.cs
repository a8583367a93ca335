using System.Text;
using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.ChangePoints;
using SequenceModels.Commands.Panels;
using SequenceModels.ContextTrees;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Panels;
using SequenceModels.Plots;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Plots;

[Cmdlet(VerbsData.Export, "SequencePlot", SupportsShouldProcess = true, DefaultParameterSetName = Piped)]
[OutputType(typeof(void))]
public sealed class ExportSequencePlotCommand : FileWriterCmdlet
{
    // In this set the file's name is the first argument. No input to draw is a single string, so the two are told
    // apart.
    private const string Piped = nameof(Piped);

    private readonly List<object?> _items = [];
    private string _extension = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Piped)]
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(LiteralPath))]
    [AllowNull]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = Piped)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string? Path { get; set; }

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

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? By { get; set; }

    private PlotOptions Options => new(Title, Width, Height);

    // A wrong name is reported before the commands that feed this one have spent their time.
    private protected override void Begin()
    {
        _extension = System.IO.Path.GetExtension(TargetPath).ToLowerInvariant();
        if (_extension is not (".svg" or ".html" or ".htm" or ".dot" or ".gv"))
        {
            throw Fault.Argument(
                "UnknownPlotFormat",
                $"'{TargetPath}' does not name a format. End it in .svg or .html, or for a tree in .dot."
            );
        }
        AtomicFile.RequireWritable(TargetPath, NoClobber);
    }

    private protected override void Process()
    {
        object? value = Values.Unwrap(InputObject);
        if (Kind is PlotKind.Index or PlotKind.Distribution && Values.Elements(value) is { } parts && AreSymbols(parts))
        {
            // An array of symbols is one sequence, and its nulls are gaps.
            _items.Add(value);
        }
        else if (Values.Elements(value) is { } items)
        {
            _items.AddRange(items.Select(Keep).OfType<object>());
        }
        else if (value is not null)
        {
            _items.Add(Keep(InputObject));
        }
    }

    private protected override void End()
    {
        if (_items.Count == 0)
        {
            throw PlotData.NoData();
        }
        object first = Values.Unwrap(_items[0])!;
        if (first is ContextTree or ContextNode or ISequenceModel or BphoModel or HmmSojourn && _items.Count > 1)
        {
            throw PlotInput.OneAtATime(_items.Count, first is ContextNode ? "nodes" : "trees or models");
        }
        bool areSequences =
            first is Sequence or ClusterMember or SequenceCluster
            || (
                Kind is PlotKind.Index or PlotKind.Distribution
                && (first is string || Values.Elements(first) is not null)
            );
        if (By is not null && !areSequences)
        {
            throw Fault.Argument(
                "KindMismatch",
                $"-By parts sequences into panels, and the input is a {Values.TypeName(first)}. Leave it out."
            );
        }

        string text = first switch
        {
            _ when areSequences => DrawSequences(),
            ContextTree or ISequenceModel when Kind == PlotKind.Tuning => DrawRows(CandidatesOf(first)),
            ContextTree tree => DrawTree(tree, TreeNodes.Root),
            ContextNode node => DrawTree(node.Tree, node.Index),
            BctModel model => DrawTree(Run(work => BestTrees.Find(model, 1, work).First()), TreeNodes.Root),
            BphoModel model => DrawRows([.. BphoChainRow.All(model, [], [], new SampleWindow(0, 1, int.MaxValue))]),
            HmmModel model => DrawHmm(model),
            HmmSojourn sojourn when Kind is null or PlotKind.Sojourn => Format(
                SojournPlot.Draw(sojourn.Probability, Options).ToPicture()
            ),
            SequenceChange when Kind is null or PlotKind.ChangePoint => DrawChanges(),
            _ => DrawRows(_items),
        };
        WriteFile((stream, _) => stream.Write(Encoding.UTF8.GetBytes(text)));
    }

    // A wrapper may hold added properties, but for our own rows it would only multiply the memory.
    private static object? Keep(object? item) => Values.Unwrap(item) is null or ColumnRow ? Values.Unwrap(item) : item;

    private static bool AreSymbols(object?[] items) =>
        items.Length > 0 && items.All(item => Values.TryScalar(item, out _));

    private static object?[] CandidatesOf(object model) =>
        Values.Elements(PSObject.AsPSObject(model).Properties["Candidates"]?.Value) is [_, ..] candidates
            ? candidates
            : throw Fault.Argument(
                "KindMismatch",
                $"-Kind Tuning needs a tuned model, as from Optimize-Vlmc, Optimize-Covlmc, "
                    + $"or New-Hmm with several -StateCount."
            );

    private string DrawRows(IReadOnlyList<object?> rows)
    {
        if (rows.Count == 0)
        {
            throw PlotData.NoData();
        }
        PlotData data = PlotInput.Read(rows, () => Stopping);
        return Format(
            RowPlots.Draw(
                data,
                Kind,
                Options with
                {
                    Columns = Property is null ? null : PlotInput.Match(data.Names, Property),
                }
            )
        );
    }

    private string DrawSequences()
    {
        if (Kind is not (null or PlotKind.Index or PlotKind.Distribution))
        {
            throw WrongKind("A collection of sequences", "Index or Distribution");
        }

        var (sequences, labels, groupName) = GroupedSequences.Read(_items, By);
        return Run(work =>
        {
            Corpus corpus = Corpus.ForFitting(sequences, null, work);
            return Format(
                CollectionPlot.Draw(corpus, Kind ?? PlotKind.Index, labels, groupName, Options, work).ToPicture()
            );
        });
    }

    private string DrawChanges()
    {
        SequenceChange[] changes = [.. _items.Select(Values.Unwrap).OfType<SequenceChange>()];
        if (changes.Length < _items.Count)
        {
            return DrawRows(_items);
        }
        string[] names =
        [
            .. changes
                .SelectMany(change => change.Source.Columns)
                .Select(column => column.Name)
                .OfType<string>()
                .Distinct(),
        ];
        string[]? columns = Property is null || names.Length == 0 ? null : PlotInput.Match(names, Property);
        return Format(SegmentPlot.Draw(changes, Options with { Columns = columns }).ToPicture());
    }

    private string DrawTree(ContextTree tree, int top)
    {
        if (Kind is not (null or PlotKind.Tree))
        {
            throw WrongKind("A tree", "Tree or Tuning");
        }
        var cut = new TreeCut(tree, top, MaxNodes, MaxDepth);
        return _extension is ".dot" or ".gv" ? TreeDot.Write(cut, Title) : Format(TreePlot.Draw(cut, Title));
    }

    private string DrawHmm(HmmModel model) =>
        (Kind ?? (model.Training is null ? PlotKind.Sojourn : PlotKind.State)) switch
        {
            PlotKind.Sojourn => Format(SojournPlot.Draw(model, Options).ToPicture()),
            PlotKind.Convergence when model.History is [_, ..] history => Format(
                FitPlots.Convergence(history, Options).ToPicture()
            ),
            PlotKind.Convergence => throw Fault.Argument(
                "KindMismatch",
                $"This HMM was not fitted, so it has no iterations to draw. Fit it with New-Hmm."
            ),
            PlotKind.State => DrawStates(model, DecodingMethod.Viterbi),
            PlotKind.Probability => DrawStates(model, DecodingMethod.Smoothed),
            _ => throw WrongKind("An HMM", "State, Probability, Sojourn, Convergence or Tuning"),
        };

    private string DrawStates(HmmModel model, DecodingMethod method) =>
        model.Training is { } data
            ? DrawRows([Run(work => new HmmPredictionTable(new StateTable(model, data, method, work)))])
            : throw Fault.Argument(
                "KindMismatch",
                $"This HMM holds no data to draw. Give the rows of Get-HmmPrediction -Sequence."
            );

    private SequenceModelException WrongKind(string what, string kinds) =>
        Fault.Argument(
            "KindMismatch",
            $"{what} is drawn as -Kind {kinds}. For -Kind {Kind}, give the rows of the cmdlet that computes it."
        );

    private string Format(Picture picture) =>
        _extension switch
        {
            ".svg" => picture.ToSvg(),
            ".html" or ".htm" => picture.ToHtml(),
            _ => throw Fault.Argument(
                "UnknownPlotFormat",
                $"Only a tree can be written as {_extension}. End the name in .svg or .html."
            ),
        };
}
