namespace SequenceModels.Bpho;

/// <summary>
/// Turns sequences into cases: each symbol is a response, and the symbols before it are its features, most recent
/// first.
/// </summary>
internal static class LagData
{
    /// <summary>
    /// A case for every position with <paramref name="length"/> symbols before it. No case reaches across a gap.
    /// </summary>
    public static Cases From(Corpus corpus, int length, Work work)
    {
        (int Start, int Length)[] runs = [.. corpus.Runs().Where(run => run.Length > length)];
        int count = runs.Sum(run => run.Length - length);
        if (count == 0)
        {
            throw Fault.Data(
                "TooShort",
                $"A case needs {length + 1} symbols in a row, and the longest run in the data has "
                    + $"{corpus.Runs().Select(run => run.Length).DefaultIfEmpty().Max()}. "
                    + $"Lower -Length, or give more data."
            );
        }
        ushort[][] columns = Cases.Allocate(count, length + 1, "Lower -Length.");
        work.For(columns.Length, lag =>
        {
            int row = 0;
            foreach (var (start, size) in runs)
            {
                corpus.Codes.AsSpan(start + length - lag, size - length).CopyTo(columns[lag].AsSpan(row));
                row += size - length;
            }
        });
        return Assemble(corpus.Alphabet, columns);
    }

    /// <summary>
    /// A case for every symbol, with missing features where its past is shorter than <paramref name="length"/>.
    /// </summary>
    public static Cases FromEveryPosition(Corpus corpus, int length, Work work)
    {
        ushort[][] columns = Cases.Allocate(corpus.SymbolCount, length + 1, "Lower the order.");
        work.For(columns.Length, lag =>
        {
            int row = 0;
            Array.Fill(columns[lag], Symbol.Gap);
            foreach (var (start, size) in corpus.Runs())
            {
                if (size > lag)
                {
                    corpus.Codes.AsSpan(start, size - lag).CopyTo(columns[lag].AsSpan(row + lag));
                }
                row += size;
            }
        });
        return Assemble(corpus.Alphabet, columns);
    }

    /// <summary>
    /// The inverse of <see cref="From"/>: a case continues the sequence of the one before when its features are that
    /// sequence's end.
    /// </summary>
    public static Sequence[] ToSequences(Cases cases)
    {
        var (alphabet, responses) = cases.Response!;
        ushort[][] lags = Array.ConvertAll(cases.Features, column => Cases.Recode(column, alphabet));
        var sequences = new List<List<ushort>>();
        for (int row = 0; row < cases.Count; row++)
        {
            bool continues = row > 0;
            for (int j = 0; continues && j < lags.Length; j++)
            {
                continues = lags[j][row] == (j == 0 ? responses : lags[j - 1])[row - 1];
            }
            if (!continues)
            {
                sequences.Add([.. lags.Select(lag => lag[row]).Reverse().SkipWhile(code => code == Symbol.Gap)]);
            }
            sequences[^1].Add(responses[row]);
        }
        return [.. sequences.Select(codes => new Sequence(new CodedSymbols(alphabet, [.. codes])))];
    }

    /// <param name="columns">The responses, then a column per lag.</param>
    public static Cases Assemble(Alphabet alphabet, ushort[][] columns) =>
        Cases.Numbered(
            columns[0].Length,
            [.. columns.Skip(1).Select(codes => new CodedSymbols(alphabet, codes))],
            new CodedSymbols(alphabet, columns[0])
        );
}
