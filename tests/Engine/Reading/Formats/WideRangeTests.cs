using SequenceModels.Import;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class WideRangeTests
{
    private const string Panel = "id,sex,Jul.93,Aug.93,Sep.93,a..b\nann,f,s,w,w,x\nbob,m,s,s,w,y\n";

    [Theory]
    [InlineData(Panel, "Jul.93..Sep.93", "ann sww|bob ssw")]
    [InlineData(Panel, "3..5", "ann sww|bob ssw")]
    [InlineData(Panel, "a..b", "ann x|bob y")]
    [InlineData(Panel, "Sep.93..a..b", "ann wx|bob wy")]
    [InlineData(Panel, "id..sex", " annf| bobm")]
    [InlineData("name,2001,2002,2003\nann,s,w,w\nbob,s,s,w\n", "2002..2003", "ann ww|bob sw")]
    [InlineData("sex,y1,y2,y3\nf,s,w,w\nf,s,s,w\n", "y1..y3", " sww| ssw")]
    public void ARangePicksItsColumnsAndTheIdIsFound(string table, string range, string expected) =>
        Assert.Equal(
            expected,
            string.Join('|', Import(table, range).Select(row => $"{row.Id} {string.Concat(row.Symbols)}"))
        );

    [Theory]
    [InlineData("Sep.93..Jul.93", "ConflictingParameters")]
    [InlineData("Jul.93..Oct.93", "ColumnNotFound")]
    public void AFaultyRangeIsRefused(string range, string id) =>
        Assert.Equal(id, Assert.Throws<SequenceModelException>(() => Import(Panel, range)).Id);

    private static Sequence[] Import(string table, string range) =>
        Files.Import(
            table,
            new ImportOptions
            {
                Format = SequenceFormat.Wide,
                Cells = new() { Columns = [range] },
            }
        );
}
