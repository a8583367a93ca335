namespace SequenceModels.ChangePoints;

/// <summary>
/// Finds the changes of sequences of any kind. Each sequence, and each column of it, is searched alone.
/// </summary>
internal static class ChangeFinder
{
    private const int FewestChangesOfCycle = 5;

    public static SequenceChange[] Find(IReadOnlyList<Sequence> sequences, ChangeOptions options, Work work)
    {
        // A sequence that happens to hold only digits is still symbols among others that hold words.
        bool areMeasurements = sequences.All(NumberMeaning.AreMeasurements);
        var found = new SequenceChange[sequences.Count][];
        int done = 0;
        work.For(sequences.Count, i =>
        {
            Sequence sequence = sequences[i];
            Limits.RequireMemory(
                120.0 * sequence.Length * sequence.Dimension,
                "Search a part of the data, taken with Slice()."
            );
            work.Report("Looking for changes", sequences.Count > 1 ? (double)done / sequences.Count : double.NaN);
            Work inner = work.Inner(sequences.Count > 1 ? 1 : 0);
            SegmentedColumn[] columns =
                sequence.Dimension > 1
                    ? SearchColumns(sequence, options, inner)
                    :
                    [
                        Search(
                            null,
                            sequence,
                            !options.AsText && (areMeasurements || sequence.IsNumeric),
                            1,
                            options,
                            inner
                        ),
                    ];
            found[i] = RowsOf(new SegmentedSequence(sequence.Id ?? i + 1, sequence, columns), options);
            Interlocked.Increment(ref done);
        });
        if (areMeasurements && !options.AsText && sequences.Any(NumberMeaning.LookLikeNames))
        {
            work.Warn(
                $"The values are a few scattered whole numbers, and were taken as measurements. "
                    + $"If they are names, such as event ids or status codes, add -AsText."
            );
        }
        SegmentedSequence[] changed = [.. found.Where(rows => rows.Length > 0).Select(rows => rows[0].Source)];
        WarnOfWandering(changed, work);
        WarnOfCycles(changed, work);
        return [.. found.SelectMany(rows => rows)];
    }

    private static SegmentedColumn[] SearchColumns(Sequence vectors, ChangeOptions options, Work work)
    {
        var columns = new SegmentedColumn[vectors.Dimension];
        work.For(columns.Length, j =>
        {
            string name = vectors.Columns?[j].Name ?? Invariant($"Column{j + 1}");
            Sequence values = ColumnOf(vectors, j);
            columns[j] = Search(
                name,
                values,
                values.IsNumeric && !options.AsText,
                columns.Length,
                options,
                work.Inner(1)
            );
        });
        return columns;
    }

    private static Sequence ColumnOf(Sequence vectors, int column)
    {
        var values = new double[vectors.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = vectors.Numbers[i * vectors.Dimension + column];
        }
        if (vectors.Columns?[column].Levels is not { } levels)
        {
            return new Sequence(values);
        }
        ushort[] codes = Array.ConvertAll(values, code => double.IsNaN(code) ? Symbol.Gap : (ushort)code);
        return new Sequence(new CodedSymbols(levels, codes));
    }

    private static SegmentedColumn Search(
        string? name,
        Sequence values,
        bool areMeasurements,
        int columnCount,
        ChangeOptions options,
        Work work
    )
    {
        SegmentedColumn column = areMeasurements
            ? MeasurementChanges.Find(values, columnCount, options, work)
            : PatternChanges.Find(values, columnCount, options, work);
        return column with { Name = name };
    }

    private static SequenceChange[] RowsOf(SegmentedSequence source, ChangeOptions options)
    {
        IEnumerable<ColumnChange> changes =
            source.Columns.Length == 1
                ? source.Columns[0].Changes
                : ColumnMerger.Merge(source.Columns, options.MinLength);
        if (options.MaxCount is { } most)
        {
            changes = changes.OrderByDescending(change => change.Strength).Take(most).OrderBy(change => change.Index);
        }
        return [.. changes.Select(change => new SequenceChange(source, change))];
    }

    private static void WarnOfWandering(SegmentedSequence[] changed, Work work)
    {
        string[] names = NamesWhere(changed, column => column.Wanders && column.Changes.Length > 0);
        if (names.Length > 0)
        {
            work.Warn(
                $"The values wander in {Listed(names)}: each carries on from the last, as in a price or a running "
                    + $"total. The rows describe their course, but chance alone makes such turns. "
                    + $"To find lasting changes, search the differences between neighbouring values."
            );
        }
    }

    private static void WarnOfCycles(SegmentedSequence[] changed, Work work)
    {
        string[] names = NamesWhere(changed, column => AreRegular(column.Changes));
        if (names.Length > 0)
        {
            work.Warn(
                $"The changes come at regular intervals in {Listed(names)}, so they may be the turns of a cycle, "
                    + $"such as day and night. To look past it, search one total or mean for each cycle."
            );
        }
    }

    /// <summary>Whether most pairs of neighbouring segments, as a rise and a fall are, have about one length.</summary>
    private static bool AreRegular(ColumnChange[] changes)
    {
        if (changes.Length < FewestChangesOfCycle)
        {
            return false;
        }
        int[] spans = [.. changes.Zip(changes.Skip(2), (first, third) => third.Index - first.Index).Order()];
        int median = spans[spans.Length / 2];
        return spans.Count(span => Math.Abs(span - median) <= 0.1 * median) >= 0.75 * spans.Length;
    }

    private static string[] NamesWhere(SegmentedSequence[] sequences, Func<SegmentedColumn, bool> holds) =>
        [
            .. sequences.SelectMany(sequence =>
                sequence
                    .Columns.Where(holds)
                    .Select(column => Symbol.Text(sequence.Id) + (column.Name is null ? "" : $" ({column.Name})"))
            ),
        ];

    private static string Listed(string[] names) =>
        (names.Length == 1 ? "sequence " : "sequences ") + SafeText.List(names, most: 5);
}
