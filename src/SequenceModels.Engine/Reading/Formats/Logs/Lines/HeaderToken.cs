using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>A piece of a line that may belong to its header: a run without spaces, or a group in brackets.</summary>
internal readonly ref struct HeaderToken
{
    private const int LongestGroup = 200;

    /// <param name="from">Where to look; spaces and bars before the token are passed over.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HeaderToken(ReadOnlySpan<char> line, int from)
    {
        while (from < line.Length && IsGap(line[from]))
        {
            from++;
        }
        int end = from < line.Length && line[from] == '[' ? GroupEnd(line, from) : from;
        IsGroup = end > from;
        while (!IsGroup && end < line.Length && !IsGap(line[end]))
        {
            end++;
        }
        Start = from;
        End = end;
        Text = line[from..end];
        Core = IsGroup ? Text[1..^1].Trim() : Text.TrimEnd(':');
        EndsWithColon = Text is [_, .., ':'];
        ReadOnlySpan<char> after = line[end..];
        EndsColumn = after is ['\t' or '|', ..] or [' ', ' ' or '|', ..];
    }

    public int Start { get; }

    public int End { get; }

    public ReadOnlySpan<char> Text { get; }

    /// <summary>The text without its brackets or its closing colon.</summary>
    public ReadOnlySpan<char> Core { get; }

    public bool IsGroup { get; }

    /// <summary>Whether a tab, a bar or padding follows, as between columns.</summary>
    public bool EndsColumn { get; }

    public bool IsEmpty => Text.IsEmpty;

    public bool EndsWithColon { get; }

    public bool IsNumber => IsDigits(Core);

    public bool IsSeparator => Text is "-" or "--" or "---" or ":" or "::" or "," or ">" or "=>" or "–";

    /// <summary>Whether it is a word as sentences have them, rather than a name, a code or a number.</summary>
    public bool IsProse
    {
        get
        {
            ReadOnlySpan<char> word = Core.TrimEnd(",.");
            for (int i = 0; i < word.Length; i++)
            {
                if (!char.IsLetter(word[i]) || (i > 0 && char.IsUpper(word[i])))
                {
                    return false;
                }
            }
            return !IsGroup && !word.IsEmpty;
        }
    }

    public static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsGap(char c) => c is ' ' or '\t' or '|';

    /// <summary>Just past the bracket that closes a group; its start when none does.</summary>
    private static int GroupEnd(ReadOnlySpan<char> line, int start)
    {
        int depth = 0;
        for (int i = start; i < Math.Min(line.Length, start + LongestGroup); i++)
        {
            if (line[i] == '[')
            {
                depth++;
            }
            else if (line[i] == ']' && --depth == 0)
            {
                return i + 1;
            }
        }
        return start;
    }
}
