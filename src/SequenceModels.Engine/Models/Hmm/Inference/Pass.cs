using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>Takes the probabilities of the states, a block of rows at a time and in any order.</summary>
internal interface IPosteriorSink
{
    /// <summary>Where expected transitions and durations go; null when they are not wanted.</summary>
    Expectations? Counts { get; }

    /// <param name="opens">Whether the first row is that of a sequence's first position.</param>
    void Take(int start, int count, ReadOnlySpan<double> rows, bool opens);
}

/// <summary>Runs forward and backward over whole sequences, one after another. It owns its buffers.</summary>
internal interface ISmoother
{
    /// <summary>Returns the log-likelihood of a sequence that is not empty, or minus infinity.</summary>
    /// <param name="sinks">Gives the sink for thread 0 or 1; null when only the likelihood is wanted.</param>
    double Run(int start, int length, Func<int, IPosteriorSink>? sinks);
}

/// <summary>
/// A model applied to data. Results do not depend on the number of threads, since the work is always divided alike.
/// </summary>
/// <param name="status">What to report as progress; null when the caller reports its own.</param>
internal sealed class Pass(KernelParameters chain, Observations data, Work work, string? status = "Reading the data")
{
    /// <summary>From this length a sequence is worked from both ends at once.</summary>
    public const int SplitLength = 1 << 13;

    private readonly (int First, int End)[] _groups = data.Groups();
    private long _done;

    public KernelParameters Chain => chain;

    /// <summary>
    /// Large arrays that are free for use. A fit hands them from pass to pass, as fresh memory is slow to touch.
    /// </summary>
    public ConcurrentBag<double[][]> Spares { get; init; } = [];

    public Observations Data => data;

    public Emitter Emitter { get; } = Bind(chain, data, work);

    /// <summary>Counts positions as done, and checks for a stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tick(int positions)
    {
        work.Check();
        if (status is null || positions == 0)
        {
            return;
        }
        long done = Interlocked.Add(ref _done, positions);
        if (done >> 14 != (done - positions) >> 14)
        {
            work.Report(status, (double)done / data.Length);
        }
    }

    /// <summary>Runs a body for 0 and 1, on two threads if the groups of sequences leave one idle.</summary>
    public void OnBoth(Action<int> body) => work.Inner(work.Threads >= 2 * _groups.Length ? 2 : 1).For(2, body);

    /// <summary>Returns a log-likelihood per sequence.</summary>
    /// <param name="newWorker">
    /// Given a group's number, makes the function from a sequence's start and length to its log-likelihood.
    /// </param>
    public double[] ForSequences(Func<int, Func<int, int, double>> newWorker)
    {
        var logLikelihoods = new double[data.Ranges.Length];
        work.For(_groups.Length, group =>
        {
            Func<int, int, double> run = newWorker(group);
            for (int s = _groups[group].First; s < _groups[group].End; s++)
            {
                if (data.LengthOf(s) > data.Lag)
                {
                    logLikelihoods[s] = run(data.StartOf(s) + data.Lag, data.LengthOf(s) - data.Lag);
                }
                if (!double.IsFinite(logLikelihoods[s]))
                {
                    throw Impossible(s);
                }
            }
        });
        return logLikelihoods;
    }

    public double[] LogLikelihoods() =>
        ForSequences(_ =>
        {
            ISmoother smoother = NewSmoother();
            return (start, length) => smoother.Run(start, length, null);
        });

    /// <summary>
    /// Hands the posterior of every position to sinks, of which each serves one thread, and returns those in a fixed
    /// order.
    /// </summary>
    public (double LogLikelihood, TSink[] Sinks) Smooth<TSink>(Func<TSink> newSink)
        where TSink : class, IPosteriorSink
    {
        var sinks = new TSink?[2 * _groups.Length];
        double[] logLikelihoods = ForSequences(group =>
        {
            ISmoother smoother = NewSmoother();
            Func<int, IPosteriorSink> sinkOf = thread => sinks[2 * group + thread] ??= newSink();
            return (start, length) => smoother.Run(start, length, sinkOf);
        });
        return (logLikelihoods.Sum(), [.. sinks.OfType<TSink>()]);
    }

    public double Filter(IPosteriorSink sink) =>
        ForSequences(_ =>
            {
                var filter = StateFilter.For(chain, data.Covariates);
                var rows = new double[chain.Kernels.BlockLength * chain.Stride];
                return (start, length) => Filter(filter, rows, start, length, sink, out int _);
            })
            .Sum();

    /// <summary>
    /// Writes the likeliest states, counted from 1, and returns the log-probability of them and the data.
    /// </summary>
    public double Viterbi(int[] path) =>
        ForSequences(_ =>
                chain switch
                {
                    { Parameters.Slopes: not null } => new CovariateViterbi(this, data.Covariates!, path).Run,
                    { Durations: not null } => new SojournViterbi(this, path).Run,
                    _ => new MarkovViterbi(this, path).Run,
                }
            )
            .Sum();

    private static Emitter Bind(KernelParameters chain, Observations data, Work work)
    {
        Emitter emitter = chain.Parameters.Emission.Bind(data, chain.Kernels, work);
        return data.KnownStates is { } known ? new KnownStateEmitter(emitter, known, chain.Kernels) : emitter;
    }

    private ISmoother NewSmoother() =>
        chain switch
        {
            { Parameters.Slopes: not null } => new CovariateSmoother(this, data.Covariates!),
            { Durations: not null } => new SojournSmoother(this),
            _ when StretchSmoother.Suits(this, chain.Lanes) => new StretchSmoother(this, chain.Lanes),
            _ => new MarkovSmoother(this),
        };

    /// <param name="reached">The first offset that is impossible, or else the end.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Filter(
        StateFilter filter,
        double[] rows,
        int start,
        int length,
        IPosteriorSink? sink,
        out int reached
    )
    {
        filter.Restart(start);
        double total = 0;
        for (reached = start; reached < start + length; )
        {
            int first = reached;
            int count = Math.Min(rows.Length / chain.Stride, start + length - first);
            Emitter.LogDensities(first, count, rows);
            for (int t = 0; t < count; t++, reached++)
            {
                Span<double> row = rows.AsSpan(t * chain.Stride, chain.States);
                double logDensity = filter.Observe(row);
                if (logDensity == Logs.Zero)
                {
                    return logDensity;
                }
                total += logDensity;
                filter.Posterior.CopyTo(row);
                rows.AsSpan(t * chain.Stride, chain.Stride)[chain.States..].Clear();
                Tick(0);
            }
            sink?.Take(first, count, rows, first == start);
            Tick(count);
        }
        return total;
    }

    /// <summary>
    /// Filters again to find the first position that cannot be explained, since the faster methods do not go in order.
    /// </summary>
    private SequenceModelException Impossible(int sequence)
    {
        var row = new double[chain.Stride];
        int start = data.StartOf(sequence) + data.Lag;
        Filter(
            StateFilter.For(chain, data.Covariates),
            row,
            start,
            data.LengthOf(sequence) - data.Lag,
            null,
            out int offset
        );
        if (offset == data.StartOf(sequence + 1))
        {
            return Observations.TooLarge();
        }
        if (data.KnownStates is { } known && known[offset] != Symbol.Gap)
        {
            return Fault.Data(
                "ImpossibleData",
                $"-Label gives state {known[offset] + 1} to the value {data.Describe(offset)}, "
                    + $"which the model rules out. Check the label, the zeros of -Start, and -MaxDuration."
            );
        }
        Emitter.LogDensities(offset, 1, row);
        string cause = Logs.Max(row) == Logs.Zero ? "No state can emit" : "No state that can be reached there can emit";
        string remedy =
            data.Alphabet is null && chain.Parameters.Emission is not MixedEmission
                ? "Check the value and the model's parameters"
                : "Give it some probability (New-Hmm -Smoothing does)";
        return Fault.Data(
            "ImpossibleData",
            $"{cause} the value {data.Describe(offset)}. {remedy}, or make it missing ($null)."
        );
    }
}
