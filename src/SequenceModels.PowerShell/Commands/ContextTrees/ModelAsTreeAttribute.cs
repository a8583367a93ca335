using SequenceModels.Bct;
using SequenceModels.ContextTrees;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

/// <summary>
/// Lets a BCT model stand for its most probable tree. The models of other families are trees, or have none.
/// </summary>
internal sealed class ModelAsTreeAttribute : ArgumentTransformationAttribute
{
    /// <summary>Whether the parameter takes a node, so that a tree stands for its root.</summary>
    public bool AsRoot { get; set; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = Values.Unwrap(inputData);
        ContextTree? tree = (value is ModelComparison row ? row.GetModel() : value) switch
        {
            ContextTree own => own,
            BctModel bct => BestTrees.Find(bct, 1, new Work())[0],
            ISequenceModel other => throw new ArgumentTransformationMetadataException(
                $"A model of the family {other.Family} has no context tree. Fit one with New-Vlmc or New-Bct."
            ),
            _ => null,
        };

        if (tree is null)
        {
            return inputData;
        }
        return AsRoot ? new ContextNode(tree, TreeNodes.Root) : tree;
    }
}
