using System.Globalization;
using System.Text.RegularExpressions;
using SequenceModels.Reading;

namespace SequenceModels.Baselines.Values;

/// <summary>What the name of an attribute says about its values. It alone is the same on every host and day.</summary>
internal static partial class AttributeMeaning
{
    /// <summary>Whether its numbers are names, such as a status or an id, and no measurements.</summary>
    public static bool IsCode(string name) => CodeName().IsMatch(name);

    public static bool IsDuration(string name) => LogField.Is(name, "Duration");

    /// <summary>Whether it tells how grave an event is, or how it ended.</summary>
    public static bool IsOutcome(string name) => OutcomeName().IsMatch(name);

    /// <summary>Whether a value of an outcome says that the system failed. A client's mistake is no such thing.</summary>
    public static bool IsError(string name, object value)
    {
        string text = Symbol.Text(value);
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            return number is >= 500 and <= 599 && name.Contains("status", StringComparison.OrdinalIgnoreCase);
        }

        return text is "E" or "F" ? LogField.Is(name, LogField.Level) : Words.IsFailure(text);
    }

    /// <summary>The codes of the events that are errors in a session, by their level, their status or their words.</summary>
    public static HashSet<int> ErrorsIn(JudgedSession session, SessionCoder coder)
    {
        Sequence sequence = session.Sequence;
        AttributeColumn[] outcomes = Array.FindAll(sequence.Origins.Table?.Attributes ?? [], column =>
            IsOutcome(column.Name)
        );
        int[]? kept = coder.KeptIndexes(sequence.Coded, session.Codes);
        var errors = new HashSet<int>();
        var seen = new HashSet<int>();

        for (int row = 0; row < session.Codes.Length; row++)
        {
            int index = kept?[row] ?? row;
            int code = session.Codes[row];
            bool saysSo =
                code != Symbol.Gap && seen.Add(code) && Words.TellsOfFailure(Symbol.Text(sequence.ValueAt(index)!));
            if (
                saysSo
                || outcomes.Any(column =>
                    column.At(sequence.Origins.Start + index) is { } value && IsError(column.Name, value)
                )
            )
            {
                errors.Add(code);
            }
        }

        return errors;
    }

    [GeneratedRegex(
        "(^|[ _.:-])(?i:[pug]?id|code|status|statuscode|port|zip|no|nr|key|type|version|user|account|resource)$"
            + "|[a-z](Id|ID|Code|Status|Port|No|Nr|Key|Type|Version|User)$"
    )]
    private static partial Regex CodeName();

    [GeneratedRegex(
        "(level|severity|status|status[ _.]?code|result|outcome)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OutcomeName();
}
