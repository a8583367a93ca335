using System.Net;
using System.Text;
using System.Xml.Linq;
using OxyPlot;

namespace SequenceModels.Plots;

/// <summary>A drawing of a fixed size, as SVG or as a page that holds it. Neither has scripts or links.</summary>
internal sealed class Picture(string title, int width, int height, Action<IRenderContext> draw)
{
    /// <summary>A picture shrinks to this share, at which its text is still read, and then scrolls.</summary>
    private const double LeastScale = 0.9;

    public string ToSvg() => $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Render()}\n";

    public string ToHtml() =>
        $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{{WebUtility.HtmlEncode(PlotStyle.Plain(title))}}</title>
            <style>
            body { margin: 1em; background: white }
            svg { display: block; margin: auto; max-width: 100%; height: auto }
            @media screen { svg { min-width: {{Invariant($"{LeastScale * width:0}")}}px } }
            </style>
            </head>
            <body>
            {{Render()}}
            </body>
            </html>

            """.ReplaceLineEndings("\n");

    private string Render()
    {
        using var buffer = new MemoryStream();
        using (var canvas = new Canvas(buffer, width, height))
        {
            draw(canvas);
            canvas.Complete();
            canvas.Flush();
        }
        XElement svg = XElement.Parse(Encoding.UTF8.GetString(buffer.ToArray()).TrimStart('\uFEFF'));
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", PlotStyle.Plain(title)));
        return svg.ToString().ReplaceLineEndings("\n");
    }

    /// <summary>About how wide text is in the pictures' font; no font is needed on the machine.</summary>
    public static double WidthOf(string text, double size) =>
        size
        * text.Sum(c =>
            c switch
            {
                ' ' or 'i' or 'j' or 'l' or 'f' or 't' or 'r' or 'I' or '.' or ',' or ':' or '(' or ')' or '-' => 0.33,
                'm' or 'w' or 'M' or 'W' or '@' or '%' => 0.9,
                >= '\u2190' => 1,
                (>= 'A' and <= 'Z') or '&' or > '\u00FF' => 0.72,
                _ => 0.58,
            }
        );

    private sealed class Canvas(Stream stream, int width, int height)
        : SvgRenderContext(
            stream,
            width,
            height,
            isDocument: false,
            new PdfRenderContext(width, height, OxyColors.White),
            OxyColors.White,
            useVerticalTextAlignmentWorkaround: true
        )
    {
        // A viewer without Arial may use a wider font.
        private const double Leeway = 1.1;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text) ? OxySize.Empty : new(Leeway * WidthOf(text, fontSize), 1.15 * fontSize);

        public override void DrawText(
            ScreenPoint p,
            string text,
            OxyColor c,
            string fontFamily,
            double fontSize,
            double fontWeight,
            double rotate,
            HorizontalAlignment halign,
            VerticalAlignment valign,
            OxySize? maxSize
        )
        {
            // OxyPlot puts the baseline at the bottom of the line, where the descenders should end.
            var (sin, cos) = double.SinCosPi(rotate / 180);
            ScreenPoint raised = p + new ScreenVector(sin, -cos) * (0.22 * fontSize);
            base.DrawText(
                raised,
                PlotStyle.Plain(text ?? ""),
                c,
                PlotStyle.Font,
                fontSize,
                fontWeight,
                rotate,
                halign,
                valign,
                maxSize
            );
        }
    }
}
