using System.Text;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public class ImportTextTests
{
    [Fact]
    public void Text_read_in_blocks_equals_text_decoded_whole()
    {
        string[] latin = ["a", "e\u0301", "\u00E9", "\r\n", "\r", "\n", "\U0001F600"];
        string[] other = ["\u1112\u1161\u11AB", "\u304B\u3099", "\U0001F600", "\u0438\u0306"];
        for (int seed = 0; seed < 24; seed++)
        {
            var random = new Rng(seed);
            string text = string.Concat(
                Enumerable.Range(0, 60_000).Select(_ => random.Pick(seed % 2 == 0 ? latin : other))
            );
            Encoding encoding = random.Pick(
                new UTF8Encoding(false),
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode
            );
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text)];
            using TextFile file = Files.Open(seed % 3 == 0 ? Files.Gzip(bytes) : bytes);
            Assert.Equal(text.ReplaceLineEndings("\n").Normalize(), file.ReadToEnd());
        }
    }

    [Fact]
    public void The_first_accent_may_stand_anywhere_near_the_end_of_a_block()
    {
        for (int length = TextDecoder.BlockSize - 40; length < TextDecoder.BlockSize + 4; length++)
        {
            string text = new string('a', length) + "\u20ACz";
            foreach (byte[] bytes in new[] { Encoding.UTF8.GetBytes(text), Encodings.Windows1252.GetBytes(text) })
            {
                using TextFile plain = Files.Open(bytes);
                using TextFile packed = Files.Open(Files.Gzip(bytes));
                Assert.Equal(text, plain.ReadToEnd());
                Assert.Equal(text, packed.ReadToEnd());
            }
        }
    }

    [Fact]
    public void Gzip_that_is_cut_anywhere_is_refused()
    {
        byte[] packed = Files.Gzip(Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, 200))));
        for (int length = 2; length < packed.Length; length++)
        {
            using TextFile file = Files.Open(packed[..length]);
            Assert.Equal("DamagedArchive", Assert.Throws<SequenceModelException>(file.ReadToEnd).Id);
        }
    }

    [Fact]
    public void Reading_reports_progress_and_stops_within_a_block()
    {
        using var stop = new CancellationTokenSource();
        var work = new Work(token: stop.Token);
        using TextFile file = Files.Open(Encoding.UTF8.GetBytes(new string('a', 4 * TextDecoder.BlockSize)), work);
        file.ReadChunk();
        file.ReadChunk();
        Assert.Equal(new ProgressState("Reading data.txt", 0.25), work.Progress);
        stop.Cancel();
        Assert.Throws<OperationCanceledException>(() => file.ReadChunk().Length);
    }

    [Fact]
    public void Memory_follows_the_sequence_and_not_the_text()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(
            "note,x\n" + string.Concat(Enumerable.Range(0, 100_000).Select(i => $"{i}{new string('n', 200)},{i % 3}\n"))
        );
        long before = GC.GetAllocatedBytesForCurrentThread();
        Sequence sequence = Files.Import(bytes, new() { Cells = new() { Columns = ["x"] } })[0];
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, bytes.Length / 4);
        Assert.Equal(100_000, sequence.Length);
    }
}
