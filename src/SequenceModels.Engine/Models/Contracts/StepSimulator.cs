using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>
/// Simulates any model of symbols through its predictor, with one uniform number per symbol. A session stops at its
/// end, which is not part of the result. For one thread.
/// </summary>
internal sealed class StepSimulator
{
    /// <summary>A session that is still going after this many symbols is taken never to end.</summary>
    public const int LongestSession = 1_000_000;

    private readonly SymbolPredictor _start;
    private readonly double[] _probabilities;
    private readonly int? _end;
    private readonly Alphabet _alphabet;
    private readonly ushort[] _initial;

    /// <param name="init">The first symbols of every sequence. The model need not know them.</param>
    public StepSimulator(ISequenceModel model, Sequence? init, Work work)
    {
        _probabilities = new double[ModelNeeds.Symbols(model, "Invoke-HmmSimulation").Count];
        ModelNeeds.NoCovariates(model, "Use Invoke-CovlmcSimulation.");
        Sequence given = init ?? new Sequence([]);
        Scorer scorer = Scorer.For(model, null, work, allowUnknown: true);
        _start = scorer.After(given, work);
        _end = scorer.Coder!.End;
        Alphabet known = model.DataSymbols!;
        object[] unknown = [.. given.Symbols.OfType<object>().Where(label => known.IndexOf(Symbol.Text(label)) < 0)];
        _alphabet =
            unknown.Length == 0 ? known : new Alphabet([.. known.ToArray(), .. unknown.DistinctBy(Symbol.Text)]);
        _initial = Corpus.Encode([given], _alphabet).Codes;
    }

    /// <param name="length">
    /// The most symbols, the initial ones included; null to go on to the end of the session.
    /// </param>
    /// <param name="index">Of the sequence among those of one seed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SimulatedSequence Simulate(int? length, long seed, int index, Work work)
    {
        if (_initial.Length > length)
        {
            throw SimulationPlan.InitTooLong(_initial.Length, length.Value);
        }
        Limits.RequireMemory(_end is null ? 6.0 * length!.Value : 0, "Lower -Length.");
        var random = new Rng(seed, index);
        SymbolPredictor predictor = _start.Clone();
        List<ushort> codes = [.. _initial];
        while (codes.Count != length)
        {
            if ((codes.Count & 0xFF) == 0)
            {
                work.Check();
            }
            if (length is null && codes.Count - _initial.Length == LongestSession)
            {
                throw SessionCoding.NeverEnds();
            }
            predictor.Predict(_probabilities);
            int code = random.NextIndex(_probabilities);
            if (code == _end)
            {
                break;
            }
            predictor.Observe(code);
            codes.Add((ushort)code);
        }
        return new SimulatedSequence(new CodedSymbols(_alphabet, [.. codes]), seed);
    }
}
