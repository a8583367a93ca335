using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>All that the likelihood needs of the training cases. Chains share it.</summary>
internal sealed class TrainingSet
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TrainingSet(RowSets rows, ushort[] responses, ChainHeader header, Work work)
    {
        Rows = rows;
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

    /// <summary>For each coefficient, the cases that express its group and are in its class.</summary>
    public double[] Hits { get; }
}
