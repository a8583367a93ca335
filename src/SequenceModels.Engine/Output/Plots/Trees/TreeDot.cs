using System.Text;
using SequenceModels.ContextTrees;

namespace SequenceModels.Plots;

/// <summary>Writes a context tree in Graphviz's DOT language.</summary>
internal static class TreeDot
{
    public static string Write(TreeCut cut, string? title)
    {
        ContextTree tree = cut.Tree;
        var dot = new StringBuilder("digraph ContextTree {\n");
        dot.Append("  graph [rankdir=LR, nodesep=0.12, labelloc=t, fontname=Helvetica, label=")
            .Append(Quote([title ?? TreePlot.Title, cut.Note.Trim()]))
            .Append("];\n");
        dot.Append("  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica, fontsize=11];\n");
        dot.Append("  edge [arrowhead=none, color=gray40];\n");
        foreach (int node in cut.Shown)
        {
            string label = Quote([
                cut.LabelOf(node, 80),
                cut.CountOf(node),
                TreeDrawing.Summary(tree, node),
                .. tree.NotesOn(node),
            ]);
            dot.Append(
                Invariant($"  n{node} [label={label}{(tree.IsContext(node) ? ", fillcolor=\"#E3F0F8\"" : "")}];\n")
            );
            if (node != cut.Top)
            {
                dot.Append(Invariant($"  n{tree.Nodes.ParentOf(node)} -> n{node};\n"));
            }
        }
        return dot.Append("}\n").ToString();
    }

    // Graphviz acts on backslash sequences such as \N, and on HTML entities, even in a quoted label.
    private static string Quote(IEnumerable<string> lines) =>
        '"'
        + string.Join(
            "\\n",
            lines
                .Where(line => line != "")
                .Select(line =>
                    new StringBuilder(PlotStyle.Plain(PlotStyle.Label(line, 200)))
                        .Replace("\\", "\\\\")
                        .Replace("\"", "\\\"")
                        .Replace("&", "&amp;")
                )
        )
        + '"';
}
