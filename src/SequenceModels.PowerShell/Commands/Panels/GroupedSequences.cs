using SequenceModels.Panels;

namespace SequenceModels.Commands.Panels;

/// <summary>The sequences of a picture, and the panel that each belongs in.</summary>
/// <param name="Labels">Null for one panel.</param>
/// <param name="GroupName">What stands before a label in a panel's title.</param>
internal sealed record GroupedSequences(Sequence[] Sequences, object?[]? Labels, string? GroupName)
{
    private const string ClusterName = "Cluster";

    /// <param name="items">Sequences in any form, or rows of Group-Sequence, which bring their own groups.</param>
    public static GroupedSequences Read(IReadOnlyList<object?> items, object? by)
    {
        (Sequence Sequence, int Cluster)[]?[] clusters = [.. items.Select(item => MembersOf(Values.Unwrap(item)))];
        GroupedSequences input;
        if (Array.TrueForAll(clusters, members => members is not null))
        {
            var members = clusters.SelectMany(own => own!).ToArray();
            input = new(
                [.. members.Select(member => member.Sequence)],
                [.. members.Select(member => (object)member.Cluster)],
                ClusterName
            );
        }
        else
        {
            input = new(SequenceInput.Read(items.Count == 1 ? items[0] : items.ToArray()), null, null);
        }

        if (by is null)
        {
            return input;
        }

        string? name = Values.Unwrap(by) as string;
        bool isByCluster =
            Values.Elements(Values.Unwrap(by)) is [var first, ..] && Values.Unwrap(first) is ClusterMember;
        if (input.Labels is not null && ClusterName.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            return input;
        }

        string? attribute = name is null ? null : $"{name}:";
        return new(
            input.Sequences,
            PerSequenceInput.Read(by, "By", input.Sequences),
            isByCluster ? ClusterName : attribute
        );
    }

    private static (Sequence, int)[]? MembersOf(object? item) =>
        item switch
        {
            ClusterMember member => [(member.Sequence, member.Cluster)],
            SequenceCluster cluster => Array.ConvertAll(cluster.GetSequences(), sequence =>
                (sequence, cluster.Cluster)
            ),
            _ => null,
        };
}
