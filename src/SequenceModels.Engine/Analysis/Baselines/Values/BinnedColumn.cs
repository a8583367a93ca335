namespace SequenceModels.Baselines.Values;

/// <summary>An attribute of all the events of a <see cref="ValueTable"/>, with its measurements rounded.</summary>
/// <param name="Labels">The numbers in rising order, and then the texts.</param>
/// <param name="Cells">For each event, a label or <see cref="Empty"/>.</param>
/// <param name="IsExact">Whether its numbers are so few, and whole, that they may be codes and were not rounded.</param>
internal sealed record BinnedColumn(string Name, object[] Labels, ushort[] Cells, bool IsExact)
{
    public const ushort Empty = ushort.MaxValue;

    // More whole numbers than this are amounts. The limit holds for a whole if it holds for its parts together.
    private const int MostExactNumbers = 100;

    // Among so many values, names that recur would have shown themselves, and random amounts would have met.
    private const int FewestIds = 100;
    private const double IdShare = 0.995;

    // A counter leaves few of the numbers in its range out.
    private const double MostRangePerCount = 10;

    /// <summary>A value as it is compared: a finite double for a measurement, and else a text.</summary>
    public static object Plain(object value, bool isCode) =>
        !isCode && Symbol.IsNumber(value) && double.IsFinite(Symbol.ToNumber(value))
            ? Symbol.ToNumber(value)
            : Symbol.Text(value);

    /// <summary>Null for a column of ids, which tell nothing and must not be kept.</summary>
    /// <param name="values">The distinct values, each <see cref="Plain"/>.</param>
    /// <param name="cells">For each event, one of the values or -1.</param>
    /// <param name="starts">The first event of each session, and then the number of events.</param>
    /// <param name="wasRounded">Whether some of the values come from a column that was not exact.</param>
    public static BinnedColumn? Of(string name, object[] values, int[] cells, int[] starts, bool wasRounded)
    {
        if (!wasRounded && AreIds(values, cells, starts))
        {
            return null;
        }

        double[] numbers = [.. values.OfType<double>()];
        bool isExact = !wasRounded && numbers.Length <= MostExactNumbers && Array.TrueForAll(numbers, double.IsInteger);
        object[] binned = Array.ConvertAll(values, value =>
            value is double number && !isExact ? Rounding.Number(number) : value
        );
        object[] labels =
        [
            .. binned.OfType<double>().Distinct().Order().Cast<object>(),
            .. binned.OfType<string>().Order(StringComparer.Ordinal),
        ];
        if (labels.Length >= Limits.Symbols)
        {
            return null;
        }

        Dictionary<object, int> places = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        ushort[] map = Array.ConvertAll(binned, label => (ushort)places[label]);
        return new BinnedColumn(name, labels, Array.ConvertAll(cells, cell => cell < 0 ? Empty : map[cell]), isExact);
    }

    /// <summary>Whether the values are texts or a counter's numbers, and hardly any is in two sessions.</summary>
    private static bool AreIds(object[] values, int[] cells, int[] starts)
    {
        const int Several = -1;

        double[] numbers = [.. values.OfType<double>()];
        bool isCounter =
            numbers.Length > 0
            && Array.TrueForAll(numbers, double.IsInteger)
            && numbers.Max() - numbers.Min() <= MostRangePerCount * numbers.Length;
        if (values.Length < FewestIds || (2 * numbers.Length > values.Length && !isCounter))
        {
            return false;
        }

        var holders = new int[values.Length];
        for (int session = 1; session < starts.Length; session++)
        {
            foreach (int cell in cells.AsSpan(starts[session - 1]..starts[session]))
            {
                if (cell >= 0)
                {
                    holders[cell] = holders[cell] == 0 || holders[cell] == session ? session : Several;
                }
            }
        }

        return holders.AsSpan().Count(Several) <= (1 - IdShare) * values.Length;
    }
}
