using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Logs;

/// <summary>Takes out of a line what was meant for a terminal.</summary>
internal static class LineCleaner
{
    private const char Escape = '\u001B';
    private static readonly SearchValues<char> Controls = SearchValues.Create(
        "\0\u0001\u0002\u0003\u0004\u0005\u0006\a\b\n\v\f\r\u000E\u000F\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017"
            + "\u0018\u0019\u001A\u001B\u001C\u001D\u001E\u001F\u007F"
    );

    /// <summary>Drops colours and other escape sequences, and turns other control characters into spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> line) =>
        line.ContainsAny(Controls) ? WithoutControls(line) : line;

    private static string WithoutControls(ReadOnlySpan<char> line)
    {
        var text = new StringBuilder(line.Length);
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i..] is [Escape, '[', ..])
            {
                int end = line[(i + 2)..].IndexOfAnyExceptInRange(' ', '?');
                i = end < 0 ? line.Length : i + 2 + end;
            }
            else
            {
                text.Append(Controls.Contains(line[i]) ? ' ' : line[i]);
            }
        }
        return text.ToString();
    }
}
