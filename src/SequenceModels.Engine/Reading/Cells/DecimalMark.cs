namespace SequenceModels.Reading;

/// <summary>Decides, for a whole column, whether 1,234 and 1.234 are fractions or thousands.</summary>
internal sealed class DecimalMark(ColumnOptions options, Work work)
{
    /// <summary>The mark that other cells of the file prove, or 0.</summary>
    public char Elsewhere { get; set; }

    /// <summary>
    /// Whether the file has semicolons between cells, as is usual where the comma is the decimal mark.
    /// </summary>
    public bool Semicolons { get; set; }

    /// <summary>
    /// The mark to read the texts with; 0 when none of them has one. Texts that are not numbers are passed over.
    /// </summary>
    public char Choose(IEnumerable<(string Text, Place Place)> cells)
    {
        if (options.Culture is { } culture)
        {
            return NumberText.MarkOf(culture);
        }
        (string Text, Place Place)? point = null;
        (string Text, Place Place)? comma = null;
        (string Text, Place Place)? either = null;
        foreach (var cell in cells)
        {
            if (!cell.Text.AsSpan().ContainsAny('.', ','))
            {
                continue;
            }
            char mark = NumberText.MarkOf(cell.Text);
            if (mark == '.')
            {
                point ??= cell;
            }
            else if (mark == ',')
            {
                comma ??= cell;
            }
            else if (
                NumberText.IsNumber(cell.Text)
                && (either is null || (cell.Text.Contains(',') && !either.Value.Text.Contains(',')))
            )
            {
                either = cell;
            }
        }
        if (point is { } one && comma is { } other)
        {
            throw Fault.Data(
                "AmbiguousNumber",
                $"'{one.Text}' ({one.Place}) has a decimal point and '{other.Text}' ({other.Place}) a decimal "
                    + $"comma. Write all numbers one way, or keep them as text with -AsText."
            );
        }
        if (point is not null)
        {
            return '.';
        }
        if (comma is not null)
        {
            return ',';
        }
        if (either is { } doubtful)
        {
            var (text, place) = doubtful;
            return Settle(text, place);
        }
        return '\0';
    }

    private char Settle(string text, Place place)
    {
        bool hasComma = text.Contains(',');
        if (hasComma && Elsewhere != '\0')
        {
            return Elsewhere;
        }
        if (hasComma || Elsewhere == ',' || (Semicolons && Elsewhere == '\0'))
        {
            if (!hasComma && Elsewhere == '\0')
            {
                work.Warn(
                    $"'{text}' ({place}) was read with a decimal point. "
                        + $"If the point marks thousands, give -Culture de-DE; -Culture en-US confirms the reading."
                );
            }
            else
            {
                throw Fault.Data(
                    "AmbiguousNumber",
                    $"'{text}' ({place}) may be a fraction or thousands. "
                        + $"Give -Culture en-US for a decimal point, -Culture de-DE for a decimal comma, or -AsText."
                );
            }
        }
        return '.';
    }
}
