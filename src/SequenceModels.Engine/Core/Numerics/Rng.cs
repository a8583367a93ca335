using System.Numerics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace SequenceModels.Numerics;

/// <summary>
/// The xoshiro256++ generator of Blackman and Vigna, seeded through SplitMix64. Users rely on a seed giving the
/// same draws in every release, so no method here may change what it draws.
/// </summary>
internal sealed class Rng
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private State _state;

    /// <summary>Work that runs in parallel takes a stream per item, never per thread.</summary>
    public Rng(long seed, long stream = 0)
    {
        _state = new State(seed, stream);
    }

    /// <summary>A seed for a caller who gave none, short enough to retype.</summary>
    public static long NewSeed() => RandomNumberGenerator.GetInt32(1, int.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => _state.Next();

    /// <summary>What <see cref="NextBits"/> would give, for each cell in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<ulong> bits)
    {
        // A local copy stays in registers.
        State state = _state;
        for (int i = 0; i < bits.Length; i++)
        {
            bits[i] = state.Next();
        }
        _state = state;
    }

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Uniform on (0, 1), safe to take the logarithm of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextOpen() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Uniform on 0 to count - 1.</summary>
    public int Next(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    public double NextExponential() => -Math.Log(NextOpen());

    public double NextNormal() => Math.Sqrt(2 * NextExponential()) * double.CosPi(2 * NextDouble());

    public double NextCauchy() => double.TanPi(NextOpen() - 0.5);

    /// <summary>An index drawn in proportion to its weight.</summary>
    public int NextIndex(ReadOnlySpan<double> weights)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }
        double target = NextDouble() * total;
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += weights[i];
            if (sum > target)
            {
                return i;
            }
        }
        return Math.Max(0, weights.LastIndexOfAnyExcept(0.0));
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private struct State
    {
        private ulong _a;
        private ulong _b;
        private ulong _c;
        private ulong _d;

        public State(long seed, long stream)
        {
            ulong state = (ulong)seed ^ Mix((ulong)stream * Golden);
            _a = Mix(state += Golden);
            _b = Mix(state += Golden);
            _c = Mix(state += Golden);
            _d = Mix(state + Golden);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Next()
        {
            ulong a = _a;
            ulong b = _b;
            ulong c = _c ^ a;
            ulong d = _d ^ b;
            ulong result = BitOperations.RotateLeft(a + _d, 23) + a;
            _a = a ^ d;
            _b = b ^ c;
            _c = c ^ (b << 17);
            _d = BitOperations.RotateLeft(d, 45);
            return result;
        }
    }
}
