using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>Finds good memberships for a number of clusters, by halving one cluster after another.</summary>
internal sealed class ClusterSearch
{
    /// <summary>Memberships have settled by then, or drift between answers that are as good as each other.</summary>
    public const int Steps = 30;

    // A trial only has to show which halving is the best.
    private const int TrialSteps = 10;

    // K-means is cheap, and one start of it often misses a cluster.
    private const int MeansStarts = 8;

    private readonly Profiles _profiles;
    private readonly Rng _random;
    private readonly Work _work;
    private readonly int[] _everyone;

    // Most clusters keep their members when another is halved, so their trials are kept as well.
    private List<Halving> _trials = [];

    public ClusterSearch(StepBags bags, Rng random, Work work)
    {
        _random = random;
        _work = work;
        _profiles = new Profiles(bags, byRarity: true);
        _everyone = [.. Enumerable.Range(0, bags.Members.Length)];
        Mixture = new Mixture(bags, work);
    }

    public Mixture Mixture { get; }

    /// <summary>The memberships for 1, 2 and more clusters. The mixture holds the models of the latest.</summary>
    public IEnumerable<Memberships> Grow()
    {
        Memberships current = Mixture.Refine(_everyone, Memberships.Of(new int[_everyone.Length], 1), 1);
        while (true)
        {
            yield return current;
            current = Mixture.Refine(_everyone, HalveBest(current), Steps);
        }
    }

    /// <summary>The better of growing, and of starting from k-means on TF-IDF weights.</summary>
    /// <param name="report">Takes the share of the search that is done.</param>
    public Memberships Find(int clusterCount, Action<double> report)
    {
        Memberships grown = null!;
        foreach (Memberships memberships in Grow().Take(clusterCount))
        {
            grown = memberships;
            report(memberships.ClusterCount / (clusterCount + 1.0));
        }

        if (clusterCount == 1)
        {
            return grown;
        }

        Memberships fromMeans = Mixture.Refine(_everyone, StartFromMeans(clusterCount), Steps);
        return fromMeans.LogLikelihood > grown.LogLikelihood ? fromMeans : grown;
    }

    private Memberships StartFromMeans(int clusterCount)
    {
        int[][] starts = [.. Enumerable.Range(0, MeansStarts).Select(_ => _profiles.Scatter(clusterCount, _random))];
        var nearness = new double[starts.Length];
        _work.For(starts.Length, i => nearness[i] = _profiles.MoveToMeans(starts[i], clusterCount, _work));
        return Memberships.Of(starts[Arrays.ArgMax(nearness)], clusterCount);
    }

    /// <summary>Shares the weights of the cluster that gains most by it between that cluster and a new one.</summary>
    private Memberships HalveBest(Memberships current)
    {
        int added = current.ClusterCount;
        var weights = new double[_everyone.Length, added + 1];
        foreach (int row in _everyone)
        {
            current.Weights.Row(row).CopyTo(weights.Row(row));
        }

        int[] labels = current.Labels();
        _trials =
        [
            .. _everyone
                .GroupBy(row => labels[row])
                .Select(cluster => cluster.ToArray())
                .Where(rows => rows.Length > 1)
                .Select(rows => _trials.Find(trial => trial.Rows.AsSpan().SequenceEqual(rows)) ?? TryHalving(rows)),
        ];

        if (_trials.MaxBy(trial => trial.Gain) is { } best)
        {
            foreach (var (i, row) in best.Rows.Index())
            {
                double whole = weights[row, labels[row]];
                weights[row, labels[row]] = whole * best.Weights[i, 0];
                weights[row, added] = whole * best.Weights[i, 1];
            }
        }

        return new Memberships(weights);
    }

    private Halving TryHalving(int[] rows)
    {
        Memberships whole = Mixture.Refine(rows, Memberships.Of(new int[rows.Length], 1), 1);
        Memberships halves = Mixture.Refine(rows, Memberships.Of(_profiles.Halve(rows, _random), 2), TrialSteps);
        return new Halving(rows, halves.Weights, halves.LogLikelihood - whole.LogLikelihood);
    }

    private sealed record Halving(int[] Rows, double[,] Weights, double Gain);
}
