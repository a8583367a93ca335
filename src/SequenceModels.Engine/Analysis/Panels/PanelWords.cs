namespace SequenceModels.Panels;

/// <summary>How descriptions of clusters and groups write symbols and shares.</summary>
internal static class PanelWords
{
    private const int NameWidth = 30;

    public static string Name(Alphabet alphabet, int code) =>
        SymbolNames.Of(alphabet).Fit(alphabet.Texts[code], NameWidth);

    public static string Step(Alphabet alphabet, int from, int to) => $"{Name(alphabet, from)} > {Name(alphabet, to)}";

    /// <summary>Near 0 and 100% it has a decimal, where a whole percent would hide the difference.</summary>
    public static string Percent(double share) =>
        share is (> 0 and < 0.095) or (> 0.905 and < 1)
            ? Invariant($"{100 * share:0.0}%")
            : Invariant($"{100 * share:0}%");

    /// <summary>
    /// The start of a sequence, with each run of a symbol written once, as in "school x24 > work x48".
    /// </summary>
    public static string Spells(Alphabet alphabet, ReadOnlySpan<ushort> codes, int mostSpells)
    {
        var spells = new List<string>();
        while (!codes.IsEmpty && spells.Count < mostSpells)
        {
            int next = codes.IndexOfAnyExcept(codes[0]);
            int length = next < 0 ? codes.Length : next;
            string name = codes[0] == Symbol.Gap ? "?" : Name(alphabet, codes[0]);
            spells.Add(length == 1 ? name : Invariant($"{name} x{length}"));
            codes = codes[length..];
        }

        return string.Join(" > ", spells) + (codes.IsEmpty ? "" : " > …");
    }
}
