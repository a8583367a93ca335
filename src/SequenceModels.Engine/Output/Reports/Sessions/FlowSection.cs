using System.Text;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Draws the normal flow as SVG, from top to bottom. MSAGL places the boxes and routes the arrows.</summary>
internal static class FlowSection
{
    // Of the fixed-width font that the style sheet gives the boxes.
    private const double CharacterWidth = 7.3;
    private const double LineHeight = 15;
    private const int LineLength = 30;
    private const int LongestName = 110;
    private const double Padding = 8;
    private const double ArrowLength = 8;

    // In a narrow window the picture shrinks to this share of its size, and then scrolls.
    private const double LeastScale = 0.7;

    public static string Write(NormalFlow flow)
    {
        FlowStep[] steps = flow.MainSteps();
        if (steps.Length == 0)
        {
            return "";
        }
        GeometryGraph graph = LayOut(steps);
        Rectangle box = graph.BoundingBox;
        box.Pad(Padding);
        double shown = (double)steps.Sum(step => step.Count) / flow.StepCount;
        var html = new StringBuilder("<section id=\"flow\"><h2>The normal flow</h2>");
        html.Append(
            Invariant(
                $"<p class=\"note\">The commonest steps of {Count(flow.SessionCount, "normal session")}: "
                    + $"{Percent(shown)} "
                    + $"of all that they take. An arrow says how often its event comes next.</p>"
                    + $"<p id=\"path\" role=\"status\"></p>"
                    + $"<div class=\"picture\" tabindex=\"0\" role=\"group\" aria-label=\"The normal flow\">"
                    + $"<svg viewBox=\"{box.Left:0} {-box.Top:0} {box.Width:0} {box.Height:0}\" "
                    + $"style=\"max-width:{box.Width:0}px;min-width:{LeastScale * box.Width:0}px\">\n"
            )
        );
        html.AppendJoin('\n', graph.Edges.Select(edge => DrawStep(edge, steps[0].Count)));
        html.AppendJoin('\n', graph.Nodes.Select(node => DrawNode(node, flow.SessionCount)));
        return html.Append("</svg></div></section>").ToString();
    }

    private static GeometryGraph LayOut(FlowStep[] steps)
    {
        FlowNode[] events = [.. steps.SelectMany(step => new[] { step.From, step.To }).Distinct()];
        var names = new NameShortener(events.Select(item => item.Name));
        var graph = new GeometryGraph();
        var nodes = new Dictionary<FlowNode, Node>();
        // MSAGL turns cycles round in the order of the nodes, so the start goes first.
        foreach (FlowNode item in events.OrderByDescending(item => item.IsMarker && item.Steps > 0))
        {
            string[] lines = Wrap(names.Fit(item.Name, LongestName));
            double width = Math.Max(3, lines.Max(Columns)) * CharacterWidth + 2 * Padding;
            ICurve outline = CurveFactory.CreateRectangle(width, lines.Length * LineHeight + 1.5 * Padding, default);
            nodes[item] = new Node(outline, new NodeText(item, lines));
            graph.Nodes.Add(nodes[item]);
        }
        foreach (FlowStep step in steps)
        {
            var edge = new Edge(nodes[step.From], nodes[step.To]) { UserData = step };
            edge.Weight = 1 + (int)(9 * step.Count / steps[0].Count);
            edge.EdgeGeometry.TargetArrowhead = new Arrowhead { Length = ArrowLength };
            edge.Label = new Label((ShareOf(step).Length + 1) * CharacterWidth, LineHeight - 3, edge);
            graph.Edges.Add(edge);
        }
        var settings = new SugiyamaLayoutSettings
        {
            LayerSeparation = 12,
            NodeSeparation = 16,
            MinNodeHeight = 12,
        };
        new LayeredLayout(graph, settings).Run();
        graph.UpdateBoundingBox();
        return graph;
    }

    private static string ShareOf(FlowStep step)
    {
        double share = (double)step.Count / step.From.Steps;
        return share switch
        {
            < 0.01 => "<1%",
            < 0.1 => Percent(Math.Round(share, 2)),
            _ => Percent(share),
        };
    }

    /// <summary>East Asian characters take the room of two.</summary>
    private static int Columns(string line) => line.Sum(character => character is >= '\u2E80' and < '\uD800' ? 2 : 1);

    private static string[] Wrap(string name)
    {
        var lines = new List<string>();
        string rest = name;
        while (rest.Length > LineLength)
        {
            int end = rest.LastIndexOfAny([' ', '.', '/', '_', '-', ':'], LineLength - 1) + 1;
            if (end < LineLength / 3)
            {
                end = char.IsLowSurrogate(rest[LineLength]) ? LineLength - 1 : LineLength;
            }
            lines.Add(rest[..end].TrimEnd());
            rest = rest[end..];
        }
        return [.. lines, rest];
    }

    private static string DrawNode(Node node, long sessionCount)
    {
        (FlowNode item, string[] lines) = (NodeText)node.UserData;
        Rectangle box = node.BoundingBox;
        double firstLine = -box.Center.Y - (lines.Length - 1) * LineHeight / 2;
        IEnumerable<string> texts = lines.Select(
            (line, i) =>
                Invariant($"<text x=\"{box.Center.X:0.#}\" y=\"{firstLine + i * LineHeight:0.#}\">{Html(line)}</text>")
        );
        return Invariant(
            $"<g class=\"{(item.IsMarker ? "marker" : "event")}\" data-key=\"{KeyOf(item)}\">"
                + $"<title>{Html(item.Name)}: in {Percent((double)item.Sessions / sessionCount)} of the "
                + $"sessions</title>"
                + $"<rect x=\"{box.Left:0.#}\" y=\"{-box.Top:0.#}\" width=\"{box.Width:0.#}\" "
                + $"height=\"{box.Height:0.#}\" rx=\"{(item.IsMarker ? 13 : 4)}\"/>{string.Concat(texts)}</g>"
        );
    }

    private static string DrawStep(Edge edge, long highestCount)
    {
        var step = (FlowStep)edge.UserData;
        Point end = edge.Curve.End;
        Point tip = edge.EdgeGeometry.TargetArrowhead.TipPosition;
        Point side = (tip - end).Rotate90Ccw() / 2;
        double thickness = 0.8 + 2.4 * Math.Sqrt((double)step.Count / highestCount);
        return Invariant(
            $"<g class=\"step\" data-from=\"{KeyOf(step.From)}\" data-to=\"{KeyOf(step.To)}\">"
                + $"<title>{Html(step.From.Name)} → {Html(step.To.Name)}: "
                + $"{Count(step.Count, "time")}</title>"
                + $"<path d=\"M{At(edge.Curve.Start)}{PathOf(edge.Curve)}\" stroke-width=\"{thickness:0.#}\"/>"
                + $"<polygon points=\"{At(tip)} {At(end + side)} {At(end - side)}\"/>"
                + $"<text x=\"{edge.Label.Center.X:0.#}\" "
                + $"y=\"{-edge.Label.Center.Y:0.#}\">{Html(ShareOf(step))}</text></g>"
        );
    }

    /// <summary>How flow.js knows a box. An event may be called "start" too.</summary>
    private static string KeyOf(FlowNode item) => item.IsMarker ? item.Name : $":{Html(item.Name)}";

    private static string PathOf(ICurve curve) =>
        curve switch
        {
            Curve whole => string.Concat(whole.Segments.Select(PathOf)),
            CubicBezierSegment bend => $"C{At(bend.B(1))} {At(bend.B(2))} {At(bend.B(3))}",
            LineSegment => $"L{At(curve.End)}",
            _ => string.Concat(
                Enumerable
                    .Range(1, 8)
                    .Select(i => $"L{At(curve[curve.ParStart + (curve.ParEnd - curve.ParStart) * i / 8])}")
            ),
        };

    // MSAGL's y axis points up, and SVG's down.
    private static string At(Point point) => Invariant($"{point.X:0.#},{-point.Y:0.#}");

    private sealed record NodeText(FlowNode Item, string[] Lines);
}
