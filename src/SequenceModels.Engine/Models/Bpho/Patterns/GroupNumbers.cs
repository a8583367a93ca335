namespace SequenceModels.Bpho;

/// <summary>Groups as users number them, from 1.</summary>
internal static class GroupNumbers
{
    /// <summary>The indices from 0 of the groups that -Group names; all of them when it is null.</summary>
    public static int[] Select(int[]? numbers, int groupCount) =>
        numbers is null
            ? [.. Enumerable.Range(0, groupCount)]
            : Array.ConvertAll(numbers, number => IndexOf(number, groupCount));

    private static int IndexOf(int number, int groupCount) =>
        number >= 1 && number <= groupCount
            ? number - 1
            : throw Fault.Argument(
                "GroupNotFound",
                $"There is no group {number}: the groups run from 1 to {groupCount}. Get-BphoPattern lists them."
            );
}
