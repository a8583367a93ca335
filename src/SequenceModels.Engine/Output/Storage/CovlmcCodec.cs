using SequenceModels.Binary;
using SequenceModels.ContextTrees;
using SequenceModels.Covlmc;

namespace SequenceModels.Storage;

internal static class CovlmcCodec
{
    public static void Write(SaveContext saving, CovlmcModel model)
    {
        TreeCodec.Write(saving, model);
        BlockWriter writer = saving.Writer;
        writer.List(model.Columns, column =>
            writer.Text(column.Name).Value(column.Kind).List(column.Levels, level => writer.Text(level))
        );
        writer.List(model.Regressions.All, regression =>
            writer
                .Value(regression.Lags)
                .Array<double>(regression.Coefficients)
                .Array<double>(regression.StandardErrors)
        );
        writer.Array<int>(model.Regressions.IndexOf).Value(model.Alpha);
        WriteRecord(writer, model.Record);
        saving.Training(model.TrainingCovariates, table =>
            Array.ForEach(model.Columns, column => writer.Sequence(table[column.Name]))
        );
        writer.List(model.Candidates, row =>
            writer
                .Value(row.Alpha)
                .Value(row.Depth)
                .Value(row.ContextCount)
                .Value(row.CovariateDepth)
                .Value(row.LogLikelihood)
                .Value(row.ParameterCount)
                .Value(row.Aic)
                .Value(row.Bic)
                .Value(row.IsBest)
        );
    }

    public static CovlmcModel Read(BlockReader reader)
    {
        var (alphabet, nodes, training) = TreeCodec.Read(reader);
        Covariate[] columns = reader.List(() =>
            new Covariate(reader.Text(), reader.Member<CovariateKind>(), reader.List(reader.Text))
        );
        reader.Require(
            TreeCodec.IsFull(nodes, alphabet)
                && columns.Length > 0
                && columns.All(column => column.Kind == CovariateKind.Factor == column.Levels.Length > 0)
        );
        long width = columns.Sum(column => (long)column.Width);
        var regressions = new NodeRegressions(
            reader.List(() => ReadRegression(reader, alphabet.Count, width)),
            reader.Array<int>(nodes.Count)
        );
        // A regression may look back no further than its context reaches.
        for (int node = 0; node < nodes.Count; node++)
        {
            reader.Require(
                (uint)regressions.IndexOf[node] < regressions.All.Length
                    && regressions[node].Lags <= nodes.DepthOf(node)
            );
        }
        double alpha = reader.Number(0, 1);
        FitRecord record = ReadRecord(reader, nodes);
        Table? table = reader.Optional(() =>
            new Table([.. columns.Select(column => column.Name)], [.. columns.Select(_ => reader.Sequence())])
        );
        reader.Require(
            table is null == training is null
                && table?.Columns.All(column => column.Length == table.RowCount && column.Dimension == 1) != false
        );
        return new CovlmcModel(
            alphabet,
            nodes,
            columns,
            regressions,
            alpha,
            record,
            training,
            table,
            reader.List(() =>
                new CovlmcCandidate(
                    reader.Value<double>(),
                    reader.Value<int>(),
                    reader.Value<int>(),
                    reader.Value<int>(),
                    reader.Value<double>(),
                    reader.Value<long>(),
                    reader.Value<double>(),
                    reader.Value<double>(),
                    reader.Flag()
                )
            )
        );
    }

    private static void WriteRecord(BlockWriter writer, FitRecord record)
    {
        writer.Value(record.PseudoCount);
        foreach (PoolingTest? test in record.Poolings)
        {
            writer.Value(test is not null);
            if (test is not null)
            {
                writer.Value(test.Lags).Value(test.PValue).Value(test.IsOfAll);
            }
        }
    }

    private static FitRecord ReadRecord(BlockReader reader, TreeNodes nodes)
    {
        var poolings = new PoolingTest?[nodes.Count];
        if (reader.Version < 3)
        {
            return new FitRecord(PseudoCount: 1, poolings);
        }

        double pseudoCount = reader.Number(CovlmcData.LeastPseudoCount, CovlmcData.MostPseudoCount);
        for (int node = 0; node < poolings.Length; node++)
        {
            int depth = nodes.DepthOf(node);
            poolings[node] = reader.Optional(() =>
                new PoolingTest(reader.Between(0, depth), reader.Number(0, 1), reader.Flag())
            );
        }
        return new FitRecord(pseudoCount, poolings);
    }

    private static Regression ReadRegression(BlockReader reader, int symbols, long width)
    {
        int lags = reader.Between(0, Limits.Depth);
        long terms = (symbols - 1) * (1 + lags * width);
        var regression = new Regression(lags, reader.Array<double>(terms), reader.Array<double>(terms));
        reader.Require(Array.TrueForAll(regression.Coefficients, double.IsFinite));
        return regression;
    }
}
