using System.ComponentModel;
using SequenceModels.Logs;

namespace SequenceModels.Views;

/// <summary>What the views of logs call. It is public only because views are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LogDisplay
{
    private const int MostLines = 3;

    public static string Event(string text, int width) => EventNames.Fit(SafeText.Escape(text), width);

    /// <summary>A line without the time in front of it, in a few lines of the table.</summary>
    public static string Line(string text, int width) =>
        VerdictDisplay.Wrap(
            SafeText.Shorten(Run.BodyOf(text).Trim().ToString().Replace('\t', ' '), MostLines * width),
            width
        );
}
