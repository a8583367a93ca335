using System.ComponentModel;
using System.Text;

namespace SequenceModels.Views;

/// <summary>What the views of verdicts and comparisons call. It is public only because views are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class VerdictDisplay
{
    /// <summary>Breaks a reason between words, which PowerShell itself does in a few cultures only.</summary>
    public static string Wrap(string? reason, int width)
    {
        var text = new StringBuilder();
        int lineStart = 0;
        foreach (string word in SafeText.Escape(reason ?? "").Split(' '))
        {
            if (text.Length > 0 && text.Length - lineStart + 1 + word.Length > width)
            {
                lineStart = text.Append('\n').Length;
            }
            else if (text.Length > 0)
            {
                text.Append(' ');
            }
            text.Append(word);
        }
        return text.ToString();
    }
}
