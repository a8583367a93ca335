using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Baselines;

/// <summary>How unusual one session is, why, and where in the log that shows.</summary>
public sealed class Verdict
{
    private double? _pValue;

    internal Verdict(Judge judge, JudgedSession session, double score, bool? isAnomaly, Finding finding)
    {
        Judge = judge;
        Session = session;
        Score = score;
        IsAnomaly = isAnomaly;
        Finding = finding;
        Index = finding.Index < 0 ? null : judge.Set.Coder.OwnIndex(session.Sequence.Coded, finding.Index);
    }

    /// <summary>The sequence's id, or else its number from 1.</summary>
    public object SequenceId => Session.Id;

    /// <summary>Null when the sessions were only ranked against each other.</summary>
    public bool? IsAnomaly { get; }

    /// <summary>The share of the sessions that it was compared with that score at least as high.</summary>
    public double PValue => _pValue ?? Judge.Joint.PValue(Score);

    /// <summary>Higher is odder.</summary>
    public double Score { get; }

    /// <summary>
    /// NewEvent, MissingEvent, ExtraEvent, Order, EarlyEnd, Slow, Fast, Value or Error; null when nothing stands out.
    /// </summary>
    public string? Kind => Finding.Kind?.ToString();

    /// <summary>One sentence. It never begins with the log's text, which a spreadsheet might run.</summary>
    public string Reason => (Finding as Remark)?.Text ?? Sentence.ToString();

    /// <summary>Of the event at which the reason shows, counted from 1.</summary>
    public int? Position => Index + 1;

    public object? Actual => Index is null ? null : Session.Sequence.ValueAt(Index.Value);

    public object? Expected => Finding.Expected < 0 ? null : Judge.Set.Alphabet[Finding.Expected];

    public int Length => Session.Sequence.Length;

    /// <summary>With <see cref="Path"/> and <see cref="Line"/>: of the position, or else of the first event.</summary>
    public DateTime? Time => Origin.Time;

    public string? Path => Origin.Path;

    public long? Line => Origin.Line;

    /// <summary>The attribute that the reason is about, if any.</summary>
    public string? Attribute => (Finding as ValueFinding)?.Attribute;

    /// <summary>What it was compared with. The verdicts of one call share it.</summary>
    internal Judge Judge { get; }

    internal JudgedSession Session { get; }

    internal Finding Finding { get; }

    internal Sentence Sentence => Judge.Word(Finding, Session);

    /// <summary>Of the finding among the session's own events, the ignored ones included.</summary>
    internal int? Index { get; }

    private Origin Origin => Length == 0 ? default : Session.Sequence.Origins.At(Index ?? 0);

    /// <summary>The session itself.</summary>
    public Sequence GetSequence() => Session.Sequence;

    /// <summary>The most similar normal session.</summary>
    public Sequence GetNearest() => new(FindNearest());

    public override string ToString()
    {
        // A serializer asks for the text before the members; see InstanceState. The verdict itself does not change.
        ScriptObjects.Announce(this);
        return $"{SafeText.Escape(Symbol.Text(SequenceId))} {Reason}";
    }

    /// <summary>The same finding, to stand among the verdicts of another judge.</summary>
    internal Verdict WithScore(double score, double pValue) =>
        new(Judge, Session, score, IsAnomaly, Finding) { _pValue = pValue };

    internal CodedSymbols FindNearest() =>
        new(
            Judge.Set.Alphabet,
            Judge.Nearest(Session.Codes, isOdd: Finding is { Kind: not null } and not ValueFinding)
        );
}
