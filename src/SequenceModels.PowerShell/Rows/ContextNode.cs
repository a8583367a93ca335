using SequenceModels.ContextTrees;

namespace SequenceModels.Rows;

/// <summary>A node of any context tree, with an N_ and a P_ column per symbol.</summary>
public sealed class ContextNode : ColumnRow, IEquatable<ContextNode>
{
    internal ContextNode(ContextTree tree, int index)
    {
        Tree = tree;
        Index = index;
    }

    /// <summary>Oldest symbol first; empty for the root.</summary>
    public string Context => Tree.ContextText(Index);

    public int Depth => Tree.Nodes.DepthOf(Index);

    public int Count => Tree.Nodes.TotalOf(Index);

    public bool IsContext => Tree.IsContext(Index);

    internal ContextTree Tree { get; }

    internal int Index { get; }

    internal override RowLayout Layout =>
        RowLayout.For<ContextNode>(Tree.Symbols, static (declared, alphabet) =>
            declared
                .With(RowLayout.Names("N_", alphabet.Texts), (ContextNode node, int symbol) =>
                    node.Tree.Nodes.CountOf(node.Index, symbol)
                )
                .With(RowLayout.Names("P_", alphabet.Texts), (ContextNode node, int symbol) =>
                    node.Tree.Probability(node.Index, symbol)
                )
        );

    /// <summary>The symbols of the context, oldest first.</summary>
    public object[] GetSymbols() => Array.ConvertAll(Tree.Nodes.ContextOf(Index), code => Tree.ContextSymbols[code]!);

    /// <summary>Where each occurrence of the context ends, within its training sequence.</summary>
    public int[] GetPositions() => [.. Occurrences.Of(Tree, Index).Select(found => found.Position)];

    /// <summary>The sequence of each occurrence, beside <see cref="GetPositions"/>.</summary>
    public object[] GetSequenceIds() => [.. Occurrences.Of(Tree, Index).Select(found => found.SequenceId)];

    public bool Equals(ContextNode? other) =>
        other is not null && ReferenceEquals(Tree, other.Tree) && Index == other.Index;

    public override bool Equals(object? obj) => Equals(obj as ContextNode);

    public override int GetHashCode() => HashCode.Combine(Tree, Index);

    public override string ToString() => Context;
}
