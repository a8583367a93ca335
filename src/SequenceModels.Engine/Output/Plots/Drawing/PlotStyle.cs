using System.Globalization;
using System.Text;
using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>The colours and wording that all pictures share.</summary>
internal static class PlotStyle
{
    public const string Font = "Arial, Helvetica, sans-serif";

    /// <summary>
    /// OxyPlot reads _{ and ^{ as markup. This invisible character breaks them up until the text is drawn.
    /// </summary>
    public const string MarkupBreak = "\u2060";

    // Of 256. Beyond it the palette turns yellow.
    private const long LastViridis = 180;

    // The set of Okabe and Ito, which stays distinct under the common kinds of colour blindness. Its yellow is
    // too faint on white, so a dark red stands in for it, and its orange is darkened.
    private static readonly OxyColor[] Distinct = Array.ConvertAll(
        ["#0072B2", "#C77C00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#882255", "#000000"],
        OxyColor.Parse
    );

    public static OxyColor Main => Distinct[0];

    public static OxyColor Accent => Distinct[5];

    public static OxyColor Text { get; } = OxyColor.Parse("#222222");

    public static OxyColor Muted { get; } = OxyColor.Parse("#666666");

    public static OxyColor Faint { get; } = OxyColor.Parse("#BBBBBB");

    public static OxyColor Grid { get; } = OxyColor.Parse("#E8E8E8");

    /// <summary>One of several colours. More than can be told apart by hue run from dark to light.</summary>
    public static OxyColor Color(int index, int count) =>
        count <= Distinct.Length
            ? Distinct[index]
            : OxyPalettes.Viridis().Colors[(int)(LastViridis * index / (count - 1))];

    public static OxyColor Light(OxyColor color) => OxyColor.Interpolate(color, OxyColors.White, 0.65);

    /// <summary>
    /// Users' text, short and with nothing in it that a file format or the plotting library would act on.
    /// </summary>
    public static string Label(string text, int width = 60) => Inert(NameShortener.FitAlone(Plain(text), width));

    /// <summary>Labels for names that are shown together, each told from the others.</summary>
    public static string[] Labels(IEnumerable<string> names, int width) =>
        Array.ConvertAll(NameShortener.FitAll([.. names.Select(Plain)], width), Inert);

    public static string Plain(string label) => label.Replace(MarkupBreak, "", StringComparison.Ordinal);

    public static string Number(double value) =>
        value == 0
            ? "0"
            : value.ToString(
                Math.Abs(value) is < 1e-4 or >= 1e12 ? "0.###e0" : "#,0.########",
                CultureInfo.InvariantCulture
            );

    // The round trip replaces half of a surrogate pair, which XML cannot hold.
    private static string Inert(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace("{", MarkupBreak + "{", StringComparison.Ordinal);
}
