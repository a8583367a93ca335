using SequenceModels.Ngram;

namespace SequenceModels.Panels;

/// <summary>The cluster that one sequence belongs to.</summary>
public sealed class ClusterMember
{
    internal ClusterMember(SequenceClusters clusters, int index, Sequence sequence, long seed)
    {
        SequenceId = clusters.Corpus.IdOf(index);
        Cluster = clusters.Labels[index] + 1;
        Probability = clusters.Probabilities[index];
        IsTypical = clusters.Typical[Cluster - 1] == index;
        Sequence = sequence;
        Seed = seed;
    }

    public object SequenceId { get; }

    /// <summary>From 1, the largest first.</summary>
    public int Cluster { get; }

    public double Probability { get; }

    /// <summary>Whether it is the most central sequence of its cluster.</summary>
    public bool IsTypical { get; }

    public long Seed { get; }

    internal Sequence Sequence { get; }

    public Sequence GetSequence() => Sequence;
}

/// <summary>One cluster, and what sets it apart.</summary>
public sealed class SequenceCluster
{
    private const int MostSpells = 12;

    // The depth of the models that found the clusters. Deeper ones would tell them apart by other things.
    private const int ModelDepth = 2;

    private readonly Sequence[] _members;
    private readonly Alphabet _alphabet;

    private NgramModel? _model;

    private SequenceCluster(SequenceClusters clusters, int index, Sequence[] members, string description, long seed)
    {
        Corpus corpus = clusters.Corpus;
        _members = members;
        _alphabet = corpus.Alphabet;

        Cluster = index + 1;
        Share = (double)members.Length / corpus.SequenceCount;
        TypicalId = corpus.IdOf(clusters.Typical[index]);
        Typical = PanelWords.Spells(_alphabet, corpus.CodesOf(clusters.Typical[index]), MostSpells);
        Description = description;
        Seed = seed;
    }

    /// <summary>From 1, the largest first.</summary>
    public int Cluster { get; }

    public int Count => _members.Length;

    public double Share { get; }

    /// <summary>The most central sequence, as its runs.</summary>
    public string Typical { get; }

    public object TypicalId { get; }

    public string Description { get; }

    public long Seed { get; }

    /// <summary>The sequences of the cluster, in the order that they were given.</summary>
    public Sequence[] GetSequences() => [.. _members];

    /// <summary>An n-gram model of the cluster's sequences, as whole sessions.</summary>
    public NgramModel GetModel() => ScriptObjects.Announce(GetModel(new Work()));

    internal static SequenceCluster[] All(SequenceClusters clusters, Sequence[] sequences, long seed, Work work)
    {
        string[] descriptions = ClusterDescriber.Describe(clusters, work);
        ILookup<int, Sequence> members = sequences.Index().ToLookup(one => clusters.Labels[one.Index], one => one.Item);
        return
        [
            .. descriptions.Select(
                (description, i) => new SequenceCluster(clusters, i, [.. members[i]], description, seed)
            ),
        ];
    }

    /// <summary>Fits on the first call, since most rows are never asked.</summary>
    internal NgramModel GetModel(Work work)
    {
        if (_model is null)
        {
            int[] order = ContentOrder.Of(Corpus.Encode(_members, _alphabet));

            // Discounts are tuned along the data, so it is shuffled, in a way that does not depend on its given order.
            var random = new Numerics.Rng(Seed);
            Sequence[] shuffled = [.. order.Select(i => _members[i]).OrderBy(_ => random.NextBits())];
            _model = NgramFitter.Fit(Corpus.Encode(shuffled, _alphabet), ModelDepth, isSession: true, work);
        }

        return _model;
    }
}
