using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class XesTests : IDisposable
{
    private const string Stages =
        "concept:name=Pay,lifecycle:transition=start;concept:name=Pay,lifecycle:transition=complete";
    private readonly Folder _folder = new();

    [Theory]
    [InlineData(Stages, null, "Pay Pay", 1)]
    [InlineData(Stages, "concept:name", "Pay Pay", 0)]
    [InlineData(Stages, "concept:name+lifecycle:transition", "Pay+start Pay+complete", 0)]
    [InlineData(
        "concept:name=Pay,lifecycle:transition=complete;concept:name=Pay,lifecycle:transition=complete",
        null,
        "Pay Pay",
        0
    )]
    [InlineData("Task Name=Pay,who=ann;Task Name=Ship,who=bob", null, "Pay+ann Ship+bob", 0)]
    [InlineData("concept:name=x,Task Name=Pay,who=ann", "Work", "Pay+ann", 0)]
    public void AClassifierIsAColumnAndStagesDrawAWarning(string events, string? column, string expected, int warnings)
    {
        _folder.Write("a.xes", Log(events));
        Assert.Equal(
            expected,
            _folder.Show(new() { Cells = new() { Columns = column is null ? [] : [column] } }, "a.xes")
        );
        Assert.Equal(warnings, _folder.Warnings.Length);
    }

    [Theory]
    [InlineData("ISO-8859-2", "iso-8859-2")]
    [InlineData("UTF-16", "utf8")]
    public void TheDeclaredEncodingIsUsedUnlessTheDeclarationItselfRefutesIt(string declared, string actual)
    {
        _folder.Write(
            "a.xes",
            Encodings.Find(actual).GetBytes($"<?xml version='1.0' encoding='{declared}'?>{Log("concept:name=Wyślij")}")
        );
        Assert.Equal("Wyślij", _folder.Show(new(), "a.xes"));
        Assert.Empty(_folder.Warnings);
    }

    public void Dispose() => _folder.Dispose();

    private static string Log(string events)
    {
        static string Attribute(string pair) => $"<string key='{pair.Split('=')[0]}' value='{pair.Split('=')[1]}'/>";
        IEnumerable<string> elements = events
            .Split(';')
            .Select(one => $"<event>{string.Concat(one.Split(',').Select(Attribute))}</event>");
        return $"<log><classifier name='Work' keys=\"'Task Name' who\"/><trace>{string.Concat(elements)}</trace></log>";
    }
}
