namespace SequenceModels.Baselines.Reasons;

/// <summary>The parts that the reasons for one session are made of.</summary>
/// <param name="textAt">The text of the event at an index of the session, which the set may not know.</param>
internal sealed class Phrases(SessionFacts facts, ushort[] codes, Func<int, string> textAt)
{
    private const int NameWidth = 70;
    private const int RepeatedNameWidth = 30;

    /// <summary>What the sessions that it is compared with are called.</summary>
    public string Adjective => facts.Own == 1 ? "other" : "normal";

    public static string Times(int count) =>
        count switch
        {
            1 => "once",
            2 => "twice",
            _ => Invariant($"{count:N0} times"),
        };

    public static string Events(int count) => count == 1 ? "1 event" : Invariant($"{count:N0} events");

    public string Name(int code)
    {
        Alphabet known = facts.Set.Alphabet;
        string text = code < known.Count ? known.Texts[code] : textAt(Array.IndexOf(codes, (ushort)code));
        return $"'{SymbolNames.Of(known).Fit(text, NameWidth)}'";
    }

    /// <summary>Such as "none of the 80 normal sessions", or "only 2 of the 80 normal sessions".</summary>
    public string Few(Share share)
    {
        if (share.Did > 0)
        {
            return Invariant($"only {share.Did:N0} of the {share.Could:N0} {Adjective} sessions");
        }
        return share.Could == 1
            ? $"no {Adjective} session"
            : Invariant($"none of the {share.Could:N0} {Adjective} sessions");
    }

    /// <summary>Those that did not: "all 80 normal sessions", or "78 of the 80 normal sessions".</summary>
    public string Rest(Share share)
    {
        if (share.Did > 0)
        {
            return Invariant($"{share.Could - share.Did:N0} of the {share.Could:N0} {Adjective} sessions");
        }
        return share.Could == 1 ? $"the {Adjective} session" : Invariant($"all {share.Could:N0} {Adjective} sessions");
    }

    /// <summary>Narrows the sessions just named, unless the share is of them all.</summary>
    public string With(Share share, string what) => share.Could == facts.Others ? "" : $" with {what}";

    /// <summary>Narrows them to those with the first of two events.</summary>
    public string WithFirst(Share share, int code) => With(share, NameAgain(code, "the first of these"));

    /// <summary>An event that the reason has named already, or words that point to it if its name is long.</summary>
    public string NameAgain(int code, string pointer) => Name(code).Length <= RepeatedNameWidth ? Name(code) : pointer;
}
