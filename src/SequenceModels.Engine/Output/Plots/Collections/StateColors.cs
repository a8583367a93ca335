using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>
/// Gives each symbol a <i>shade</i>, which is an index into the colours. The commonest symbols have one each, the rest
/// share one, and gaps have the last.
/// </summary>
internal sealed class StateColors
{
    /// <summary>
    /// For areas that touch. The first seven are Okabe and Ito's. Each later one lies as far as it can from those
    /// before it, in normal vision and with each of the three kinds of cone missing.
    /// </summary>
    public static readonly OxyColor[] Palette = Array.ConvertAll(
        [
            "#0072B2",
            "#E69F00",
            "#009E73",
            "#CC79A7",
            "#F0E442",
            "#D55E00",
            "#56B4E9",
            "#663311",
            "#444455",
            "#AAFF99",
            "#440066",
            "#88BB66",
        ],
        OxyColor.Parse
    );

    private readonly int[] _shades;
    private readonly List<(string Label, OxyColor Color, bool IsUsed)> _keys;

    public StateColors(Corpus corpus)
    {
        Alphabet alphabet = corpus.Alphabet;
        var counts = new int[alphabet.Count];
        foreach (ushort code in corpus.Codes)
        {
            if (code != Symbol.Gap)
            {
                counts[code]++;
            }
        }

        // While all symbols fit, each keeps its colour in every picture of a part of the data.
        int[] named =
        [
            .. Enumerable.Range(0, alphabet.Count).OrderByDescending(code => counts[code]).Take(Palette.Length).Order(),
        ];
        _shades = new int[alphabet.Count];
        Array.Fill(_shades, named.Length);
        foreach (var (shade, code) in named.Index())
        {
            _shades[code] = shade;
        }

        int others = counts.Count(count => count > 0) - named.Count(code => counts[code] > 0);
        bool hasGaps = corpus.SymbolCount + corpus.SequenceCount - 1 < corpus.Codes.Length;
        _keys =
        [
            .. named.Select((code, shade) => (alphabet.Texts[code], Palette[shade], counts[code] > 0)),
            (Invariant($"({others:N0} more)"), OxyColors.Black, others > 0),
            ("(gap)", PlotStyle.Grid, hasGaps),
        ];
    }

    public int Count => _keys.Count;

    public OxyColor this[int shade] => _keys[shade].Color;

    public int ShadeOf(ushort code) => code == Symbol.Gap ? Count - 1 : _shades[code];

    public void AddLegend(Chart chart)
    {
        foreach (var (label, color, _) in _keys.Where(key => key.IsUsed))
        {
            chart.Key(label, color);
        }
    }
}
