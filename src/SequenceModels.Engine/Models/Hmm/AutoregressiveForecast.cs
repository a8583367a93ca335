namespace SequenceModels.Hmm;

/// <summary>
/// The exact means and variances ahead of a switching autoregression. For each state and time spent in it, it carries
/// the expected products of the vector z = (1, the latest values less a centre, the latest first), on the event of
/// being there. Both emitting and moving are linear in those.
/// </summary>
internal sealed class AutoregressiveForecast
{
    private readonly KernelParameters _chain;
    private readonly StateFilter _filter;
    private readonly double[] _variance;
    private readonly double _centre;
    private readonly int _size;

    /// <summary>For each state, the weights of z that give its next mean less the centre.</summary>
    private readonly double[][] _weights;

    /// <summary>[state][time spent], each a square matrix. In a Markov model every stay lasts one step.</summary>
    private readonly double[][][] _products;

    /// <param name="past">The latest values, oldest first.</param>
    public AutoregressiveForecast(
        KernelParameters chain,
        AutoregressiveEmission emission,
        StateFilter filter,
        double[] past
    )
    {
        _chain = chain;
        _filter = filter;
        _variance = emission.Variance;
        _centre = past[^1];
        _size = 1 + past.Length;
        Limits.RequireMemory(
            8.0 * _size * _size * (chain.Durations?.Sum(one => one.Count) ?? chain.States),
            "Lower -Lag or -MaxDuration."
        );
        double[] atCentre = Array.ConvertAll(past, _ => _centre);
        _weights =
        [
            .. emission.Coefficient.Select((row, j) => (double[])[emission.MeanAfter(j, atCentre) - _centre, .. row]),
        ];
        double[] z = [1, .. Enumerable.Reverse(past).Select(value => value - _centre)];
        double[] Products(double probability) => [.. z.SelectMany(a => z.Select(b => probability * a * b))];
        _products =
        [
            .. Enumerable.Range(0, chain.States).Select(j => Array.ConvertAll(filter.PriorByTimeSpent(j), Products)),
        ];
    }

    /// <summary>The mean and the variance of one step after another, without end.</summary>
    public IEnumerable<double[]> Steps(Work work)
    {
        for (int step = 0; ; step++)
        {
            double mean = 0;
            double square = 0;
            for (int j = 0; j < _products.Length; j++)
            {
                work.Check();
                foreach (double[] products in _products[j])
                {
                    Emit(j, products);
                    mean += products[1];
                    square += products[_size + 1];
                }
            }
            if (!double.IsFinite(square))
            {
                throw AutoregressiveEmission.Explosive("Look fewer -Steps ahead");
            }
            yield return [_centre + mean, square - mean * mean];
            Move(
                _filter is CovariateFilter varying
                    ? varying.Transition.Load(varying.Row + step)
                    : _chain.Parameters.Transition
            );
        }
    }

    /// <summary>Makes the state's next value the latest one of z.</summary>
    private void Emit(int state, double[] products)
    {
        double[] former = [.. products];
        var withNext = new double[_size];
        double square = _variance[state] * former[0];
        for (int a = 0; a < _size; a++)
        {
            for (int b = 0; b < _size; b++)
            {
                withNext[a] += former[a * _size + b] * _weights[state][b];
            }
            square += withNext[a] * _weights[state][a];
        }
        static int Before(int index) => Math.Max(0, index - 1);
        for (int a = 0; a < _size; a++)
        {
            for (int b = 0; b < _size; b++)
            {
                products[a * _size + b] = (a, b) switch
                {
                    (1, 1) => square,
                    (1, _) => withNext[Before(b)],
                    (_, 1) => withNext[Before(a)],
                    _ => former[Before(a) * _size + Before(b)],
                };
            }
        }
    }

    private void Move(double[][] transition)
    {
        double[][] ended = Array.ConvertAll(_products, _ => new double[_size * _size]);
        for (int i = 0; i < _products.Length; i++)
        {
            foreach (var (spent, products) in _products[i].Index())
            {
                double hazard = _chain.Durations?[i].Hazard(spent) ?? 1;
                for (int cell = 0; cell < products.Length; cell++)
                {
                    ended[i][cell] += hazard * products[cell];
                    products[cell] *= 1 - hazard;
                }
            }
        }
        for (int j = 0; j < _products.Length; j++)
        {
            var entering = new double[_size * _size];
            for (int i = 0; i < ended.Length; i++)
            {
                for (int cell = 0; cell < entering.Length; cell++)
                {
                    entering[cell] += transition[i][j] * ended[i][cell];
                }
            }
            _products[j] = [entering, .. _products[j][..^1]];
        }
    }
}
