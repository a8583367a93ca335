using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The lines with which a syslog daemon stands in for messages that came again and again.</summary>
internal static class RepeatedMessage
{
    /// <summary>A line stands for at most so many entries, since a damaged count must not fill the memory.</summary>
    public const int MostRepeats = 10_000;
    private const string Words = "message repeated ";

    /// <summary>
    /// The count in "message repeated 3 times: [ text]" or "last message repeated 3 times"; else 0.
    /// </summary>
    /// <param name="text">The message that was repeated; empty if it is the one above.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<char> message, out ReadOnlySpan<char> text)
    {
        text = default;
        return message is ['m', 'e', ..] or ['l', 'a', ..] or ['-', '-', ..] ? ReadCount(message, out text) : 0;
    }

    private static int ReadCount(ReadOnlySpan<char> message, out ReadOnlySpan<char> text)
    {
        text = default;
        message = message.Trim("- ");
        message = message.StartsWith("last ") ? message["last ".Length..] : message;
        if (!message.StartsWith(Words))
        {
            return 0;
        }

        var scanner = new LineScanner(message[Words.Length..]);
        bool hasCount = int.TryParse(scanner.Word(), NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (!hasCount || scanner.Word().TrimEnd(':') is not ("time" or "times"))
        {
            return 0;
        }

        text = scanner.Rest is ['[', .. var inner, ']'] ? inner.Trim() : default;
        return scanner.Rest.IsEmpty || !text.IsEmpty ? count : 0;
    }
}
