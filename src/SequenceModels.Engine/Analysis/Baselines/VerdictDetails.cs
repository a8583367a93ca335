using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Baselines;

/// <summary>
/// All that is needed to show a verdict. It stands without the baseline, so it is what a verdict carries to another
/// process.
/// </summary>
/// <param name="findPair">Called once, and only if the pair is asked for.</param>
internal sealed class VerdictDetails(Func<SessionPair> findPair)
{
    private readonly Lazy<SessionPair> _pair = new(findPair);

    public required object SequenceId { get; init; }

    public required bool? IsAnomaly { get; init; }

    public required double PValue { get; init; }

    public required double Score { get; init; }

    public required string? Kind { get; init; }

    public required Sentence Reason { get; init; }

    /// <summary>The attribute that the reason is about, if any.</summary>
    public string? Attribute { get; init; }

    /// <summary>The time or amount that the reason is about, with what is usual; null for any other reason.</summary>
    public Measurement? Measurement { get; init; }

    /// <summary>Of the event at which the reason shows, counted from 0.</summary>
    public required int? Index { get; init; }

    public required object? Expected { get; init; }

    /// <summary>The session, with the origins of its events.</summary>
    public required Sequence Sequence { get; init; }

    /// <summary>The number of sessions in the baseline, or in the log that was ranked.</summary>
    public required int ComparedCount { get; init; }

    /// <summary>Null for a verdict from another process.</summary>
    public Judge? Judge { get; private init; }

    public static VerdictDetails Of(Verdict verdict) =>
        new(() => PairOf(verdict))
        {
            SequenceId = verdict.SequenceId,
            IsAnomaly = verdict.IsAnomaly,
            PValue = verdict.PValue,
            Score = verdict.Score,
            Kind = verdict.Kind,
            Reason = verdict.Sentence,
            Attribute = verdict.Attribute,
            Measurement = (verdict.Finding as ValueFinding)?.Measurement,
            Index = verdict.Index,
            Expected = verdict.Expected,
            Sequence = verdict.Session.Sequence,
            ComparedCount = verdict.Judge.Set.Total,
            Judge = verdict.Judge,
        };

    public SessionPair GetPair() => _pair.Value;

    public Sequence GetNearest() => new(new CodedSymbols(GetPair().Alphabet, GetPair().Nearest));

    /// <summary>The session as the baseline spells its events, so that it can be set beside the nearest.</summary>
    public Sequence GetRespeltSequence()
    {
        SessionPair pair = GetPair();
        // An ignored event keeps its own spelling.
        object?[] labels = [.. pair.Session.Select((code, i) => pair.Alphabet[code] ?? Sequence.ValueAt(i))];
        var alphabet = Alphabet.Sorted(labels.OfType<object>());
        return new Sequence(new CodedSymbols(alphabet, Encode(labels, alphabet)), Sequence.Key).WithOrigins(
            Sequence.Origins
        );
    }

    private static ushort[] Encode(object?[] labels, Alphabet alphabet) =>
        Array.ConvertAll(labels, label => label is null ? Symbol.Gap : (ushort)alphabet.IndexOf(Symbol.Text(label)));

    private static SessionPair PairOf(Verdict verdict)
    {
        SessionSet set = verdict.Judge.Set;
        CodedSymbols own = verdict.Session.Sequence.Coded;
        int[] known = set.Matcher.MapOf(own.Alphabet);
        object? KnownLabel(ushort code)
        {
            if (code == Symbol.Gap || known[code] == EventMatcher.Ignored)
            {
                return null;
            }
            return known[code] == EventMatcher.New ? own.Alphabet[code] : set.Alphabet[known[code]];
        }
        object?[] session = Array.ConvertAll(own.Codes, KnownLabel);
        object?[] nearest = new Sequence(verdict.FindNearest()).Symbols;
        var alphabet = Alphabet.Sorted(session.Concat(nearest).OfType<object>());
        return new SessionPair(alphabet, Encode(session, alphabet), Encode(nearest, alphabet));
    }
}

/// <summary>A session and the most similar normal one, in one alphabet and spelt as the baseline spells them.</summary>
/// <param name="Session">A code for each of the session's events; a gap for one that is ignored.</param>
internal sealed record SessionPair(Alphabet Alphabet, ushort[] Session, ushort[] Nearest);
