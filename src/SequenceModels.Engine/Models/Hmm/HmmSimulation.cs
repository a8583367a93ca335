using System.Runtime.CompilerServices;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>Simulated sequences with their hidden states.</summary>
/// <param name="States">One per offset, counted from 1.</param>
internal sealed record HmmSimulation(HmmModel Model, Observations Data, int[] States, long Seed)
{
    private const int BlockLength = 1 << 18;

    /// <summary>
    /// Each sequence has one stream for its states and one for its values, so a longer one starts as a shorter does.
    /// </summary>
    public static HmmSimulation Run(HmmModel model, int[] lengths, long seed, Work work, Table? covariates = null)
    {
        var (initial, transition, emission, sojourn) = model.Parameters;
        int size = emission.Dimension;
        long total = lengths.Sum(length => (long)length);
        Limits.RequireLength(total * size);
        Limits.RequireMemory(total * (6.0 + 8 * size), "Lower -Length.");
        var states = new int[total];
        var values = new double[total * size];
        CovariateRows? rows = model.Parameters.Slopes?.Coding.Code(covariates, (int)total, work);
        VaryingTransition? varying = rows is null ? null : new(model.Parameters, rows);
        // An autoregression goes on from its own draws, and cannot be cut into blocks.
        int blockLength = emission is AutoregressiveEmission ? int.MaxValue : BlockLength;
        IndexSampler first = new(initial);
        IndexSampler[] moves = IndexSampler.PerRow(transition);
        IndexSampler[]? stays = sojourn is null ? null : IndexSampler.PerRow(sojourn.Probability);
        for (int s = 0, start = 0; s < lengths.Length; start += lengths[s++])
        {
            Span<int> path = states.AsSpan(start, lengths[s]);
            if (varying is null)
            {
                DrawPath(path, first, moves, stays, new Rng(seed, 2L * s), work);
            }
            else
            {
                DrawVaryingPath(path, first, varying, start, new Rng(seed, 2L * s), work);
            }
            var random = new Rng(seed, 2L * s + 1);
            for (int at = start, count; at < start + lengths[s]; at += count)
            {
                work.Report("Simulating", (double)at / total);
                count = Math.Min(blockLength, start + lengths[s] - at);
                emission.Draw(states.AsSpan(at, count), values.AsSpan(at * size, count * size), random, work);
            }
        }
        foreach (ref int state in states.AsSpan())
        {
            state++;
        }
        RowRange[] ranges = [.. lengths.Select((length, s) => new RowRange(s + 1, 1, length))];
        Observations data = emission.Symbols is { } alphabet
            ? new(ranges, [], 1, alphabet, Array.ConvertAll(values, code => (ushort)code))
            : new(ranges, values, size) { Columns = model.Columns };
        return new HmmSimulation(model, data, states, seed);
    }

    private static void DrawVaryingPath(
        Span<int> path,
        IndexSampler first,
        VaryingTransition transition,
        int firstRow,
        Rng random,
        Work work
    )
    {
        for (int t = 0; t < path.Length; t++)
        {
            work.Check();
            IndexSampler next = t == 0 ? first : new(transition.Load(firstRow + t - 1)[path[t - 1]]);
            path[t] = next.Draw(random);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DrawPath(
        Span<int> path,
        IndexSampler first,
        IndexSampler[] moves,
        IndexSampler[]? stays,
        Rng random,
        Work work
    )
    {
        for (int t = 0, state = 0, left = 0; t < path.Length; t++, left--)
        {
            if (t % BlockLength == 0)
            {
                work.Check();
            }
            if (left == 0)
            {
                state = (t == 0 ? first : moves[state]).Draw(random);
                left = 1 + (stays?[state].Draw(random) ?? 0);
            }
            path[t] = state;
        }
    }
}
