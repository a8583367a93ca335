namespace SequenceModels.Tests.Runtime;

public sealed class RuntimeTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_no_draft()
    {
        string path = Path.Combine(_folder.FullName, "model");
        File.WriteAllText(path, "old");
        var error = Assert.Throws<SequenceModelException>(() => AtomicFile.Write(path, false, stream =>
            {
                stream.WriteByte(1);
                throw new IOException("The disk is full.");
            }));
        Assert.Equal("CannotWrite", error.Id);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Single(_folder.GetFiles());
    }

    [Fact]
    public void Of_parallel_failures_the_first_is_reported()
    {
        for (int round = 0; round < 50; round++)
        {
            var error = Assert.Throws<SequenceModelException>(() =>
                new Work(4).For(100, i => _ = i < 10 ? 0 : throw Fault.Data("Bad", $"{i}"))
            );
            Assert.Equal("10", error.Message);
        }
    }

    [Fact]
    public void A_parallel_loop_ends_only_when_every_step_has()
    {
        for (int round = 0; round < 200; round++)
        {
            var runs = new int[5];
            new Work(4).For(runs.Length, i =>
            {
                Thread.SpinWait(2000 * i);
                Interlocked.Increment(ref runs[i]);
            });
            Assert.Equal([1, 1, 1, 1, 1], runs);
        }
    }

    [Fact]
    public void A_stop_ends_a_parallel_loop()
    {
        using var stop = new CancellationTokenSource();
        int done = 0;
        Assert.ThrowsAny<OperationCanceledException>(() => new Work(2, token: stop.Token).For(1_000_000, _ =>
            {
                if (Interlocked.Increment(ref done) == 5)
                {
                    stop.Cancel();
                }
            }));
        Assert.InRange(done, 5, 999_999);
    }

    [Fact]
    public void Messages_spell_out_control_characters() =>
        Assert.Equal(@"a\u001B[31m\n", Fault.Data("Bad", $"{"a\u001b[31m\n"}").Message);
}
