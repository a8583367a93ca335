using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Decides whether the cells of one column are numbers or text, and reads the numbers.</summary>
internal sealed class CellMeaning(ColumnOptions options, DecimalMark marks, Work work)
{
    /// <summary>Up to this many distinct numbers may well be codes, whose spelling matters.</summary>
    private const int FewCodes = 100;
    private readonly double[] _missing =
    [
        .. (options.Missing ?? []).Select(text =>
            NumberText.TryParse(text, '.', out double number) || NumberText.TryParse(text, ',', out number)
                ? number
                : double.NaN
        ),
    ];
    private char _mark;

    /// <summary>
    /// What each label stands for: numbers when all the text is numbers, else the labels themselves. Null is a gap.
    /// </summary>
    public object?[] Read(LabelSet labels)
    {
        (string Text, Place Place)[] texts = labels.Texts();
        var words = Array.FindAll(texts, cell => !NumberText.IsNumber(cell.Text));
        if (words.Length > 0)
        {
            LabelWarnings.OfWords(words, [.. texts.Except(words).Select(cell => cell.Text)], work);
            LabelWarnings.OfLookalikes(labels, work);
        }
        if (
            texts.Length == 0
            || words.Length > 0
            || texts.Any(cell => NumberText.IsCode(cell.Text))
            || !labels.Labels.All(label => label is string || Symbol.IsNumber(label))
        )
        {
            return [.. labels.Labels];
        }

        double[] numbers = ReadNumbers(labels, needed: true);
        bool whole = Array.TrueForAll(numbers, number =>
            double.IsNaN(number) || (double.IsInteger(number) && Math.Abs(number) <= long.MaxValue)
        );
        var values = new object?[numbers.Length];
        for (int code = 0; code < values.Length; code++)
        {
            if (double.IsNaN(numbers[code]))
            {
                values[code] = null;
            }
            else if (labels.Labels[code] is not string text)
            {
                values[code] = labels.Labels[code];
            }
            else if (whole)
            {
                values[code] = NumberText.Box(
                    NumberText.TryParseWhole(text, out long exact) ? exact : (long)numbers[code]
                );
            }
            else
            {
                values[code] = numbers[code];
            }
        }
        if (values.Length <= FewCodes)
        {
            WarnOfMergedSpellings(labels, values);
        }
        return values;
    }

    /// <param name="needed">
    /// Whether numbers were asked for; if not, the column has too many values to be symbols.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ReadNumbers(LabelSet labels, bool needed)
    {
        _mark = marks.Choose(labels.Texts());
        var numbers = new double[labels.Count];
        for (int code = 0; code < numbers.Length; code++)
        {
            numbers[code] = ReadNumber(labels.Labels[code], labels.PlaceOf(code), needed);
        }
        return numbers;
    }

    public double ReadNumber(object label, Place place, bool needed) =>
        Symbol.IsNumber(label)
            ? Present(Symbol.ToNumber(label))
            : ReadNumber(Symbol.Text(label).AsSpan(), place, needed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ReadNumber(ReadOnlySpan<char> text, Place place, bool needed)
    {
        if (_mark == '\0' && text.ContainsAny('.', ','))
        {
            _mark = marks.Choose([(text.ToString(), place)]);
        }
        return
            NumberText.TryParse(text, _mark == '\0' ? '.' : _mark, out double number)
            && (needed || !NumberText.IsCode(text))
            ? Present(number)
            : throw NotANumber(SafeText.Shorten(text.ToString()), place, needed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Present(double number) =>
        _missing.Length > 0 && _missing.AsSpan().Contains(number) ? double.NaN : number;

    private SequenceModelException NotANumber(string text, Place place, bool needed)
    {
        if (NumberText.IsNumber(text) && !NumberText.IsCode(text))
        {
            return Fault.Data(
                "NotANumber",
                $"'{text}' ({place}) is not a number with a decimal {(_mark == ',' ? "comma" : "point")}, "
                    + $"as {(options.Culture is null ? "the values before it are" : "-Culture asks")}. "
                    + $"Give the -Culture that the data was written in."
            );
        }
        if (needed)
        {
            return Fault.Data(
                "NotANumber",
                $"'{text}' ({place}) is not a number, and bins and vectors need numbers. "
                    + $"If it marks a missing value, name it with -Missing."
            );
        }
        return Fault.Limit(
            "TooManySymbols",
            $"The data has more than {Limits.Symbols:N0} distinct values, too many for symbols, "
                + $"and '{text}' ({place}) is not a number. "
                + $"If it marks a missing value, name it with -Missing; otherwise choose a column with fewer values."
        );
    }

    private void WarnOfMergedSpellings(LabelSet labels, object?[] values)
    {
        var same = Enumerable
            .Range(0, values.Length)
            .Where(code => values[code] is not (null or 0 or 0.0) && labels.Labels[code] is string)
            .GroupBy(code => values[code])
            .FirstOrDefault(codes => codes.Count() > 1)
            ?.ToArray();
        if (same is [var first, var second, ..])
        {
            work.Warn(
                $"'{labels.Labels[first]}' and '{labels.Labels[second]}' ({labels.PlaceOf(second)}) were read "
                    + $"as the same number. If they are different codes, use -AsText."
            );
        }
    }
}
