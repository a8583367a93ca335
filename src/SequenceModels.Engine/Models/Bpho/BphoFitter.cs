using System.Diagnostics;

namespace SequenceModels.Bpho;

/// <summary>Compresses and trains. No file is changed until every check has passed.</summary>
internal static class BphoFitter
{
    /// <param name="needed">
    /// The samples that will be asked for, so that a burn-in which leaves none is refused at once.
    /// </param>
    public static BphoModel Fit(BphoProblem problem, SampleWindow? needed, Work work)
    {
        var (cases, spec, settings, options) = problem;
        var (patternPath, chainPath, _) = options.Files;
        if (patternPath is not null && !options.ReusePattern)
        {
            PatternFile.RequireReplaceable(patternPath, options.NoClobber);
        }
        using ChainFile? file = chainPath is null
            ? null
            : ChainFile.Open(chainPath, options.StartOver, options.NoClobber, work);
        List<ChainState[]> iterations = [.. file?.Existing?.Iterations ?? []];
        long total = (long)iterations.Count + options.Iterations;
        needed?.Require(total);

        var clock = Stopwatch.StartNew();
        var source = PatternSource.Of(cases, spec);
        var (index, rows) = options.ReusePattern
            ? PatternFile.Reuse(patternPath!, source, cases.Count, work)
            : Compressor.Compress(cases, source, work);
        long seed = options.SeedWasDrawn && file?.Existing is { } existing ? existing.Header.Seed : options.Seed;
        var header = new ChainHeader(
            spec,
            index.Fingerprint,
            index.GroupCount,
            cases.ResponseName,
            problem.Classes,
            PatternSource.HashOf(cases.Response!),
            settings,
            seed
        );
        file?.RequireSameRun(header);
        if (options.Iterations > 0)
        {
            RequireRoom(header, rows, total, options.Copies);
        }
        if (patternPath is not null && !options.ReusePattern)
        {
            PatternFile.Write(patternPath, options.NoClobber, index, rows);
        }
        double compression = clock.Elapsed.TotalSeconds;

        file?.Begin(header);
        if (options.Iterations > 0)
        {
            Sample(
                new TrainingSet(index, rows, cases, header, work),
                index.Shapes,
                header,
                iterations,
                (int)total,
                file,
                work
            );
        }
        file?.Finish();
        var times = new BphoTimes(compression, clock.Elapsed.TotalSeconds - compression, 0);
        return new BphoModel(
            index,
            new BphoChain(header, iterations),
            cases,
            times,
            options.Files with
            {
                PredictionFile = null,
            }
        );
    }

    /// <summary>The chains keep in step, so that a file always holds the same number of iterations of each.</summary>
    private static void Sample(
        TrainingSet data,
        GroupShapes shapes,
        ChainHeader header,
        List<ChainState[]> iterations,
        int total,
        ChainFile? file,
        Work work
    )
    {
        ChainSampler[] samplers =
        [
            .. Enumerable
                .Range(0, header.Settings.ChainCount)
                .Select(chain => new ChainSampler(data, shapes, header, chain, work)),
        ];
        for (int first = iterations.Count; iterations.Count < total; )
        {
            int number = iterations.Count + 1;
            work.Report(
                Invariant($"Sampling: iteration {number:N0} of {total:N0}"),
                (number - 1.0 - first) / (total - first)
            );
            var states = new ChainState[samplers.Length];
            work.For(states.Length, chain =>
                states[chain] = samplers[chain].Next(number == 1 ? null : iterations[^1][chain], number)
            );
            file?.Append(number, states);
            iterations.Add(states);
        }
    }

    private static void RequireRoom(ChainHeader header, RowSets rows, long iterations, int copies)
    {
        const string Remedy = "Lower -Iterations (and raise -BetaIterations to match), -ChainCount or -Order.";
        double perIteration = ChainCodec.SizeOfIteration(header) + 128.0 * header.Settings.ChainCount;
        double perChain = rows.RowCount * (3.0 * header.Width + 4) + header.CoefficientCount + header.GroupCount;
        double workspace = 8.0 * header.Settings.ChainCount * perChain;
        Limits.RequireMemory(copies * ((iterations + 3) * perIteration + workspace), Remedy);
        if (perIteration > Binary.BlockStream.MaxLength || iterations > Array.MaxLength)
        {
            throw Fault.Limit(
                "ChainTooLarge",
                $"A chain of {iterations:N0} iterations of {header.CoefficientCount:N0} coefficients is too "
                    + $"large. {Remedy}"
            );
        }
    }
}
