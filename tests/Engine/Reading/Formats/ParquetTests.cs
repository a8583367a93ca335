using Parquet;
using Parquet.Serialization;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class ParquetTests : IDisposable
{
    private readonly Folder _folder = new();

    [Theory]
    [InlineData(CompressionMethod.None)]
    [InlineData(CompressionMethod.Snappy)]
    [InlineData(CompressionMethod.Gzip)]
    [InlineData(CompressionMethod.Zstd)]
    public async Task ColumnsAreReadAcrossRowGroups(CompressionMethod method)
    {
        _folder.Write("a.parquet", await Table(method));
        var sorted = new ColumnOptions
        {
            Columns = ["Step"],
            GroupBy = ["User.Id"],
            SortBy = ["At"],
        };
        Assert.Equal("open pay | open ? ship", _folder.Show(new() { Cells = sorted }, "a.parquet"));
        Assert.Equal("1.5 ? 2 3 4", _folder.Show(new() { Cells = new() { Columns = ["Amount"] } }, "a.parquet"));
        Assert.Empty(_folder.Warnings);
        Assert.Equal("ColumnNotFound", _folder.Refusal(new() { Cells = new() { Columns = ["Tags"] } }, "a.parquet").Id);
    }

    [Fact]
    public async Task ADamagedFileGivesSequencesOrOurError()
    {
        byte[] whole = await Table(CompressionMethod.Snappy);
        var options = new ImportOptions
        {
            Cells = new() { Columns = ["Step"], GroupBy = ["User.Id"] },
        };
        var random = new Rng(4);
        for (int round = 0; round < 100; round++)
        {
            byte[] damaged = round % 10 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            damaged[random.Next(damaged.Length)] ^= (byte)(1 << random.Next(8));
            _folder.Write("a.parquet", damaged);
            Exception? error = Record.Exception(() => _folder.Import(options, "a.parquet"));
            Assert.True(error is null or SequenceModelException, $"Round {round}: {error}");
        }
    }

    public void Dispose() => _folder.Dispose();

    private static async Task<byte[]> Table(CompressionMethod method)
    {
        static Row Of(int user, int minute, string? step, double? amount) =>
            new()
            {
                User = new() { Id = user },
                At = new DateTime(2026, 1, 5, 10, minute, 0),
                Step = step,
                Amount = amount,
            };
        Row[] rows =
        [
            Of(1, 2, "pay", 1.5),
            Of(1, 1, "open", null),
            Of(2, 3, "open", 2),
            Of(2, 4, null, 3),
            Of(2, 5, "ship", 4),
        ];
        var file = new MemoryStream();
        await ParquetSerializer.SerializeAsync(
            rows,
            file,
            new ParquetOptions { CompressionMethod = method, RowGroupSize = 2 }
        );
        return file.ToArray();
    }

    public sealed class Row
    {
        public Person? User { get; set; }

        public DateTime At { get; set; }

        public string? Step { get; set; }

        public double? Amount { get; set; }

        public int[] Tags { get; set; } = [1, 2];
    }

    public sealed class Person
    {
        public int Id { get; set; }
    }
}
