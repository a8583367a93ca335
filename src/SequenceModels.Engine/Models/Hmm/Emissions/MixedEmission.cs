using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>An emission for each column of a table. The columns are independent given the state.</summary>
public sealed class MixedEmission : HmmEmission
{
    private readonly HmmEmission[] _parts;

    internal MixedEmission(IReadOnlyList<string> names, HmmEmission[] parts)
    {
        if (parts.Length < 2)
        {
            throw Fault.Argument(
                "TooFewColumns",
                $"-Column needs at least two columns, and has {parts.Length}. "
                    + $"For one column, use its emission by itself."
            );
        }
        for (int i = 0; i < parts.Length; i++)
        {
            RequireColumnFamily(parts[i].Family, names[i]);
            if (parts[i].StateCount != parts[0].StateCount)
            {
                throw Checks.SizeMismatch(
                    $"The emission of '{names[i]}' is for {parts[i].StateCount} state(s), "
                        + $"and that of '{names[0]}' for {parts[0].StateCount}. Give all the same number."
                );
            }
        }
        _parts = parts;
        Columns = [.. names.Zip(parts, (name, part) => new SequenceColumn(name, part.Symbols))];
    }

    public override EmissionFamily Family => EmissionFamily.Mixed;

    public override int StateCount => _parts[0].StateCount;

    /// <summary>The emission of each column by its name, in order.</summary>
    public System.Collections.Specialized.OrderedDictionary Column
    {
        get
        {
            var byName = new System.Collections.Specialized.OrderedDictionary(StringComparer.OrdinalIgnoreCase);
            foreach (var (column, part) in Columns.Zip(_parts))
            {
                // A table may have names that differ only in case, which PowerShell cannot tell apart.
                byName[byName.Contains(column.Name) ? Invariant($"{column.Name}_{byName.Count + 1}") : column.Name] =
                    part;
            }
            return byName;
        }
    }

    internal SequenceColumn[] Columns { get; }

    internal IReadOnlyList<HmmEmission> Parts => _parts;

    internal override int Dimension => _parts.Length;

    internal override long ParameterCount => _parts.Sum(part => part.ParameterCount);

    internal static void RequireColumnFamily(EmissionFamily family, string name)
    {
        if (family is not (EmissionFamily.Normal or EmissionFamily.Poisson or EmissionFamily.Categorical))
        {
            throw Fault.Argument(
                "InvalidColumnFamily",
                $"The column '{name}' is given the family {family}. "
                    + $"One column among several is Normal, Poisson or Categorical."
            );
        }
    }

    internal MixedEmission WithParts(IEnumerable<HmmEmission> parts) =>
        new(Array.ConvertAll(Columns, column => column.Name), [.. parts]);

    internal override Observations Read(IReadOnlyList<Sequence> sequences)
    {
        Sequence[] matched = [.. sequences.Select(sequence => ColumnMatcher.Match(sequence, Columns))];
        foreach (var (index, sequence) in matched.Index())
        {
            ColumnMatcher.RequireKnownLevels(sequence, Columns, sequence.Id ?? index + 1);
        }
        Observations data = Observations.OfNumbers(matched, Dimension);
        for (int i = 0; i < _parts.Length; i++)
        {
            if (_parts[i] is PoissonEmission)
            {
                PoissonEmission.RequireCounts(data.Column(i), $" in the column '{Columns[i].Name}'");
            }
        }
        return data;
    }

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new MixedEmitter(this, [.. _parts.Select((part, i) => part.Bind(data.Column(i), kernels, work))], kernels);

    internal override (double[] Mean, double[] Variance)[] Moments(Work work)
    {
        var columns = Array.ConvertAll(_parts, part => part.Moments(work));
        return
        [
            .. Enumerable
                .Range(0, StateCount)
                .Select(j =>
                    (
                        Array.ConvertAll(columns, one => one[j].Mean[0]),
                        Array.ConvertAll(columns, one => one[j].Variance[0])
                    )
                ),
        ];
    }

    /// <summary>Draws row by row, so that a longer simulation starts as a shorter one does.</summary>
    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        for (int t = 0; t < states.Length; t++)
        {
            for (int i = 0; i < _parts.Length; i++)
            {
                _parts[i].Draw(states.Slice(t, 1), values.Slice(t * _parts.Length + i, 1), random, work);
            }
        }
    }

    internal override HmmEmission Reorder(int[] order) => WithParts(_parts.Select(part => part.Reorder(order)));

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names) =>
        _parts.SelectMany(
            (part, i) => part.Estimates([Columns[i].Name]).Select(estimate => estimate with { Column = i })
        );

    internal override HmmEmission WithValues(Queue<double> values) =>
        WithParts(_parts.Select(part => part.WithValues(values)));

    /// <summary>Its sums are those of the columns, end to end.</summary>
    private sealed class MixedEmitter : Emitter
    {
        private const int CellsAtOnce = 2048;
        private readonly MixedEmission _emission;
        private readonly Emitter[] _parts;
        private readonly int[] _firstSums;

        public MixedEmitter(MixedEmission emission, Emitter[] parts, StateKernels kernels)
            : base(kernels)
        {
            _emission = emission;
            _parts = parts;
            _firstSums = new int[parts.Length + 1];
            for (int i = 0; i < parts.Length; i++)
            {
                _firstSums[i + 1] = _firstSums[i] + parts[i].SumCount;
            }
        }

        public override int SumCount => _firstSums[^1];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void LogDensities(int start, int count, Span<double> rows)
        {
            int stride = Kernels.Stride;
            int block = Math.Max(1, Math.Min(count, CellsAtOnce / stride));
            Span<double> column = stackalloc double[block * stride];
            for (int done = 0; done < count; done += block)
            {
                int length = Math.Min(block, count - done);
                Span<double> total = rows.Slice(done * stride, length * stride);
                _parts[0].LogDensities(start + done, length, total);
                for (int i = 1; i < _parts.Length; i++)
                {
                    _parts[i].LogDensities(start + done, length, column);
                    Expectations.Add(column[..total.Length], total);
                }
            }
        }

        public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums)
        {
            for (int i = 0; i < _parts.Length; i++)
            {
                _parts[i].Accumulate(start, count, weights, sums[SumsOf(i)]);
            }
        }

        public override EmissionUpdate Update(double[] sums, Smoothing smoothing)
        {
            EmissionUpdate[] updates = [.. _parts.Select((part, i) => part.Update(sums[SumsOf(i)], smoothing))];
            return new EmissionUpdate(
                _emission.WithParts(updates.Select(update => update.Emission)),
                [.. updates.SelectMany((update, i) => update.Collapsed.Select(state => state with { Column = i }))]
            );
        }

        public override IEnumerable<double> Gradient(double[] sums) =>
            _parts.SelectMany((part, i) => part.Gradient(sums[SumsOf(i)]));

        private Range SumsOf(int part) => _firstSums[part].._firstSums[part + 1];
    }
}
