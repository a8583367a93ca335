using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class IsoTimesTests
{
    [Theory]
    [InlineData("yyyy-MM-dd'T'HH:mm:ss'Z'", true)]
    [InlineData("yyyy-MM-dd HH:mm:ss", false)]
    [InlineData("yyyy-MM-dd HH:mm:ss.fff", true)]
    [InlineData("yyyy-MM-dd'T'HH:mm:ss.fffffff'+05:30'", false)]
    [InlineData("yyyy-MM-dd'T'HH:mm:ss.f'-08:00'", true)]
    public void RanksAndTimesAreThoseOfThePlainPath(string format, bool isInOrder)
    {
        string[] cells = Cells(format, isInOrder);
        IsoTimes fast = Column(cells, mayKeepTimes: true).Times!;
        var options = new ColumnOptions();
        var work = new Work();
        var plain = new SortRanks(Column(cells, mayKeepTimes: false), options, new DecimalMark(options, work), work);

        Assert.Equal(plain.OfRows(), fast.Ranks());
        Assert.Equal(
            plain.TimesOfRows()!.Select(time => (time.Ticks, time.Kind)),
            fast.ToTimes().Select(time => (time.Ticks, time.Kind))
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("2026-02-30T10:00:00.000Z")]
    [InlineData("2026-02-03T24:00:00.000Z")]
    [InlineData("2026-02-03T10:00:60.000Z")]
    [InlineData("2026-02-03T10:00:00,000Z")]
    [InlineData("2026-02-03T10:00:00.0x0Z")]
    [InlineData("2026-02-03T10:00:00.000+01:00")]
    [InlineData("2026-02-03 10:00:00.000Z")]
    public void ACellOfAnotherFormLeavesTheLabelsOfThePlainPath(string odd)
    {
        foreach (int row in new[] { 0, 1, 150, 299 })
        {
            string[] cells = Cells("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", isInOrder: false);
            cells[row] = odd;
            KeyColumn fast = Column(cells, mayKeepTimes: true);
            KeyColumn plain = Column(cells, mayKeepTimes: false);

            Assert.Null(fast.Times);
            Assert.Equal(plain.Labels.Texts(), fast.Labels.Texts());
            var all = new RowSet(null, 0, cells.Length);
            Assert.Equal(plain.Codes.Take(all), fast.Codes.Take(all));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RowsAreArrangedAsByThePlainPath(bool isInOrder)
    {
        string[] cells = Cells("yyyy-MM-dd HH:mm:ss", isInOrder);
        KeyColumn users = Column([.. cells.Select((_, row) => $"user{row * row % 7}")], mayKeepTimes: false);
        (int[] Order, DateTime[] Times) Arrange(bool mayKeepTimes)
        {
            var options = new ColumnOptions();
            var work = new Work();
            var arranger = new RowArranger(options, new DecimalMark(options, work), null, work);
            RowSet[] file = [new RowSet(null, 0, cells.Length)];
            RowSet[] sets = arranger.Arrange(file, cells.Length, [users], [Column(cells, mayKeepTimes)], false);
            return (sets[0].Order!, arranger.Times!);
        }

        Assert.Equal(Arrange(mayKeepTimes: false).Order, Arrange(mayKeepTimes: true).Order);
        Assert.Equal(Arrange(mayKeepTimes: false).Times, Arrange(mayKeepTimes: true).Times);
    }

    /// <summary>Times over several years, some of them equal.</summary>
    private static string[] Cells(string format, bool isInOrder)
    {
        var random = new Random(1);
        var start = new DateTime(2023, 12, 1);
        DateTime[] distinct = [.. Enumerable.Range(0, 200).Select(_ => start.AddDays(900 * random.NextDouble()))];
        DateTime[] times = random.GetItems(distinct, 300);
        if (isInOrder)
        {
            Array.Sort(times);
        }
        return Array.ConvertAll(times, time => time.ToString(format, CultureInfo.InvariantCulture));
    }

    private static KeyColumn Column(string[] cells, bool mayKeepTimes)
    {
        var column = new KeyColumn("Time", mayKeepTimes);
        foreach (var (row, cell) in cells.Index())
        {
            // Some rows take two lines.
            column.Add(cell, new Place($"part{row / 100}.csv", row % 100 + row % 100 / 7 + 2));
        }
        return column;
    }
}
