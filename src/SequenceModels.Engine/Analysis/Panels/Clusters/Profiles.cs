using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>
/// Each sequence as a sparse vector of length 1 over its symbols and pairs. Geometry on these gives the mixture its
/// starts.
/// </summary>
internal sealed class Profiles
{
    // Enough for the sign of a leading component, which only has to be a start.
    private const int PowerSteps = 30;

    private const int MostMeansSteps = 15;

    private readonly Member[] _members;
    private readonly (int Feature, float Value)[][] _vectors;
    private readonly int _featureCount;

    /// <param name="byRarity">
    /// TF-IDF weights, which stress rare symbols. Otherwise the square roots of the shares.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Profiles(StepBags bags, bool byRarity)
    {
        _members = bags.Members;
        _vectors = new (int, float)[_members.Length][];

        var featureOf = new int[bags.NodeCount];
        var lastRow = new int[bags.NodeCount];
        Array.Fill(lastRow, -1);
        var holders = new List<double>();
        var vector = new List<(int, float)>();
        for (int row = 0; row < _vectors.Length; row++)
        {
            void Note(int node, float count)
            {
                if (lastRow[node] < 0)
                {
                    featureOf[node] = holders.Count;
                    holders.Add(0);
                }

                if (lastRow[node] != row)
                {
                    lastRow[node] = row;
                    holders[featureOf[node]] += _members[row].Copies;
                    vector.Add((featureOf[node], count));
                }
            }

            vector.Clear();
            foreach (BagStep step in bags[row])
            {
                Note(step.Gram0, step.OwnGram0);
                Note(step.Gram1, step.OwnGram1);
            }

            _vectors[row] = [.. vector];
        }

        _featureCount = holders.Count;
        double total = _members.Sum(member => (double)member.Copies);
        double[] scales = [.. holders.Select(count => byRarity ? 1 + Math.Log((1 + total) / (1 + count)) : 1)];
        foreach (var counts in _vectors)
        {
            Scale(counts, scales);
        }
    }

    /// <summary>Parts some rows by the sign of their first principal component. The labels are 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Halve(int[] rows, Rng random)
    {
        double[] sides = Array.ConvertAll(rows, _ => random.NextNormal());
        var direction = new double[_featureCount];
        for (int step = 0; step < PowerSteps; step++)
        {
            Standardize(rows, sides);
            Array.Clear(direction);
            for (int i = 0; i < rows.Length; i++)
            {
                AddTo(direction, rows[i], sides[i] * _members[rows[i]].Copies);
            }

            for (int i = 0; i < rows.Length; i++)
            {
                sides[i] = Dot(direction, rows[i]);
            }
        }

        Standardize(rows, sides);
        return Array.ConvertAll(sides, side => side > 0 ? 0 : 1);
    }

    /// <summary>Spherical k-means from given labels. Returns how near the rows are to their centres, in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MoveToMeans(int[] labels, int clusterCount, Work work)
    {
        double nearness = 0;
        var dots = new double[clusterCount];
        for (int step = 0; step < MostMeansSteps; step++)
        {
            work.Check();
            double[][] centres = Centres(labels, clusterCount);
            bool hasMoved = false;
            nearness = 0;
            for (int row = 0; row < labels.Length; row++)
            {
                for (int cluster = 0; cluster < clusterCount; cluster++)
                {
                    dots[cluster] = Dot(centres[cluster], row);
                }

                int nearest = Arrays.ArgMax(dots);
                hasMoved |= nearest != labels[row];
                labels[row] = nearest;
                nearness += _members[row].Copies * dots[nearest];
            }

            if (!hasMoved)
            {
                break;
            }
        }

        return nearness;
    }

    /// <summary>
    /// Labels by the nearest of some rows, each drawn to be far from those before it, as in k-means++.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Scatter(int clusterCount, Rng random)
    {
        var labels = new int[_vectors.Length];
        var nearness = new double[labels.Length];
        double[] chances = Array.ConvertAll(_members, member => (double)member.Copies);
        var centre = new double[_featureCount];
        for (int cluster = 0; cluster < clusterCount; cluster++)
        {
            Array.Clear(centre);
            AddTo(centre, random.NextIndex(chances), 1);
            for (int row = 0; row < labels.Length; row++)
            {
                double dot = Dot(centre, row);
                if (dot > nearness[row])
                {
                    nearness[row] = dot;
                    labels[row] = cluster;
                    chances[row] = _members[row].Copies * Math.Max(0, 1 - dot);
                }
            }
        }

        return labels;
    }

    /// <summary>For each cluster, the row that is nearest to its centre.</summary>
    public int[] MostCentral(int[] labels, int clusterCount)
    {
        double[][] centres = Centres(labels, clusterCount);
        var central = new int[clusterCount];
        var nearness = new double[clusterCount];
        foreach (var (row, cluster) in labels.Index())
        {
            double dot = Dot(centres[cluster], row);
            if (dot > nearness[cluster])
            {
                nearness[cluster] = dot;
                central[cluster] = row;
            }
        }

        return central;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(Span<(int Feature, float Value)> vector, double[] scales)
    {
        double squares = 0;
        foreach (ref var cell in vector)
        {
            cell.Value = (float)(Math.Sqrt(cell.Value) * scales[cell.Feature]);
            squares += (double)cell.Value * cell.Value;
        }

        foreach (ref var cell in vector)
        {
            cell.Value /= (float)Math.Sqrt(squares);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] Centres(int[] labels, int clusterCount)
    {
        double[][] centres = [.. Enumerable.Range(0, clusterCount).Select(_ => new double[_featureCount])];
        for (int row = 0; row < labels.Length; row++)
        {
            AddTo(centres[labels[row]], row, _members[row].Copies);
        }

        Array.ForEach(centres, ToUnitLength);
        return centres;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Standardize(int[] rows, double[] values)
    {
        double sum = 0;
        double copies = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            sum += _members[rows[i]].Copies * values[i];
            copies += _members[rows[i]].Copies;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            values[i] -= sum / copies;
        }

        ToUnitLength(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToUnitLength(double[] values)
    {
        double squares = 0;
        foreach (double value in values)
        {
            squares += value * value;
        }

        double scale = squares > 0 ? 1 / Math.Sqrt(squares) : 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] *= scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTo(double[] dense, int row, double weight)
    {
        foreach (var (feature, value) in _vectors[row])
        {
            dense[feature] += weight * value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Dot(double[] dense, int row)
    {
        double sum = 0;
        foreach (var (feature, value) in _vectors[row])
        {
            sum += dense[feature] * value;
        }

        return sum;
    }
}
