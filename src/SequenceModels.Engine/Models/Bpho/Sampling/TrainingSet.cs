using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>All that the likelihood needs of the training cases. Chains share it.</summary>
internal sealed class TrainingSet
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TrainingSet(PatternIndex index, RowSets rows, Cases cases, ChainHeader header, Work work)
    {
        ushort[] responses = cases.Response!.Codes;
        Rows = rows;
        Partitions = GroupPartitions.Find(index, rows, cases, work);
        GroupSizes = index.CaseCounts;
        Sizes = new double[rows.RowCount];
        Hits = new double[header.CoefficientCount];
        foreach (int row in rows.RowOf)
        {
            Sizes[row]++;
        }
        double[] inClass = new double[rows.RowCount];
        double[] buffer = new double[rows.RowCount];
        for (int k = 0, width = header.Width; k < width; k++)
        {
            work.Check();
            Array.Clear(inClass);
            for (int i = 0, code = header.FirstClass + k; i < responses.Length; i++)
            {
                if (responses[i] == code)
                {
                    inClass[rows.RowOf[i]]++;
                }
            }
            for (int group = 0; group < header.GroupCount; group++)
            {
                foreach (double count in rows.Gather(group, inClass, buffer))
                {
                    Hits[group * width + k] += count;
                }
            }
        }
    }

    public RowSets Rows { get; }

    /// <summary>The number of cases in each row.</summary>
    public double[] Sizes { get; }

    /// <summary>The number of cases that express each group.</summary>
    public int[] GroupSizes { get; }

    public GroupPartition[] Partitions { get; }

    /// <summary>For each coefficient, the cases that express its group and are in its class.</summary>
    public double[] Hits { get; }

    /// <summary>Zeros as [class][row].</summary>
    public double[][] NewPerClass(int classes) =>
        [.. Enumerable.Range(0, classes).Select(_ => new double[Rows.RowCount])];
}
