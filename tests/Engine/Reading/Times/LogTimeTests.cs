using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>A time is right, or a warning names the cause.</summary>
public class LogTimeTests
{
    /// <summary>Each is 13:00:01 on 21 October 2026, in UTC if it has a zone.</summary>
    public static TheoryData<string> Spellings { get; } =
    [
        "2026-10-21 22:00:01.120 +09",
        "2026-10-21 10:00:01 -03",
        "2026-10-21 18:00:01 PKT",
        "[21-Oct-2026 09:00:01 America/New_York]",
        "2026-10-21 8:00:01 AM-05:00",
        "2026-10-21 08:00:01 GMT-5",
        "2026-10-21 1:00:01 p.m.",
        "21/10/2026 1:00:01 p.\u00A0m.",
        "2026. 10. 21. 오후 1:00:01",
        "2026年10月21日 下午1:00:01",
        "21. 10. 2026 13:00:01",
        "21. Okt. 2026 13:00:01",
        "21 de octubre de 2026 13:00:01",
        "21/oct./2026:13:00:01",
        "окт 21 13:00:01",
        "10月 21 13:00:01",
        "21.10. 13:00:01",
        "1792587601",
        "1792587601000.5",
        "1.792587601e+09",
        "1.792587601E12",
        "/Date(1792587601000+0200)/",
        "@400000006ad8b75b00000000",
    ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void ReadsASpelling(string time)
    {
        var log = new ParsedLog($"{time} INFO it ran");

        Assert.Equal("2026-10-21T13:00:01|it ran|", $"{log.Times[0]}|{log.Messages[0]}|{log.Warnings}");
    }

    [Theory]
    [InlineData("en-US en-CA en-AU en-IN de-DE fr-FR es-MX es-CO pt-BR it-IT nl-NL sv-SE fi-FI pl-PL cs-CZ hu-HU")]
    [InlineData("ru-RU el-GR tr-TR ja-JP ko-KR zh-CN zh-TW he-IL")]
    public void ReadsWhatEachCultureWrites(string names)
    {
        var random = new Random(5);
        foreach (CultureInfo culture in names.Split(' ').Select(CultureInfo.GetCultureInfo))
        {
            for (int i = 0; i < 50; i++)
            {
                DateTime time = new DateTime(2020, 1, 1).AddSeconds(random.Next(100_000_000));
                string line = $"{time.ToString("G", culture)} INFO it ran";
                var log = new ParsedLog(line, options: new LogOptions { Culture = culture });
                Assert.True(time == log.Entries[0].Time, $"{culture}: {line}");
            }
        }
    }

    [Theory]
    [InlineData("2026-10-21 13:00:01 XQT [7] LOG:  up", "zone that is not known, 'XQT'")]
    [InlineData("[21-Oct-2026 13:00:01 Europe/Atlantis] up", "'Europe/Atlantis'")]
    [InlineData("2026-10-21 13:00:01 CST up", "Several zones")]
    [InlineData("lokak 21 13:00:01 web1 app: up", "not understood")]
    [InlineData("{\"time\":\"21 lokak 13:00\",\"msg\":\"up\"}", "not understood")]
    [InlineData("13:00:01 INFO up", "no date")]
    [InlineData("01/03/2024 02:00:00 INFO up\n01/04/2024 02:00:00 INFO up", "order")]
    [InlineData("11/03 02:00:00 INFO up", "order")]
    [InlineData("Feb 29 10:00:00 web1 app: up", "wrong year")]
    public void WarnsOfWhatItAssumes(string text, string warning) =>
        Assert.Contains(warning, new ParsedLog(text).Warnings, StringComparison.Ordinal);

    [Fact]
    public void TheCultureSettlesASharedZone()
    {
        var options = new LogOptions { Culture = CultureInfo.GetCultureInfo("zh-CN") };
        var log = new ParsedLog("2026-10-21 21:00:01 CST up", options: options);

        Assert.Equal("2026-10-21T13:00:01", log.Times[0] + log.Warnings);
    }

    [Fact]
    public void ARegionRunsThroughItsRepeatedHour()
    {
        TimeZoneInfo berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");
        var start = new DateTime(2024, 10, 26, 23, 0, 0, DateTimeKind.Utc);
        DateTime[] times = [.. Enumerable.Range(0, 20).Select(i => start.AddMinutes(13 * i))];
        IEnumerable<string> lines = times.Select(time =>
            FormattableString.Invariant($"{TimeZoneInfo.ConvertTimeFromUtc(time, berlin):s} Europe/Berlin up")
        );

        Assert.Equal(times, new ParsedLog(string.Join('\n', lines)).Entries.Select(entry => entry.Time!.Value));
    }

    [Theory]
    [InlineData("Jan 10|May  3|Jan  7", "2024-01-08", "2023-01-10|2023-05-03|2024-01-07")]
    [InlineData("Feb 28|Feb 29|Mar  1", "2026-06-01", "2024-02-28|2024-02-29|2024-03-01")]
    [InlineData("Dec 31|2022-01-01|Jan  2", "2026-06-01", "2021-12-31|2022-01-01|2022-01-02")]
    [InlineData("Mar  1|Feb 27|Dec 30", "2024-03-02", "2024-03-01|2024-02-27|2023-12-30")]
    [InlineData("11/03|12/03|13/03", "2024-03-14", "2024-03-11|2024-03-12|2024-03-13")]
    [InlineData("01/03/2024|01/04/2024|01/05/2024", "2024-05-01", "2024-03-01|2024-04-01|2024-05-01")]
    [InlineData("|2022-01-01|", "2026-06-01", "2022-01-01|2022-01-01|2022-01-01")]
    public void ASecondReadingHasTheRightDates(string dates, string lastWrite, string expected)
    {
        string[] stamps = [.. dates.Split('|').Select(date => $"{date} 10:00:00".Trim())];
        DateTime written = DateTime.Parse(lastWrite, CultureInfo.InvariantCulture);
        var first = new LogClock(new LogOptions(), written);
        Array.ForEach(stamps, stamp => first.Read(stamp));

        var options = new LogOptions { DateOrder = first.CorrectedOrder };
        var second = new LogClock(options, first.CorrectedWritten ?? written) { LastWrite = written };
        IEnumerable<string> days = stamps.Select(stamp =>
            FormattableString.Invariant($"{second.Read(stamp):yyyy-MM-dd}")
        );
        Assert.Equal(expected, string.Join('|', days));
    }

    [Theory]
    [InlineData("he-IL")]
    [InlineData("ar-SA")]
    [InlineData("ar-EG")]
    [InlineData("fa-IR")]
    public void ReadsNegativeNumbersWithDirectionMarks(string name)
    {
        Assert.True(NumberText.TryParse((-12.5).ToString(CultureInfo.GetCultureInfo(name)), '.', out double number));
        Assert.Equal(-12.5, number);
    }
}
