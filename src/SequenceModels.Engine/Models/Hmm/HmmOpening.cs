using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace SequenceModels.Hmm;

/// <summary>
/// How a fitted model begins on new data. One recording fits an Initial such as (1, 0), which would overrule whatever
/// new data shows. So Initial is blended with one imaginary sequence that starts as often in each state as the training
/// data stays there.
/// </summary>
/// <param name="TrainingHash">
/// Tells the training data from other data. Null for a model from a file of version 1, which keeps its likelihoods and
/// its decoding, and begins from the blend only in anomalies and forecasts.
/// </param>
internal sealed record HmmOpening(double[] Initial, ulong? TrainingHash)
{
    private const int LongRun = 1000;

    public static HmmOpening Of(HmmParameters parameters, Observations training, Work work)
    {
        var time = new double[parameters.States];
        if (training.CountedStates is { } states)
        {
            foreach (ushort state in states.Where(state => state != Symbol.Gap))
            {
                time[state]++;
            }
        }
        else
        {
            var chain = new KernelParameters(parameters);
            foreach (
                TimeInStates part in new Pass(chain, training, work, status: null)
                    .Smooth(() => new TimeInStates(chain))
                    .Sinks
            )
            {
                Expectations.Add(part.Sums, time);
            }
        }
        int sequences = training.Ranges.Count(range => range.Count > training.Lag);
        return new HmmOpening(Blend(parameters.Initial, sequences, time), Hash(training));
    }

    /// <summary>
    /// For a stored model that holds nothing of its training data. It takes the fewest sequences that could have given
    /// Initial, and the time that the model itself spends in each state. Null when Initial rules out no state.
    /// </summary>
    public static HmmOpening? FromParameters(HmmParameters parameters)
    {
        const double RuledOut = 1e-3;
        if (parameters.Initial.All(p => p >= RuledOut))
        {
            return null;
        }
        double[] time = new double[parameters.States];
        double[] present = parameters.Initial;
        // A step costs the square of the states, so a very large model gets fewer.
        for (int step = 0; step < Math.Clamp(1e8 / time.Length / time.Length, 10, LongRun); step++)
        {
            var next = new double[present.Length];
            for (int i = 0; i < next.Length; i++)
            {
                time[i] += present[i];
                for (int j = 0; j < next.Length; j++)
                {
                    next[j] += present[i] * parameters.Transition[i][j];
                }
            }
            present = next;
        }
        if (parameters.Sojourn is { } sojourn)
        {
            time = [.. time.Zip(sojourn.MeanDuration, (visits, duration) => visits * duration)];
        }
        double smallest = parameters.Initial.Where(p => p >= RuledOut).DefaultIfEmpty(1).Min();
        return new HmmOpening(Blend(parameters.Initial, (int)Math.Round(1 / smallest), time), TrainingHash: null);
    }

    /// <summary>Of the values of the sequences, whatever their ids and their order.</summary>
    public static ulong Hash(Observations data)
    {
        ulong total = 0;
        for (int s = 0; s < data.Ranges.Length; s++)
        {
            ReadOnlySpan<byte> bytes = data.Alphabet is null
                ? MemoryMarshal.AsBytes(
                    data.Values.AsSpan(data.StartOf(s) * data.Dimension, data.LengthOf(s) * data.Dimension)
                )
                : MemoryMarshal.AsBytes(data.Codes.AsSpan(data.StartOf(s), data.LengthOf(s)));
            total = unchecked(total + XxHash3.HashToUInt64(bytes));
        }
        return total;
    }

    private static double[] Blend(double[] initial, int sequences, double[] time) =>
        [
            .. initial.Zip(Checks.Normalize(time, initial), (fitted, share) =>
                (sequences * fitted + share) / (sequences + 1)
            ),
        ];

    private sealed class TimeInStates(KernelParameters chain) : IPosteriorSink
    {
        public double[] Sums { get; } = new double[chain.States];

        public Expectations? Counts => null;

        public void Take(int start, int count, ReadOnlySpan<double> rows, bool opens)
        {
            for (int t = 0; t < count; t++)
            {
                Expectations.Add(rows.Slice(t * chain.Stride, chain.States), Sums);
            }
        }
    }
}
