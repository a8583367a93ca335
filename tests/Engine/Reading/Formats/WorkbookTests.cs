using System.IO.Compression;
using SequenceModels.Import;

namespace SequenceModels.Tests.Reading;

public sealed class WorkbookTests : IDisposable
{
    private const string Usual = "http://schemas.openxmlformats.org/";
    private readonly Folder _folder = new();

    [Fact]
    public void AMergedCellHoldsForItsRowsAndATitleStaysOne()
    {
        Write(["Tickets of March,", ",", "Ticket,Step", "T1,open", ",close", "T2,open"], merged: ["A1:B2", "A4:A5"]);
        Assert.Equal(
            "open close | open",
            _folder.Show(
                new()
                {
                    Cells = new() { Columns = ["Step"], GroupBy = ["Ticket"] },
                },
                "a.xlsx"
            )
        );
        Assert.Empty(_folder.Warnings);
    }

    [Fact]
    public void AMergedSpellHoldsForItsColumnsInAWideTable()
    {
        Write(["id,y1,y2,y3", "ann,school,,work", "bob,work,,"], merged: ["B2:C2", "B3:D3"]);
        Assert.Equal(
            "school school work | work work work",
            _folder.Show(new() { Format = SequenceFormat.Wide }, "a.xlsx")
        );
    }

    [Theory]
    [InlineData("date1904='true'", "2028-03-02 12:00:00")]
    [InlineData("date1904='1'", "2028-03-02 12:00:00")]
    [InlineData("", "2024-03-01 12:00:00")]
    public void DaysCountFromTheWorkbooksOwnStartAndATimeGainsNoDate(string properties, string date)
    {
        Write(["When,Step", "date 45352.5,a", "time 0.75,b"], properties: properties);
        Assert.Equal($"{date} 18:00:00", _folder.Show(new() { Cells = new() { Columns = ["When"] } }, "a.xlsx"));
    }

    [Fact]
    public void AStrictWorkbookOfALogIsRead()
    {
        Write(["Time,Level,Message", "date 45352.5,Info,Order 1001 was paid"], isStrict: true);
        Assert.Equal("Order <*> was paid", _folder.Show(new() { Format = SequenceFormat.Log }, "a.xlsx"));
    }

    public void Dispose() => _folder.Dispose();

    private static string CellOf(string text) =>
        text.Split(' ') switch
        {
            [""] => "<c/>",
            ["date", var days] => $"<c s='1'><v>{days}</v></c>",
            ["time", var days] => $"<c s='2'><v>{days}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
        };

    private void Write(string[] rows, string[]? merged = null, string properties = "", bool isStrict = false)
    {
        string main = isStrict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : Usual + "spreadsheetml/2006/main";
        string office = isStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : Usual + "officeDocument/2006/relationships";
        string cells = string.Concat(rows.Select(row => $"<row>{string.Concat(row.Split(',').Select(CellOf))}</row>"));
        string ranges = string.Concat((merged ?? []).Select(range => $"<mergeCell ref='{range}'/>"));
        var parts = new Dictionary<string, string>
        {
            ["xl/workbook.xml"] =
                $"<workbook xmlns='{main}' xmlns:r='{office}'><workbookPr {properties}/>"
                + "<sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] =
                $"<Relationships xmlns='{Usual}package/2006/relationships'>"
                + $"<Relationship Id='a' Type='{office}/worksheet' Target='sheet.xml'/>"
                + $"<Relationship Id='b' Type='{office}/styles' Target='styles.xml'/></Relationships>",
            ["xl/styles.xml"] =
                $"<styleSheet xmlns='{main}'><cellXfs><xf numFmtId='0'/>"
                + "<xf numFmtId='22'/><xf numFmtId='21'/></cellXfs></styleSheet>",
            ["xl/sheet.xml"] =
                $"<worksheet xmlns='{main}'><sheetData>{cells}</sheetData>"
                + $"<mergeCells>{ranges}</mergeCells></worksheet>",
        };

        using ZipArchive zip = ZipFile.Open(_folder.PathOf("a.xlsx"), ZipArchiveMode.Create);
        foreach (var (name, text) in parts)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(text);
        }
    }
}
