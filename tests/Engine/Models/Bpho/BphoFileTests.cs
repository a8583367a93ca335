using System.Buffers.Binary;
using System.IO.Hashing;
using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

public sealed class BphoFileTests : IDisposable
{
    private static readonly Cases Data = BphoSamples.Random(1, 8, 3, 2, classes: 3);
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Patterns => Path.Combine(_folder.FullName, "run.patterns");

    private string ChainPath => Path.Combine(_folder.FullName, "run.chain");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(false, BphoPrior.Cauchy)]
    [InlineData(true, BphoPrior.Gaussian)]
    public void A_resumed_chain_equals_an_uninterrupted_one(bool classification, BphoPrior prior)
    {
        BphoOptions options = WithFiles(4) with { Classification = classification, Prior = prior, ChainCount = 2 };
        BphoSamples.Fit(Data, options);
        BphoModel resumed = BphoSamples.Fit(
            Data,
            options with
            {
                Iterations = 5,
                ReusePattern = true,
                Seed = 1,
                SeedWasDrawn = true,
            }
        );
        double[] expected = BphoSamples
            .Fit(Data, options with { Iterations = 9, Files = new(null, null, null) })
            .Chain.Numbers();
        Assert.Equal(expected, resumed.Chain.Numbers());
        Assert.Equal(expected, BphoModel.FromFiles(Patterns, ChainPath, new Work()).Chain.Numbers());
    }

    [Fact]
    public void A_run_killed_at_any_byte_keeps_every_whole_iteration_and_ends_as_if_it_had_not_been()
    {
        BphoOptions options = WithFiles(2) with { Order = 1, Files = new(null, ChainPath, null) };
        long size = ChainCodec.SizeOfIteration(BphoSamples.Fit(Data, options).Header) + 16;
        byte[] whole = File.ReadAllBytes(ChainPath);
        for (int length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(ChainPath, whole[..length]);
            int kept = (int)Math.Max(0, 2 - (whole.Length - length + size - 1) / size);
            Assert.Equal(2, BphoSamples.Fit(Data, options with { Iterations = 2 - kept }).Iterations);
            Assert.Equal(whole, File.ReadAllBytes(ChainPath));
        }
    }

    [Fact]
    public void A_changed_byte_is_refused_and_left_alone_unless_it_is_in_the_last_iteration()
    {
        BphoOptions options = WithFiles(2) with { Order = 1, ReusePattern = false };
        long size = ChainCodec.SizeOfIteration(BphoSamples.Fit(Data, options).Header) + 16;
        foreach (string path in new[] { Patterns, ChainPath })
        {
            byte[] whole = File.ReadAllBytes(path);
            for (int at = 0; at < whole.Length; at++)
            {
                byte[] changed = [.. whole];
                changed[at] ^= (byte)(1 << at % 8);
                File.WriteAllBytes(path, changed);
                if (path == ChainPath && at >= whole.Length - size)
                {
                    Assert.Equal(1, BphoModel.FromFiles(Patterns, ChainPath, new Work()).Iterations);
                }
                else
                {
                    Assert.Throws<SequenceModelException>(() =>
                        BphoSamples.Fit(Data, options with { ReusePattern = true })
                    );
                }
                Assert.Equal(changed, File.ReadAllBytes(path));
            }
            File.WriteAllBytes(path, whole);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nonsense_under_a_correct_checksum_shows_only_our_own_errors(bool classification)
    {
        BphoOptions options = WithFiles(2) with { Classification = classification };
        BphoSamples.Fit(Data, options);
        byte[][] originals = [File.ReadAllBytes(Patterns), File.ReadAllBytes(ChainPath)];
        var random = new Rng(5);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            File.WriteAllBytes(Patterns, trial % 3 > 0 ? Garble(originals[0], random) : originals[0]);
            File.WriteAllBytes(ChainPath, trial % 3 > 0 ? originals[1] : Garble(originals[1], random));
            try
            {
                var model = BphoModel.FromFiles(Patterns, ChainPath, new Work(1));
                for (int group = 0; group < model.GroupCount; group++)
                {
                    Assert.NotEmpty(model.Index.PatternsOf(group).Select(model.Index.TextOf).ToArray());
                }
                Assert.All(model.DefaultPosterior().Predict(Data, new Work(1)).Cells().ToArray(), p =>
                    Assert.InRange(p, 0, 1)
                );
                BphoModel longer = BphoSamples.Fit(
                    Data,
                    options with
                    {
                        ReusePattern = true,
                        Iterations = 1,
                        Files = new(Patterns, trial % 3 > 0 ? null : ChainPath, null),
                    },
                    new Work(1)
                );
                Assert.All(longer.Chain.Numbers(), number => Assert.True(double.IsFinite(number)));
            }
            catch (SequenceModelException)
            {
                refused++;
            }
        }
        Assert.InRange(refused, 600, 1450);
    }

    [Fact]
    public void A_chain_file_in_use_is_refused()
    {
        BphoSamples.Fit(Data, WithFiles(1));
        using var first = ChainFile.Open(ChainPath, startOver: false, noClobber: false, new Work());
        Assert.Equal(
            "CannotWrite",
            Assert
                .Throws<SequenceModelException>(() => BphoSamples.Fit(Data, WithFiles(1) with { StartOver = true }))
                .Id
        );
    }

    /// <summary>Changes a few bytes of one of the first two blocks, and corrects its checksum.</summary>
    private static byte[] Garble(byte[] original, Rng random)
    {
        byte[] bytes = [.. original];
        int start = 12;
        if (random.Next(3) == 0)
        {
            start += 16 + BitConverter.ToInt32(bytes, start);
        }
        Span<byte> content = bytes.AsSpan(start + 8, BitConverter.ToInt32(bytes, start));
        for (int changes = 1 + random.Next(2); changes > 0; changes--)
        {
            content[random.Next(content.Length)] = (byte)(random.Next(2) == 0 ? random.Next(6) : random.Next(256));
        }
        BinaryPrimitives.WriteUInt64LittleEndian(
            bytes.AsSpan(start + 8 + content.Length),
            XxHash3.HashToUInt64(content)
        );
        return bytes;
    }

    private BphoOptions WithFiles(int iterations) =>
        BphoSamples.Quick(iterations) with
        {
            Files = new(Patterns, ChainPath, null),
        };
}
