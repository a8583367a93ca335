using System.Collections.Specialized;
using SequenceModels.Panels;

namespace SequenceModels.Commands.Panels;

/// <summary>
/// Lets the rows of Group-Sequence -Summary stand for a table of models, by the numbers of the clusters.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ClusterModelsAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object?[] items = [.. (Values.Elements(Values.Unwrap(inputData)) ?? [inputData]).Select(Values.Unwrap)];
        if (items.Length == 0 || !items.All(item => item is SequenceCluster))
        {
            return inputData;
        }

        var table = new OrderedDictionary();
        foreach (SequenceCluster cluster in items.Cast<SequenceCluster>())
        {
            if (table.Contains(cluster.Cluster))
            {
                throw new ArgumentTransformationMetadataException(
                    Invariant($"Cluster {cluster.Cluster} is given twice. Give the rows of one call of Group-Sequence.")
                );
            }

            table.Add(cluster.Cluster, cluster);
        }

        return table;
    }
}
