using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>A user's regular expression, whose named groups become fields.</summary>
internal sealed class LinePattern
{
    private const int SecondsPerLine = 1;
    private readonly Regex _regex;

    public LinePattern(string pattern)
    {
        try
        {
            _regex = new Regex(
                pattern,
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
                TimeSpan.FromSeconds(SecondsPerLine)
            );
        }
        catch (ArgumentException error)
        {
            throw Fault.Argument("InvalidPattern", $"-Pattern is not a regular expression. {error.Message}");
        }
        Names = Array.FindAll(_regex.GetGroupNames(), name => !char.IsAsciiDigit(name[0]));
        if (Names.Length == 0)
        {
            throw Fault.Argument(
                "InvalidPattern",
                $"-Pattern has no named group, so it gives no column. Name one, as in 'user (?<User>\\S+)'."
            );
        }
    }

    public string[] Names { get; }

    public bool HasMatched { get; private set; }

    /// <summary>Whether the text matches. If so, the groups that took part were added.</summary>
    public bool TryAdd(string text, FieldSet fields, Place place)
    {
        Match match;
        try
        {
            match = _regex.Match(text);
        }
        catch (RegexMatchTimeoutException)
        {
            throw Fault.Limit(
                "PatternTimeout",
                $"-Pattern took more than {SecondsPerLine} s on {place}. "
                    + $"Take out repeats within repeats, such as (a+)+."
            );
        }
        foreach (string name in Names)
        {
            if (match.Groups[name] is { Success: true } group)
            {
                fields.Add(name, group.ValueSpan.Trim());
            }
        }
        HasMatched |= match.Success;
        return match.Success;
    }

    public void WarnIfUnmatched(Work work)
    {
        if (!HasMatched)
        {
            work.Warn($"-Pattern matched nothing, so {SafeText.List(Names)} stayed empty.");
        }
    }
}
