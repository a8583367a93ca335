using System.ComponentModel;
using SequenceModels.Logs;

namespace SequenceModels.Views;

/// <summary>What the view of a run's lines calls. It is public only because views are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RunDisplay
{
    private const int MostLines = 3;

    /// <summary>A line without the time in front of it, in a few lines of the table.</summary>
    public static string Text(string text, int width) =>
        VerdictDisplay.Wrap(
            SafeText.Shorten(Run.BodyOf(text).Trim().ToString().Replace('\t', ' '), MostLines * width),
            width
        );
}
