using SequenceModels.Reading;

namespace SequenceModels.Tests.Runtime;

public sealed class SlabTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(2_000_000)]
    public void Pieces_taken_on_several_threads_do_not_overlap(long expected)
    {
        // A cell of 12 bytes does not divide a page.
        var slabs = new Slabs<(int, int, int)>(expected);
        var pieces = new ArraySegment<(int, int, int)>[300];
        int LengthOf(int piece) => 1 + piece * 7919 % 9000;
        new Work(4).For(pieces.Length, i =>
        {
            pieces[i] = slabs.Take(LengthOf(i));
            pieces[i].AsSpan().Fill((i, i, i));
        });

        for (int i = 0; i < pieces.Length; i++)
        {
            Assert.Equal(LengthOf(i), pieces[i].Count(cell => cell == (i, i, i)));
        }
    }

    [Fact]
    public void A_chunk_list_of_many_slabs_holds_what_a_list_does()
    {
        var random = new Random(1);
        var chunks = new ChunkList<long>();
        var plain = new List<long>();
        while (plain.Count < 1_200_000)
        {
            long[] more = [.. Enumerable.Range(0, random.Next(1, 90_000)).Select(_ => random.NextInt64())];
            chunks.Add(more[0]);
            chunks.AddRange(more.AsSpan(1));
            plain.AddRange(more);
        }
        int[] backwards = [.. Enumerable.Range(0, plain.Count).Reverse()];

        Assert.True(plain.Skip(5).SequenceEqual(chunks.Take(new RowSet(null, 5, plain.Count - 5))));
        Assert.True(Enumerable.Reverse(plain).SequenceEqual(chunks.Take(new RowSet(null, 0, plain.Count, backwards))));
    }
}
