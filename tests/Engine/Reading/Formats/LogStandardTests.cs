using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>The corners of each format's grammar.</summary>
public class LogStandardTests
{
    private const string Stamp = "[01/Mar/2024:10:00:00 -0130]";

    [Theory]
    [InlineData(
        "<0>1 2024-03-01T10:00:00.000003-07:00 h a p - - \uFEFFup",
        "Time Pid Message",
        "2024-03-01T17:00:00|p|up"
    )]
    [InlineData(
        "<191>1 - h a - ID [x@1 e=\"\" p=\"c:\\d\\\\\"][y q=\"\\\"\"]",
        "x@1.e x@1.p y.q Message",
        "|c:\\d\\|\"|ID"
    )]
    [InlineData("<14>1 - h a - - [x][y a=\"]\"] up", "y.a Message", "]|up")]
    public void ReadsRfc5424(string line, string names, string expected) => Assert.Equal(expected, Read(line, names));

    [Theory]
    [InlineData("<13>1 file was copied to disk", "Host Message", "|1 file was copied to disk")]
    [InlineData("<13>Feb  5 17:32:18 192.0.2.9 Mind the gap", "Host Message", "192.0.2.9|Mind the gap")]
    [InlineData("<13>Feb  5 17:32:18 2001:db8::1 app[4]: up", "Host Pid Message", "2001:db8::1|4|up")]
    [InlineData("<165>Aug 24 05:34:00 CST 1987 box app[10]: up", "Host Pid Message", "box|10|up")]
    [InlineData("<0>1990 Oct 22 10:52:01 TZ-6 box.example.org 192.0.2.3 app[0]: up", "Facility", "0")]
    [InlineData("<192>no such priority", "Facility Message", "|<192>no such priority")]
    public void ReadsRfc3164(string line, string names, string expected) => Assert.Equal(expected, Read(line, names));

    [Theory]
    [InlineData("#Date: 12-Jan-1996 00:00:00\n#Fields: time cs-uri\n00:34 /a", "Time", "1996-01-12T00:34:00")]
    [InlineData(
        "#Start-Date: 2024-03-01 23:00:00\n#Fields: time cs-uri\n23:59:59 /a\n00:00:01.5 /b",
        "Time",
        "2024-03-02T00:00:01"
    )]
    [InlineData("#Fields: x-a x-b x-c\n\"c:\\d\\\"\t\"a \"\"b\"\"\"\t-", "x-a x-b x-c", "c:\\d\\|a \"b\"|")]
    [InlineData("#Fields: x-a x-b\n\"a \\\"b\\\" c\" d", "x-a x-b", "a \"b\" c|d")]
    [InlineData("#Fields: cs-method cs-uri-stem cs-uri-query\nGET /a b=1", "UriPath Query", "/a|b=1")]
    public void ReadsW3c(string lines, string names, string expected) => Assert.Equal(expected, Read(lines, names));

    [Theory]
    [InlineData(
        $"::1 - a b {Stamp} \"GET / HTTP/1.1\" 304 -",
        "Time Client User Bytes",
        "2024-03-01T11:30:00|::1|a b|"
    )]
    [InlineData($"v:80 c - - {Stamp} \"M-SEARCH * HTTP/1.1\" 400 0", "Host Client Method", "v:80|c|M-SEARCH")]
    [InlineData($"c, p, q - u {Stamp} \"GET / HTTP/1.1\" 200 1", "Host Client User", "|c|u")]
    [InlineData($"c - - {Stamp} \"-\" 408 0 \"\" \"a \\\"b\\\\\" \"2.5\"", "Method Status UserAgent", "|408|a \"b\\")]
    [InlineData($"c - - {Stamp} \"\\x16\\x03\" 400 0 \"-\" \"-\"", "Method Status", "|400")]
    [InlineData(
        $"Mar  1 10:00:00 web nginx: c - - {Stamp} \"GET /a HTTP/1.1\" 200 1",
        "Host Client UriPath",
        "web|c|/a"
    )]
    public void ReadsApacheAndNginx(string line, string names, string expected) =>
        Assert.Equal(expected, Read(line, names));

    /// <summary>The named fields of the last entry.</summary>
    private static string Read(string lines, string names)
    {
        LogEntry entry = new ParsedLog(lines, new DateTime(2024, 6, 1)).Entries[^1];
        string? time = entry.Time?.ToString("s", CultureInfo.InvariantCulture);
        return string.Join('|', names.Split(' ').Select(name => name == "Time" ? time : entry.Fields[name].ToString()));
    }
}
