using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>A probability per state and symbol.</summary>
public sealed class CategoricalEmission : HmmEmission
{
    private readonly Alphabet _alphabet;
    private readonly double[][] _probability;
    private IndexSampler[]? _samplers;

    internal CategoricalEmission(double[][] probability, Alphabet alphabet)
    {
        Checks.RequireStateCount(probability.Length);
        _probability = Checks.Distributions(probability, nameof(Probability), alphabet.Count, "symbols in -Alphabet");
        _alphabet = alphabet;
    }

    public override EmissionFamily Family => EmissionFamily.Categorical;

    public override int StateCount => _probability.Length;

    /// <summary>A row per state and a column per symbol.</summary>
    public double[][] Probability => Checks.Copy(_probability);

    public object[] Alphabet => _alphabet.ToArray();

    internal override Alphabet Symbols => _alphabet;

    /// <summary>Whether it is that of a plain Markov chain, which has nothing to estimate.</summary>
    internal bool ShowsState { get; private init; }

    internal override long ParameterCount => ShowsState ? 0 : StateCount * (_alphabet.Count - 1L);

    /// <summary>The emission of a plain Markov chain: each state emits its own number.</summary>
    internal static CategoricalEmission OfStateNumbers(int states)
    {
        Checks.RequireStateCount(states);
        var numbers = new Alphabet(Enumerable.Range(1, states).Cast<object>());
        return new CategoricalEmission(ObservationReader.Sticky(states, 1), numbers) { ShowsState = true };
    }

    internal ReadOnlySpan<double> RowOf(int state) => _probability[state];

    internal override Observations Read(IReadOnlyList<Sequence> sequences) =>
        Observations.OfSymbols(Corpus.Encode(sequences, _alphabet));

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new CategoricalEmitter(this, data.Codes, kernels);

    internal override (double[] Mean, double[] Variance)[] Moments(Work work) => Array.ConvertAll(_probability, row =>
        {
            double mean = row.Select((p, code) => p * code).Sum();
            return (new[] { mean }, new[] { row.Select((p, code) => p * (code - mean) * (code - mean)).Sum() });
        });

    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        IndexSampler[] samplers = _samplers ??= IndexSampler.PerRow(_probability);
        for (int t = 0; t < states.Length; t++)
        {
            values[t] = samplers[states[t]].Draw(random);
        }
    }

    internal override HmmEmission Reorder(int[] order) =>
        new CategoricalEmission(Checks.Pick(_probability, order), _alphabet);

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names)
    {
        string Term(int code) => names is null ? _alphabet.Texts[code] : $"{names[0]}={_alphabet.Texts[code]}";
        return ShowsState
            ? []
            : _probability.SelectMany((row, j) => Estimate.Distribution(HmmParameterKind.Probability, j, row, Term));
    }

    internal override HmmEmission WithValues(Queue<double> values) =>
        ShowsState ? this : new CategoricalEmission(values.Next(StateCount, _alphabet.Count), _alphabet);

    /// <summary>Holds a ready row for each symbol, and a last one for a gap.</summary>
    private sealed class CategoricalEmitter : Emitter
    {
        private readonly CategoricalEmission _emission;
        private readonly ushort[] _codes;
        private readonly double[] _logs;
        private readonly double[] _scaled;
        private readonly double[] _shifts;
        private readonly int _gap;
        private readonly int _stride;

        public CategoricalEmitter(CategoricalEmission emission, ushort[] codes, StateKernels kernels)
            : base(kernels)
        {
            _emission = emission;
            _codes = codes;
            _gap = emission._alphabet.Count;
            _stride = kernels.Stride;
            _logs = new double[SumCount];
            _shifts = new double[_gap + 1];
            for (int code = 0; code <= _gap; code++)
            {
                Blank.CopyTo(_logs, code * _stride);
                for (int j = 0; j < kernels.States && code < _gap; j++)
                {
                    _logs[code * _stride + j] = Math.Log(emission._probability[j][code]);
                }
            }
            _scaled = [.. _logs];
            kernels.Shift(_scaled, _shifts);
            foreach (ref double cell in _scaled.AsSpan())
            {
                cell = cell < -645 ? 0 : Math.Exp(cell);
            }
        }

        public override int SumCount => (_gap + 1) * _stride;

        public override void LogDensities(int start, int count, Span<double> rows) => Gather(_logs, start, count, rows);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void ScaledDensities(int start, Span<double> rows, Span<double> shifts, RunKernels runs)
        {
            Gather(_scaled, start, shifts.Length, rows);
            for (int t = 0; t < shifts.Length; t++)
            {
                shifts[t] = _shifts[RowAt(start + t)];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums)
        {
            for (int t = 0, states = Kernels.States; t < count; t++)
            {
                Span<double> sum = sums.Slice(RowAt(start + t) * _stride, states);
                ReadOnlySpan<double> row = weights.Slice(t * _stride, states);
                for (int j = 0; j < sum.Length; j++)
                {
                    sum[j] += row[j];
                }
            }
        }

        public override EmissionUpdate Update(double[] sums, Smoothing smoothing)
        {
            if (_emission.ShowsState)
            {
                return new EmissionUpdate(_emission, []);
            }

            double[] Row(double[] former, int state) => smoothing.Normalize(CountsOf(state, sums), former);
            return new EmissionUpdate(
                new CategoricalEmission([.. _emission._probability.Select(Row)], _emission._alphabet),
                []
            );
        }

        public override IEnumerable<double> Gradient(double[] sums) =>
            _emission.ShowsState
                ? []
                : _emission._probability.SelectMany((row, state) => Estimate.Gradient(CountsOf(state, sums), row));

        private double[] CountsOf(int state, double[] sums) =>
            [.. Enumerable.Range(0, _gap).Select(code => sums[code * _stride + state])];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int RowAt(int offset) => Math.Min(_codes[offset], _gap);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Gather(double[] table, int start, int count, Span<double> rows)
        {
            for (int t = 0; t < count; t++)
            {
                // Copies of a constant size are inlined, and a stride is a multiple of 4.
                for (int k = 0, from = RowAt(start + t) * _stride; k < _stride; k += 4)
                {
                    table.AsSpan(from + k, 4).CopyTo(rows.Slice(t * _stride + k, 4));
                }
            }
        }
    }
}
