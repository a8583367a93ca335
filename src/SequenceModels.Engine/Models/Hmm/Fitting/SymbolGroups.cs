using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Groups symbols so that a chain of the groups explains the pairs of neighbours best. That is a hidden Markov model in
/// which each symbol belongs to one state. Where states last long, as in careers, the maxima of the likelihood differ
/// mainly in which symbols share a state, and EM cannot move a symbol from one state to another.
/// </summary>
internal sealed class SymbolGroups
{
    /// <summary>The table of pairs is dense, so larger alphabets are not grouped.</summary>
    public const int MostSymbols = 512;

    /// <summary>A grouping hardly moves after so many passes over the symbols.</summary>
    private const int MostPasses = 10;

    /// <summary>A try is stuck where two symbols should change places, so cheap tries are repeated.</summary>
    private const int MostTries = 20;

    /// <summary>The steps that one pass of every try may take together, which is a few milliseconds.</summary>
    private const double CheapPasses = 2e6;

    /// <summary>[symbol, the symbol after it]. A last row counts the symbols that follow none.</summary>
    private readonly double[,] _pairs;
    private readonly int _symbolCount;

    public SymbolGroups(Observations data)
    {
        _symbolCount = data.Alphabet!.Count;
        _pairs = new double[_symbolCount + 1, _symbolCount];
        for (int sequence = 0; sequence < data.Ranges.Length; sequence++)
        {
            int previous = _symbolCount;
            foreach (ushort code in data.Codes.AsSpan(data.StartOf(sequence), data.LengthOf(sequence)))
            {
                if (code != Symbol.Gap)
                {
                    _pairs[previous, code]++;
                }
                previous = code == Symbol.Gap ? _symbolCount : code;
            }
        }
    }

    /// <summary>The group from 0 of each symbol, in the best of some tries.</summary>
    public int[] Draw(int groupCount, Rng random, Work work)
    {
        double costOfPass = _symbolCount * (_symbolCount + (double)groupCount * groupCount);
        int tries = (int)Math.Clamp(CheapPasses / costOfPass, 1, MostTries);
        return Enumerable
            .Range(0, tries)
            .Select(_ => Climb(groupCount, random, work))
            .MaxBy(one => one.Likelihood)
            .Groups;
    }

    private static double Term(double count) => count > 0 ? count * Math.Log(count) : 0;

    /// <summary>The log-likelihood of a table of pairs of groups, up to terms that all groupings share.</summary>
    private static double LikelihoodOf(double[,] table)
    {
        int[] rows = [.. Enumerable.Range(0, table.GetLength(0))];
        int[] columns = rows[..^1];
        return table.Cast<double>().Sum(Term)
            - rows.Sum(from => Term(columns.Sum(to => table[from, to])))
            - columns.Sum(to => Term(rows.Sum(from => table[from, to])));
    }

    /// <summary>From random groups, symbols move one by one while that gains.</summary>
    private (int[] Groups, double Likelihood) Climb(int groupCount, Rng random, Work work)
    {
        // What precedes a first symbol has a last group to itself.
        int[] groups = [.. Enumerable.Range(0, _symbolCount).Select(_ => random.Next(groupCount)), groupCount];
        var table = new double[groupCount + 1, groupCount];
        for (int from = 0; from <= _symbolCount; from++)
        {
            for (int to = 0; to < _symbolCount; to++)
            {
                table[groups[from], groups[to]] += _pairs[from, to];
            }
        }

        int[] order = [.. Enumerable.Range(0, _symbolCount).OrderBy(_ => random.NextDouble())];
        bool hasMoved = true;
        for (int pass = 0; pass < MostPasses && hasMoved; pass++)
        {
            hasMoved = false;
            foreach (int symbol in order)
            {
                work.Check();
                hasMoved |= MoveToBestGroup(symbol, groups, table);
            }
        }
        return (groups[..^1], LikelihoodOf(table));
    }

    /// <summary>The terms of the log-likelihood that a group's own row and column of the table settle.</summary>
    private static double LikelihoodAround(int group, double[,] table)
    {
        double sum = -Term(table[group, group]);
        double leaving = 0;
        double entering = 0;
        for (int other = 0; other < table.GetLength(0); other++)
        {
            double outward = other < table.GetLength(1) ? table[group, other] : 0;
            sum += Term(outward) + Term(table[other, group]);
            leaving += outward;
            entering += table[other, group];
        }
        return sum - Term(leaving) - Term(entering);
    }

    private bool MoveToBestGroup(int symbol, int[] groups, double[,] table)
    {
        int groupCount = table.GetLength(1);
        var toGroup = new double[groupCount + 1];
        var fromGroup = new double[groupCount + 1];
        for (int other = 0; other <= _symbolCount; other++)
        {
            if (other != symbol)
            {
                toGroup[groups[other]] += other < _symbolCount ? _pairs[symbol, other] : 0;
                fromGroup[groups[other]] += _pairs[other, symbol];
            }
        }

        void Count(int group, int sign)
        {
            table[group, group] += sign * _pairs[symbol, symbol];
            table[groupCount, group] += sign * fromGroup[groupCount];
            for (int other = 0; other < groupCount; other++)
            {
                table[group, other] += sign * toGroup[other];
                table[other, group] += sign * fromGroup[other];
            }
        }

        double GainOfJoining(int group)
        {
            double without = LikelihoodAround(group, table);
            Count(group, 1);
            double with = LikelihoodAround(group, table);
            Count(group, -1);
            return with - without;
        }

        int former = groups[symbol];
        Count(former, -1);
        groups[symbol] = Enumerable.Range(0, groupCount).MaxBy(GainOfJoining);
        Count(groups[symbol], 1);
        return groups[symbol] != former;
    }
}
