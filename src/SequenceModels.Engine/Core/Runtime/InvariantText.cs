using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Runtime;

/// <summary>
/// An interpolated string whose numbers and dates do not follow the machine's culture. Unlike a FormattableString, it
/// can be written as several parts joined by a plus sign, so that a long message can span lines.
/// </summary>
[InterpolatedStringHandler]
internal ref struct InvariantText(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler _text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public static string Invariant(InvariantText text) => text._text.ToStringAndClear();

    public void AppendLiteral(string literal) => _text.AppendLiteral(literal);

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        _text.AppendFormatted(value, alignment, format);
}
