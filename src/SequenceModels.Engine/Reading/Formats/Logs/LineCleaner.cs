using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>Takes out of a line what was meant for a terminal.</summary>
internal static class LineCleaner
{
    private const char Escape = '\u001B';
    private const char Delete = '\u007F';

    /// <summary>Drops colours and other escape sequences, and turns other control characters into spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> line) => HasControl(line) ? WithoutControls(line) : line;

    /// <summary>The same for a text of several lines, which keeps its line breaks.</summary>
    public static ReadOnlySpan<char> CleanLines(ReadOnlySpan<char> text) =>
        HasControl(text) ? string.Join('\n', text.ToString().Split('\n').Select(line => WithoutControls(line))) : text;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsControl(char c) => c is (< ' ' and not '\t') or Delete;

    /// <summary>SearchValues would do the same, but unoptimised for most of a first call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasControl(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<Vector<ushort>> blocks = MemoryMarshal.Cast<char, Vector<ushort>>(line);
        Vector<ushort> found = Vector<ushort>.Zero;
        foreach (Vector<ushort> block in blocks)
        {
            Vector<ushort> isLow = Vector.LessThan(block, new Vector<ushort>(' '));
            found |= Vector.AndNot(isLow, Vector.Equals(block, new Vector<ushort>('\t')));
            found |= Vector.Equals(block, new Vector<ushort>(Delete));
        }
        foreach (char c in line[(blocks.Length * Vector<ushort>.Count)..])
        {
            if (IsControl(c))
            {
                return true;
            }
        }
        return found != Vector<ushort>.Zero;
    }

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
                text.Append(IsControl(line[i]) ? ' ' : line[i]);
            }
        }
        return text.ToString();
    }
}
