using System.Globalization;
using System.Text;

namespace SequenceModels.Bpho;

/// <summary>Writes predictions as CSV that is safe to open in a spreadsheet or print in a terminal.</summary>
internal static class PredictionFile
{
    public static void Write(string path, bool noClobber, IEnumerable<IEnumerable<object?>> lines, Work work) =>
        AtomicFile.Write(path, noClobber, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
            foreach (IEnumerable<object?> line in lines)
            {
                work.Check();
                writer.WriteLine(string.Join(',', line.Select(Cell)));
            }
        });

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    private static string Cell(object? value)
    {
        if (value is null)
        {
            return "";
        }
        string text = SafeText.Escape(Symbol.Text(value));
        if (Symbol.IsNumber(value))
        {
            return text;
        }
        bool isFormula =
            text.TrimStart() is ['=' or '+' or '-' or '@', _, ..]
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return $"\"{(isFormula ? "'" : "")}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
