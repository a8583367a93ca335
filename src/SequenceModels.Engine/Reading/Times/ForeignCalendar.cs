using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>The months and the halves of the day in languages other than English.</summary>
internal static class ForeignCalendar
{
    /// <summary>
    /// As dates write them in the languages of western Europe, and in Polish, Turkish and Russian. No name here means
    /// two months. Other languages need -Culture.
    /// </summary>
    private static readonly string[] Months =
    [
        "januar jän jänner janv janvier ene enero gen gennaio janeiro januari sty oca янв января",
        "februar fév févr février febrero febbraio fev fevereiro februari lut şub фев февр февраля",
        "mär märz mrz mars marzo março mrt maart marts мар марта",
        "avr avril abr abril aprile kwi nis апр апреля",
        "mai mayo mag maggio maio mei maj май мая",
        "juni juin junio giu giugno junho cze haz июн июня",
        "juli juil juillet julio lug luglio julho lip tem июл июля",
        "aoû août ago agosto augustus augusti sie ağu авг августа",
        "septembre septiembre set settembre setembro wrz eyl сен сент сентября",
        "okt oktober octobre octubre ott ottobre out outubro paź eki окт октября",
        "novembre noviembre novembro lis kas ноя нояб ноября",
        "dez dezember déc décembre dic diciembre dicembre dezembro des desember gru ara дек декабря",
    ];
    private static readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> MonthsByName = Months
        .SelectMany((names, index) => names.Split(' ').Select(name => KeyValuePair.Create(name, index + 1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly (string Morning, string Afternoon)[] Halves =
    [
        ("AM", "PM"),
        ("am", "pm"),
        ("a.m.", "p.m."),
        ("A.M.", "P.M."),
        ("a. m.", "p. m."),
        ("vorm.", "nachm."),
        ("π.μ.", "μ.μ."),
        ("πμ", "μμ"),
        ("ÖÖ", "ÖS"),
        ("ص", "م"),
        ("오전", "오후"),
        ("上午", "下午"),
        ("午前", "午後"),
    ];

    /// <summary>From 1 to 12; else 0.</summary>
    public static int MonthInAnyLanguage(ReadOnlySpan<char> word) =>
        MonthsByName.TryGetValue(word, out int month) ? month : 0;

    /// <summary>The same in the language of a culture.</summary>
    public static int Month(ReadOnlySpan<char> word, CultureInfo culture)
    {
        DateTimeFormatInfo style = culture.DateTimeFormat;
        if (word.IsEmpty || style.Calendar is not GregorianCalendar)
        {
            return 0;
        }

        ReadOnlySpan<string[]> lists =
        [
            style.AbbreviatedMonthNames,
            style.AbbreviatedMonthGenitiveNames,
            style.MonthNames,
            style.MonthGenitiveNames,
        ];
        foreach (string[] names in lists)
        {
            for (int i = 0; i < names.Length; i++)
            {
                if (word.Equals(names[i].AsSpan().TrimEnd('.'), StringComparison.OrdinalIgnoreCase))
                {
                    return i + 1;
                }
            }
        }
        return 0;
    }

    /// <summary>The length of the mark of the morning or afternoon that a text starts with, or 0.</summary>
    public static int ReadHalf(ReadOnlySpan<char> text, CultureInfo? culture, out bool isAfternoon)
    {
        isAfternoon = false;
        if (culture is { DateTimeFormat: var style })
        {
            int own = ReadEither(text, style.AMDesignator, style.PMDesignator, out isAfternoon);
            if (own > 0)
            {
                return own;
            }
        }

        // This is asked after every time of a log, and most words are turned away here.
        bool mayBeMark =
            text is ['A' or 'P' or 'a' or 'p', 'M' or 'm' or '.', ..] or ['v', 'o', ..] or ['n', 'a', ..]
            || text is [> '\u007F', ..];
        for (int i = 0; mayBeMark && i < Halves.Length; i++)
        {
            int length = ReadEither(text, Halves[i].Morning, Halves[i].Afternoon, out isAfternoon);
            if (length > 0)
            {
                return length;
            }
        }
        return 0;
    }

    private static int ReadEither(ReadOnlySpan<char> text, string morning, string afternoon, out bool isAfternoon)
    {
        isAfternoon = StartsWith(text, afternoon);
        if (isAfternoon)
        {
            return afternoon.Length;
        }
        return StartsWith(text, morning) ? morning.Length : 0;
    }

    /// <summary>Any space stands for any other, as the versions of a culture differ in theirs.</summary>
    private static bool StartsWith(ReadOnlySpan<char> text, string mark)
    {
        if (mark.Length == 0 || text.Length < mark.Length)
        {
            return false;
        }
        for (int i = 0; i < mark.Length; i++)
        {
            if (text[i] != mark[i] && !(char.IsWhiteSpace(text[i]) && char.IsWhiteSpace(mark[i])))
            {
                return false;
            }
        }
        return true;
    }
}
