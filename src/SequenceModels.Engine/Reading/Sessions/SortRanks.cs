using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>
/// Ranks the values of a -SortBy column: numbers as numbers, times as times, and other text with its digits by value.
/// </summary>
internal sealed partial class SortRanks(KeyColumn key, ColumnOptions options, DecimalMark marks, Work work)
{
    // Set when the values turn out to be times: in ticks for the values that are present, and then for each label.
    private long[]? _ticks;
    private DateTime[]? _timeByCode;

    /// <summary>
    /// After <see cref="OfRows"/>, whether the values are times, even if their order is all that is sure.
    /// </summary>
    public bool HoldsTimes { get; private set; }

    /// <summary>
    /// A rank for each row, at most the number of labels. Equal values share one, and missing values come last.
    /// </summary>
    public int[] OfRows()
    {
        IReadOnlyList<object> labels = key.Labels.Labels;
        var byCode = new int[labels.Count];
        var present = new List<int>(labels.Count);
        for (int code = 0; code < byCode.Length; code++)
        {
            byCode[code] = labels.Count;
            if (labels[code] is not string text || !options.IsMissing(text))
            {
                present.Add(code);
            }
            else
            {
                work.Warn(
                    $"Some rows have no '{key.Name}' to sort by, the first at {key.Labels.PlaceOf(code)}. "
                        + $"They were put last."
                );
            }
        }
        int[] ranks = Rank([.. present.Select(code => labels[code])], index => key.Labels.PlaceOf(present[index]));
        for (int i = 0; i < ranks.Length; i++)
        {
            byCode[present[i]] = ranks[i];
        }
        if (_ticks is not null)
        {
            HoldsTimes = true;
            _timeByCode = new DateTime[labels.Count];
            for (int i = 0; i < _ticks.Length; i++)
            {
                _timeByCode[present[i]] = TimeText.ToTime(labels[present[i]], _ticks[i]);
            }
            TimeText.WarnIfZonesAreMixed(_timeByCode, key.Name, work);
        }
        int[] rows = key.Codes.Take(new RowSet(null, 0, key.Codes.Count));
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = byCode[rows[row]];
        }
        return rows;
    }

    /// <summary>
    /// After <see cref="OfRows"/>, each row's time, or the default; null when the column holds no times.
    /// </summary>
    public DateTime[]? TimesOfRows()
    {
        if (_timeByCode is null)
        {
            return null;
        }
        var times = new DateTime[key.Codes.Count];
        for (int row = 0; row < times.Length; row++)
        {
            times[row] = _timeByCode[key.Codes[row]];
        }
        return times;
    }

    /// <summary>Ranks from 0 without holes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Dense(long[] keys)
    {
        int[] order = RadixSort.Order(keys);
        var ranks = new int[keys.Length];
        for (int i = 1; i < keys.Length; i++)
        {
            ranks[order[i]] = ranks[order[i - 1]] + (keys[order[i - 1]] == keys[order[i]] ? 0 : 1);
        }
        return ranks;
    }

    /// <summary>The same for other keys, which it sorts in place.</summary>
    private static int[] Dense<T>(T[] keys)
    {
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        int[] ranks = new int[keys.Length];
        Array.Sort(keys, order);
        for (int i = 1; i < keys.Length; i++)
        {
            ranks[order[i]] = ranks[order[i - 1]] + (Comparer<T>.Default.Compare(keys[i - 1], keys[i]) == 0 ? 0 : 1);
        }
        return ranks;
    }

    private static bool IsNumber(object value) =>
        value is string text ? NumberText.IsNumber(text) : Symbol.IsNumber(value);

    private static long? Whole(object value) =>
        value switch
        {
            string text => NumberText.TryParseWhole(text, out long number) ? number : null,
            int or long or bool => Convert.ToInt64(value, CultureInfo.InvariantCulture),
            _ => null,
        };

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    private int[] Rank(object[] values, Func<int, Place> placeOf)
    {
        if (options.DateFormat is { } format && ReadFormatted(values, format, placeOf) is { } formatted)
        {
            _ticks = formatted;
            return Dense(formatted);
        }
        // Whole numbers stay exact: times in nanoseconds differ by less than a double can tell.
        if (ReadAll(values, Whole) is { } wholes)
        {
            _ticks = NumberTimes.ReadAll(wholes, key.Name, work);
            return Dense(_ticks is not null && NumberTimes.DifferInUnit(wholes) ? _ticks : wholes);
        }
        if (Array.TrueForAll(values, value => value is Enum or Version && value.GetType() == values[0].GetType()))
        {
            return Dense(values);
        }
        if (Array.TrueForAll(values, IsNumber) && ReadNumbers(values, placeOf) is { } numbers)
        {
            _ticks = NumberTimes.ReadAll(numbers, key.Name, work);
            return _ticks is not null && NumberTimes.DifferInUnit(numbers) ? Dense(_ticks) : Dense(numbers);
        }
        if (TimeText.ReadMonths(values) is { } months)
        {
            _ticks = months;
            return Dense(months);
        }

        long[][] times =
        [
            .. TimeText
                .Readings(values, options.Culture)
                .Select(style => ReadAll(values, value => TimeText.Ticks(value, style)))
                .OfType<long[]>(),
        ];
        int[][] readings = Array.ConvertAll(times, ticks => Dense(ticks));
        if (times.Length > 0)
        {
            RequireClearYears(values, times[0], placeOf);
        }
        int odd = readings is [var monthFirst, var dayFirst]
            ? monthFirst.AsSpan().CommonPrefixLength(dayFirst)
            : values.Length;
        if (odd < values.Length)
        {
            throw Fault.Data(
                "AmbiguousDate",
                $"The dates in '{key.Name}', such as '{values[odd]}' ({placeOf(odd)}), "
                    + $"sort differently with the month first and with the day first. "
                    + $"Give -Culture en-US for the month first, or -Culture en-GB for the day first, "
                    + $"or their -DateFormat."
            );
        }
        if (TimeText.LacksYear(values))
        {
            throw Fault.Data(
                "AmbiguousDate",
                $"The times in '{key.Name}' have no year, and hold both December and January. "
                    + $"Add the year, or leave out -SortBy if the rows are in order."
            );
        }
        if (readings.Length > 0)
        {
            HoldsTimes = true;
            // Two readings that agree on the order may still differ on the dates.
            _ticks = Array.TrueForAll(times, ticks => ticks.AsSpan().SequenceEqual(times[0])) ? times[0] : null;
            return readings[0];
        }

        if (!options.AsText)
        {
            RequireText(values, placeOf);
        }
        return Dense(
            Array.ConvertAll(values, value => new OrdinalText(
                Digits().Replace(Symbol.Text(value), digits => digits.Value.PadLeft(20, '0'))
            ))
        );
    }

    /// <summary>
    /// Null for a column of which nothing fits the format, when another column to sort by may be meant.
    /// </summary>
    private long[]? ReadFormatted(object[] values, string format, Func<int, Place> placeOf)
    {
        long? Read(object value) => TimeText.Ticks(value, format, options.Culture);
        if (ReadAll(values, Read) is { } ticks)
        {
            return ticks;
        }
        if (options.SortBy.Count > 1 && values.All(value => Read(value) is null))
        {
            return null;
        }
        int odd = Array.FindIndex(values, value => Read(value) is null);
        throw Fault.Data(
            "UnsortableValue",
            $"'{SafeText.Shorten(Symbol.Text(values[odd]))}' ({placeOf(odd)}) does not fit -DateFormat "
                + $"'{format}'. Correct the format, or name the value with -Missing."
        );
    }

    /// <summary>Two digits may be a day or a year. That is refused where it changes the order.</summary>
    private void RequireClearYears(object[] values, long[] ticks, Func<int, Place> placeOf)
    {
        foreach (string format in TimeText.ShortYearFormats)
        {
            if (options.Culture is not null && format.StartsWith("yy", StringComparison.Ordinal))
            {
                continue;
            }
            long[]? other = ReadAll(values, value => TimeText.Ticks(value, format, null));
            // Days taken for years spread a log over decades, which rules that reading out.
            if (other is null || (other.Max() - other.Min()) / 10 > ticks.Max() - ticks.Min())
            {
                continue;
            }
            int odd = Dense(other).AsSpan().CommonPrefixLength(Dense(ticks));
            if (odd < values.Length)
            {
                throw Fault.Data(
                    "AmbiguousDate",
                    $"The dates in '{key.Name}', such as '{values[odd]}' ({placeOf(odd)}), "
                        + $"sort differently by which digits are the year. "
                        + $"Say how they are written, such as with -DateFormat '{format}'."
                );
            }
        }
    }

    private double[]? ReadNumbers(object[] values, Func<int, Place> placeOf)
    {
        char mark = marks.Choose(values.Select((value, i) => (value as string ?? "", placeOf(i)))) == ',' ? ',' : '.';
        return ReadAll<double>(values, value =>
        {
            if (value is not string text)
            {
                return Symbol.ToNumber(value);
            }
            return NumberText.TryParse(text, mark, out double number) ? number : null;
        });
    }

    /// <summary>Numbers or times with a few odd values among them must not be sorted as text.</summary>
    private void RequireText(object[] values, Func<int, Place> placeOf)
    {
        DateTimeFormatInfo[] styles = TimeText.Readings(values, options.Culture);
        int sample = Math.Min(values.Length, 200);
        foreach (
            DateTimeFormatInfo style in styles.OrderByDescending(style =>
                values.Take(sample).Count(value => TimeText.Ticks(value, style) is not null)
            )
        )
        {
            bool numbers = 2 * values.Take(sample).Count(IsNumber) >= sample;
            bool Fits(object value) => numbers ? IsNumber(value) : TimeText.Ticks(value, style) is not null;
            if (!numbers && !values.Take(sample).Any(Fits))
            {
                continue;
            }
            int odd = Math.Max(0, Array.FindIndex(values, value => !Fits(value)));
            throw Fault.Data(
                "UnsortableValue",
                $"'{key.Name}' holds {(numbers ? "numbers" : "times")}, "
                    + $"but '{SafeText.Shorten(Symbol.Text(values[odd]))}' ({placeOf(odd)}) does not read as one. "
                    + $"Give the -DateFormat or -Culture that it was written in, name it with -Missing, "
                    + $"or sort as text with -AsText."
            );
        }
        if (2 * values.Take(sample).Count(value => TimeText.LooksLikeDate(Symbol.Text(value))) > sample)
        {
            throw Fault.Data(
                "AmbiguousDate",
                $"'{key.Name}' seems to hold dates, such as '{SafeText.Shorten(Symbol.Text(values[0]))}' "
                    + $"({placeOf(0)}), in a form that is not known. "
                    + $"Give their -DateFormat or -Culture, or sort as text with -AsText."
            );
        }
        work.Warn(
            $"'{key.Name}' holds neither numbers nor times ('{SafeText.Shorten(Symbol.Text(values[0]))}'), "
                + $"so it was sorted as text. If they are dates in another language, give -Culture; "
                + $"-AsText confirms the order."
        );
    }

    private T[]? ReadAll<T>(object[] values, Func<object, T?> read)
        where T : struct
    {
        var keys = new T[values.Length];
        bool failed = false;
        work.ForBlocks(
            keys.Length,
            (start, end) =>
            {
                for (int i = start; i < end && !failed; i++)
                {
                    if (read(values[i]) is { } value)
                    {
                        keys[i] = value;
                    }
                    else
                    {
                        failed = true;
                    }
                }
            },
            blockSize: 1 << 13
        );
        return failed ? null : keys;
    }

    /// <summary>Text that sorts without regard to case or to the machine's culture.</summary>
    private readonly record struct OrdinalText(string Text) : IComparable<OrdinalText>
    {
        public int CompareTo(OrdinalText other) => string.Compare(Text, other.Text, StringComparison.OrdinalIgnoreCase);
    }
}
