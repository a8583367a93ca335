namespace SequenceModels.Reading;

/// <summary>Reads the column that says how many sequences each stands for.</summary>
internal static class RepeatCounts
{
    /// <summary>A count for each set of rows, whose rows must agree on it.</summary>
    public static int[] Read(KeyColumn column, RowSet[] sets, DecimalMark marks)
    {
        char mark = marks.Choose(column.Labels.Texts()) == ',' ? ',' : '.';
        int[] byCode = [.. column.Labels.Labels.Select((label, code) => Parse(column, code, mark))];
        var counts = new int[sets.Length];
        for (int s = 0; s < sets.Length; s++)
        {
            RowSet set = sets[s];
            for (int i = set.Start; i < set.Start + set.Length; i++)
            {
                int count = byCode[column.Codes[set.Order?[i] ?? i]];
                if (i > set.Start && count != counts[s])
                {
                    throw Fault.Data(
                        "InvalidCount",
                        $"The rows of '{set.Id}' have both {counts[s]} and {count} in '{column.Name}'. "
                            + $"-Repeat needs one count for a whole sequence."
                    );
                }
                counts[s] = count;
            }
        }
        return counts;
    }

    /// <summary>Each sequence so many times. The repeats are one object, and cost a reference each.</summary>
    public static Sequence[] Apply(Sequence[] sequences, int[] counts)
    {
        long total = counts.Sum(count => (long)count);
        Limits.RequireLength(total);
        Limits.RequireMemory(16.0 * total, "Leave out -Repeat, or scale its counts down.");
        return [.. sequences.Zip(counts, Enumerable.Repeat).SelectMany(repeats => repeats)];
    }

    private static int Parse(KeyColumn column, int code, char mark)
    {
        object label = column.Labels.Labels[code];
        string text = Symbol.Text(label);
        return
            NumberText.TryParse(text, label is string ? mark : '.', out double count)
            && double.IsInteger(count)
            && count is >= 0 and <= Limits.Length
            ? (int)count
            : throw Fault.Data(
                "InvalidCount",
                $"'{SafeText.Shorten(text)}' ({column.Labels.PlaceOf(code)}) is not a count. "
                    + $"-Repeat needs whole numbers from 0 to {Limits.Length:N0} in '{column.Name}'."
            );
    }
}
