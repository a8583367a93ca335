namespace SequenceModels.Hmm;

/// <summary>Brings the columns of a table into the order and the coding that a model has for them.</summary>
internal static class ColumnMatcher
{
    /// <summary>
    /// Takes the columns by name, or by place where the names are of no help. A level that the model lacks gets a code
    /// after the model's own.
    /// </summary>
    public static Sequence Match(Sequence sequence, IReadOnlyList<SequenceColumn> wanted)
    {
        if (sequence.Length == 0)
        {
            return new Sequence([], wanted.Count, sequence.Id, wanted);
        }
        if (sequence.Columns?.SequenceEqual(wanted) == true)
        {
            return sequence;
        }
        int[] sources = FindSources(sequence, wanted);
        var values = new double[sequence.Length * wanted.Count];
        var columns = new SequenceColumn[wanted.Count];
        for (int i = 0; i < columns.Length; i++)
        {
            SequenceColumn source = sequence.Columns?[sources[i]] ?? new SequenceColumn(wanted[i].Name, null);
            double[] cells = CellsOf(sequence, sources[i]);
            if (wanted[i].Levels is { } levels)
            {
                columns[i] = source with { Levels = Recode(cells, source, levels) };
            }
            else
            {
                ReadAsNumbers(cells, source);
                columns[i] = source with { Levels = null };
            }
            for (int t = 0; t < cells.Length; t++)
            {
                values[t * columns.Length + i] = cells[t];
            }
        }
        return new Sequence(values, columns.Length, sequence.Id, columns).WithOrigins(sequence.Origins);
    }

    /// <summary>Every value that a column has in any of the sequences, as its levels.</summary>
    public static Alphabet LevelsOf(
        IReadOnlyList<Sequence> sequences,
        IReadOnlyList<SequenceColumn> columns,
        int column
    )
    {
        var declared = new HashSet<Alphabet>();
        var numbers = new HashSet<double>();
        foreach (Sequence sequence in sequences.Where(sequence => sequence.Length > 0))
        {
            int source = FindSources(sequence, columns)[column];
            if (sequence.Columns?[source].Levels is { } levels)
            {
                declared.Add(levels);
            }
            else
            {
                numbers.UnionWith(CellsOf(sequence, source).Where(double.IsFinite));
            }
        }
        if (declared.Count == 1 && numbers.Count == 0 && declared.First().Count > 0)
        {
            return declared.First();
        }
        object[] labels =
        [
            .. declared.SelectMany(levels => levels.ToArray()).Concat(numbers.Cast<object>()).DistinctBy(Symbol.Text),
        ];
        return labels.Length > 0
            ? Alphabet.Sorted(labels)
            : throw Fault.Data("NoData", $"The column '{columns[column].Name}' holds no values. Leave it out.");
    }

    /// <summary>Refuses a matched sequence that has a level which the model lacks.</summary>
    public static void RequireKnownLevels(Sequence matched, IReadOnlyList<SequenceColumn> wanted, object id)
    {
        for (int i = 0; i < wanted.Count; i++)
        {
            if (wanted[i].Levels is not { } levels || matched.Columns![i].Levels!.Count == levels.Count)
            {
                continue;
            }
            double[] codes = CellsOf(matched, i);
            int unknown = Array.FindIndex(codes, code => code >= levels.Count);
            if (unknown >= 0)
            {
                string text = SequenceColumn.TextOf(matched.Columns[i], codes[unknown], null);
                throw Fault.Data(
                    "UnknownSymbol",
                    $"The column '{wanted[i].Name}' is '{SafeText.Shorten(text)}' at position {unknown + 1} "
                        + $"of sequence {id}, and the model knows only {levels}. "
                        + $"Make the cell missing, or fit the model to data that has this value."
                );
            }
        }
    }

    /// <summary>Refuses columns of text, whose codes are no measurements.</summary>
    public static void RequireNumbers(Sequence sequence)
    {
        if (sequence.Columns?.FirstOrDefault(column => column.Levels is not null) is { } text)
        {
            throw NotNumbers(text);
        }
    }

    public static double[] CellsOf(Sequence sequence, int column)
    {
        double[] numbers = sequence.Numbers;
        var cells = new double[sequence.Length];
        for (int t = 0; t < cells.Length; t++)
        {
            cells[t] = numbers[t * sequence.Dimension + column];
        }
        return cells;
    }

    private static int[] FindSources(Sequence sequence, IReadOnlyList<SequenceColumn> wanted)
    {
        string[] given = [.. sequence.Columns?.Select(column => column.Name) ?? []];
        string[] names = [.. wanted.Select(column => column.Name)];
        int Find(string name) =>
            given.Contains(name)
                ? Array.IndexOf(given, name)
                : Array.FindIndex(given, one => one.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        int[] byName = [.. names.Select(Find)];
        if (!byName.Contains(-1))
        {
            return byName;
        }
        bool namesAgreeWithPlaces = byName.Index().All(one => one.Item < 0 || one.Item == one.Index);
        if (sequence.Dimension == names.Length && namesAgreeWithPlaces)
        {
            return [.. Enumerable.Range(0, names.Length)];
        }
        string found =
            given.Length > 0 ? SafeText.List(given) : Invariant($"{sequence.Dimension} value(s) at each position");
        throw Fault.Data(
            "DimensionMismatch",
            $"The model takes the columns {SafeText.List(names)}, and the data has {found}. "
                + $"Read those columns with Import-Sequence -Column or ConvertTo-Sequence -Property."
        );
    }

    /// <summary>Replaces cells by codes, and returns the levels with any new ones added.</summary>
    private static Alphabet Recode(double[] cells, SequenceColumn source, Alphabet levels)
    {
        var added = new List<object>();
        var codes = new Dictionary<double, int>();
        int CodeOf(double cell)
        {
            object label = source.ValueOf(cell)!;
            int code = levels.IndexOf(Symbol.Text(label));
            if (code < 0 && source.Levels is null)
            {
                // A column of text is read as numbers from a file in which it happens to hold nothing else.
                code = Array.IndexOf(levels.Numbers.Values, cell);
            }
            if (code >= 0)
            {
                return code;
            }
            added.Add(label);
            return levels.Count + added.Count - 1;
        }
        for (int t = 0; t < cells.Length; t++)
        {
            if (double.IsNaN(cells[t]))
            {
                continue;
            }
            if (!codes.TryGetValue(cells[t], out int code))
            {
                code = CodeOf(cells[t]);
                codes[cells[t]] = code;
            }
            cells[t] = code;
        }
        return added.Count == 0 ? levels : new Alphabet([.. levels.ToArray(), .. added]);
    }

    private static void ReadAsNumbers(double[] cells, SequenceColumn source)
    {
        for (int t = 0; source.Levels is not null && t < cells.Length; t++)
        {
            if (!double.IsNaN(cells[t]))
            {
                cells[t] = source.Levels.Numbers.Values[(int)cells[t]] ?? throw NotNumbers(source);
            }
        }
    }

    private static SequenceModelException NotNumbers(SequenceColumn column)
    {
        Alphabet levels = column.Levels!;
        string example = levels
            .Texts.Where((_, code) => levels.Numbers.Values[code] is null)
            .Concat(levels.Texts)
            .FirstOrDefault("");
        return Fault.Data(
            "NotANumber",
            $"The column '{column.Name}' holds text such as '{SafeText.Shorten(example)}', "
                + $"and is modelled as numbers. Name what stands for a gap with -Missing, "
                + $"or fit the column as -Family Categorical."
        );
    }
}
