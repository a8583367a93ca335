using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <param name="Labels">The cluster of each sequence, from 0, the largest first.</param>
/// <param name="Probabilities">Of that cluster.</param>
/// <param name="Typical">For each cluster, the index of its most central sequence.</param>
internal sealed record SequenceClusters(Corpus Corpus, int[] Labels, double[] Probabilities, int[] Typical);

/// <summary>
/// Puts sequences into clusters. The clusters are found on a sample, refined on a larger one, and then take in the
/// rest, so that memory is bounded and time grows only with the total length.
/// </summary>
internal static class SequenceClusterer
{
    /// <summary>The search takes time in the square of the number of clusters.</summary>
    public const int MostClusters = 100;

    // The sample that is searched holds some dozens of sequences of a kind that has 1% of the data.
    private const int SearchedSequences = 5000;
    private const int SearchedSymbols = 400_000;

    // The sample that is refined keeps the whole job under a gigabyte, even if nearly all its steps are distinct.
    private const int RefinedSequences = 50_000;
    private const int RefinedSymbols = 700_000;

    private const int AssignedTogether = 1000;

    /// <param name="count">Null to let the data decide.</param>
    public static SequenceClusters Cluster(Corpus corpus, int? count, long seed, Work work)
    {
        work.Report("Sorting the sequences");
        var distinct = new DistinctSequences(corpus);
        Check(corpus, distinct, count, work);

        var coding = new StepCoding(corpus);
        int clusterCount = count ?? CountChoice.Choose(coding, distinct, seed, work);

        int[] sample = distinct.Sample(new Rng(seed), SearchedSequences, SearchedSymbols);
        var bags = new StepBags(coding, DistinctSequences.Join(sample), work);
        var search = new ClusterSearch(bags, new Rng(seed, 1), work);
        Memberships found = search.Find(clusterCount, done => work.Report("Finding clusters", done));

        Mixture mixture = search.Mixture;
        if (sample.Length < distinct.KnownCount)
        {
            work.Report("Refining the clusters");
            sample = distinct.Sample(new Rng(seed), RefinedSequences, RefinedSymbols);
            bags = new StepBags(coding, DistinctSequences.Join(sample), work);
            mixture = new Mixture(bags, work);

            // The searched sequences are the first rows. The others join the counts after the first step.
            var start = new double[bags.Members.Length, clusterCount];
            found.Weights.Cells().CopyTo(start.Cells());
            found = mixture.Refine(RowsOf(bags), new Memberships(start), ClusterSearch.Steps);
        }

        var profiles = new Profiles(bags, byRarity: false);
        int[] labels = found.Labels();
        if (labels.Distinct().Count() < clusterCount)
        {
            int usedCount = FillEmptyClusters(labels, count, profiles, new Rng(seed, 2), work);
            found = mixture.Refine(RowsOf(bags), Memberships.Of(labels, usedCount), 1);
        }
        else
        {
            mixture.Count(RowsOf(bags), found.Weights);
        }

        int[] central = profiles.MostCentral(labels, found.ClusterCount);
        var clusters = new SequenceClusters(
            corpus,
            new int[corpus.SequenceCount],
            new double[corpus.SequenceCount],
            Array.ConvertAll(central, row => bags.Members[row].Sequence)
        );
        Record(clusters, bags.Members, labels, found);
        AssignRest(clusters, distinct, bags, mixture, work);
        return LargestFirst(clusters);
    }

    private static int[] RowsOf(StepBags bags) => [.. Enumerable.Range(0, bags.Members.Length)];

    private static void Check(Corpus corpus, DistinctSequences distinct, int? count, Work work)
    {
        const string HowToGiveSeveral =
            "To give several, use Import-Sequence with -GroupBy or -Format Wide, or an array of arrays.";

        if (count > distinct.KnownCount)
        {
            throw Fault.Argument(
                "TooManyClusters",
                $"-Count is {count}, and the number of sequences that hold a symbol is only {distinct.KnownCount}. "
                    + $"{(corpus.SequenceCount == 1 ? HowToGiveSeveral : "Lower -Count.")}"
            );
        }

        if (corpus.SequenceCount == 1)
        {
            work.Warn($"The data is one sequence, so it is one cluster. {HowToGiveSeveral}");
        }
        else if (count is null && distinct.KnownCount < CountChoice.FewestSequences)
        {
            work.Warn(
                $"Fewer than {CountChoice.FewestSequences} sequences cannot show how many clusters "
                    + $"there are. Give -Count."
            );
        }

        if (distinct.KnownCount < corpus.SequenceCount)
        {
            work.Warn(
                $"{corpus.SequenceCount - distinct.KnownCount:N0} of the sequences are empty or all gaps. "
                    + $"They are put in the largest cluster, with its share as their probability."
            );
        }
    }

    /// <summary>
    /// Closes up the labels. Where the user asked for more clusters than the mixture uses, the largest are halved by
    /// their profiles alone. Returns the number of clusters.
    /// </summary>
    private static int FillEmptyClusters(int[] labels, int? wanted, Profiles profiles, Rng random, Work work)
    {
        int[] used = [.. labels.Distinct()];
        for (int row = 0; row < labels.Length; row++)
        {
            labels[row] = Array.IndexOf(used, labels[row]);
        }

        int count = used.Length;
        while (count < wanted)
        {
            work.Check();
            int[]? parted = Enumerable
                .Range(0, labels.Length)
                .GroupBy(row => labels[row])
                .Select(cluster => cluster.ToArray())
                .OrderByDescending(rows => rows.Length)
                .Select(rows => (Rows: rows, Sides: profiles.Halve(rows, random)))
                .Where(halving => halving.Sides.Contains(0) && halving.Sides.Contains(1))
                .Select(halving => halving.Rows.Where((_, i) => halving.Sides[i] == 1).ToArray())
                .FirstOrDefault();
            if (parted is null)
            {
                work.Warn(
                    $"The sequences are too much alike for {wanted} clusters, so there "
                        + $"{(count == 1 ? "is" : "are")} {count}."
                );
                return count;
            }

            Array.ForEach(parted, row => labels[row] = count);
            count++;
        }

        if (wanted is not null)
        {
            work.Warn(
                $"The data bears out only {used.Length} of the {wanted} clusters. The others were made by halving the "
                    + $"largest, so their sequences may have a low Probability."
            );
        }

        return count;
    }

    private static void Record(SequenceClusters clusters, Member[] members, int[] labels, Memberships memberships)
    {
        foreach (var (row, member) in members.Index())
        {
            clusters.Labels[member.Sequence] = labels[row];
            clusters.Probabilities[member.Sequence] = memberships.Weights[row, labels[row]];
        }
    }

    /// <summary>Labels the sequences outside the sample, and then all copies.</summary>
    private static void AssignRest(
        SequenceClusters clusters,
        DistinctSequences distinct,
        StepBags bags,
        Mixture mixture,
        Work work
    )
    {
        Member[][] chunks =
        [
            .. distinct
                .FirstCopyOf.Except(bags.Members.Select(member => member.Sequence))
                .Select(sequence => new Member(sequence, 1))
                .Chunk(AssignedTogether),
        ];
        work.For(chunks.Length, chunk =>
        {
            work.Report("Assigning the sequences", (double)chunk / chunks.Length);
            Memberships memberships = mixture.Assign(bags.ForOthers(chunks[chunk], work));
            Record(clusters, chunks[chunk], memberships.Labels(), memberships);
        });

        foreach (var (sequence, first) in distinct.FirstCopyOf.Index())
        {
            clusters.Labels[sequence] = clusters.Labels[first];
            clusters.Probabilities[sequence] = clusters.Probabilities[first];
        }
    }

    /// <summary>Numbers the clusters by size, and puts the sequences without a symbol in the largest.</summary>
    private static SequenceClusters LargestFirst(SequenceClusters clusters)
    {
        var (corpus, labels, probabilities, typical) = clusters;
        ILookup<bool, int> byIsKnown = Enumerable
            .Range(0, labels.Length)
            .ToLookup(i => corpus.CodesOf(i).ContainsAnyExcept(Symbol.Gap));
        Dictionary<int, int> sizes = byIsKnown[true].CountBy(i => labels[i]).ToDictionary();

        // Clusters of one size go by their typical sequences, so that their numbers do not depend on the seed.
        var byContent = Comparer<int>.Create(
            (left, right) => corpus.CodesOf(left).SequenceCompareTo(corpus.CodesOf(right))
        );
        int[] ranked =
        [
            .. sizes.Keys.OrderByDescending(cluster => sizes[cluster]).ThenBy(cluster => typical[cluster], byContent),
        ];
        foreach (int sequence in byIsKnown[false])
        {
            labels[sequence] = ranked[0];
            probabilities[sequence] = (double)sizes[ranked[0]] / sizes.Values.Sum();
        }

        return clusters with
        {
            Labels = Array.ConvertAll(labels, cluster => Array.IndexOf(ranked, cluster)),
            Typical = Array.ConvertAll(ranked, cluster => typical[cluster]),
        };
    }
}
