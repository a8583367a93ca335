using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>Reads the arguments and the piped lines of the cmdlets that take logs.</summary>
internal static class LogArguments
{
    private const string MatchInfoType = "Microsoft.PowerShell.Commands.MatchInfo";

    public static LinePattern? ReadPattern(string? pattern) => pattern is null ? null : new LinePattern(pattern);

    /// <summary>Texts, rows with an Event, or anything with an Alphabet: sequences, models and baselines.</summary>
    public static KnownTemplates? ReadTemplates(object? argument)
    {
        if (Values.Unwrap(argument) is not { } value)
        {
            return null;
        }
        object?[] items = value is string ? [value] : Values.Elements(value) ?? [argument];
        // Thousands of sequences may share one alphabet.
        IEnumerable<object?> sources = items.DistinctBy(item =>
            Values.Unwrap(item) is Sequence { IsNumeric: false } sequence ? sequence.Coded.Alphabet : item
        );
        return new KnownTemplates([.. sources.SelectMany(TextsOf).Distinct()]);
    }

    public static bool IsMatch(object? item) => Values.Unwrap(item)?.GetType().FullName == MatchInfoType;

    /// <summary>Whether an object is a line of text: a string, or a match of Select-String.</summary>
    public static bool IsLine(object? item) => Values.Unwrap(item) is string || IsMatch(item);

    /// <summary>
    /// Adds a piped line, or the several in one text. Get-Content and Select-String tell where it came from.
    /// </summary>
    public static void AddLines(object? item, List<LogLine> lines)
    {
        object? value = Values.Unwrap(item);
        if (value is null)
        {
            return;
        }
        if (!IsLine(value) && WindowsEventObjects.Is(item))
        {
            lines.Add(new LogLine(WindowsEventObjects.ToLine(item!), null, lines.LastOrDefault().Number + 1));
            return;
        }
        if (!IsLine(value))
        {
            throw Fault.Argument(
                "NotALine",
                $"A {Values.TypeName(value)} is not a line of a log. Pipe in text, or give the file with -Path."
            );
        }
        PSMemberInfoCollection<PSPropertyInfo>? properties = (
            value is string ? item as PSObject : PSObject.AsPSObject(item)
        )?.Properties;
        string text = value as string ?? (string)properties!["Line"].Value;
        string? path = properties?[value is string ? "PSPath" : "Path"]?.Value as string;
        object? counted = properties?[value is string ? "ReadCount" : "LineNumber"]?.Value;
        if (counted is null || path == "InputStream")
        {
            path = null;
        }
        long number = counted is null ? lines.LastOrDefault().Number + 1 : LanguagePrimitives.ConvertTo<long>(counted);
        foreach (ReadOnlySpan<char> line in TextCoder.Compose(text).AsSpan().TrimStart('\uFEFF').EnumerateLines())
        {
            lines.Add(new LogLine(line.Length == text.Length ? text : line.ToString(), path, number++));
        }
    }

    private static IEnumerable<string> TextsOf(object? item)
    {
        object? value = Values.Unwrap(item);
        if (value is null or string)
        {
            return value is string text ? [text] : [];
        }
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(item).Properties;
        if (Values.Elements(Values.Unwrap(properties["Alphabet"]?.Value)) is { } symbols)
        {
            return symbols.Select(symbol => Symbol.Text(Values.Unwrap(symbol)!));
        }
        return Values.Unwrap(properties[LogField.Event]?.Value) is string own
            ? [own]
            : throw Fault.Argument(
                "InvalidTemplate",
                $"-Template takes texts, sequences, a model or a baseline, "
                    + $"and a {Values.TypeName(value)} has no events."
            );
    }
}
