using SequenceModels.Binary;
using SequenceModels.Numerics;
using SequenceModels.Storage;

namespace SequenceModels.Tests.Storage;

/// <summary>
/// Damages the frozen model files. Whatever is done to one, it is refused with our own error or loads as a model that
/// works.
/// </summary>
public class StorageFuzzTests
{
    private const int Start = 12;
    private const int ContentStart = Start + 8;
    private static readonly long[] Integers =
    [
        0,
        1,
        2,
        3,
        -1,
        255,
        9_999,
        65_534,
        65_535,
        100_000,
        2_000_000_000,
        int.MaxValue,
        int.MinValue,
    ];
    private static readonly double[] Numbers =
    [
        0,
        1,
        -1,
        0.5,
        1e-320,
        1e-200,
        1e12,
        1e200,
        double.MaxValue,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Folder, "*.model", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Folder, file)),
        ];

    private static string Folder
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (!File.Exists(Path.Combine(folder.FullName, "SequenceModels.psd1")))
            {
                folder = folder.Parent!;
            }
            return Path.Combine(folder.FullName, "tests", "Reference", "Frozen");
        }
    }

    [Theory, MemberData(nameof(Files))]
    public void ACutOrAChangedByteIsNoticed(string name)
    {
        byte[] whole = File.ReadAllBytes(Path.Combine(Folder, name));
        for (int at = 0; at < whole.Length; at += at < ContentStart || at > whole.Length - 70 ? 1 : 61)
        {
            byte[] changed = [.. whole];
            changed[at] ^= 0x10;
            Assert.Equal("DamagedFile", Assert.Throws<SequenceModelException>(() => Load(whole[..at])).Id);
            string expected = at switch
            {
                < 8 => "WrongKindOfFile",
                < Start => "NewerFile",
                _ => "DamagedFile",
            };
            Assert.Equal(expected, Assert.Throws<SequenceModelException>(() => Load(changed)).Id);
        }
    }

    [Theory, MemberData(nameof(Files))]
    public void ChangedContentUnderARightChecksumIsRefusedOrWorks(string name)
    {
        byte[] full = File.ReadAllBytes(Path.Combine(Folder, name));
        Fuzz(full, 150);
        Fuzz(ModelFile.ToBytes(Load(full), includeTraining: false, new Work()), 350);
    }

    [Fact]
    public void SoIsASequence()
    {
        Fuzz(ModelFile.ToBytes(new SimulatedSequence(Samples.Text("abca").Coded, 7), true, new Work()), 300);
        var origins = new OriginTable([new SourceFile("log.csv", 0)], [2, 3], [DateTime.UnixEpoch, default]);
        Fuzz(ModelFile.ToBytes(Samples.Text("ab").WithOrigins(new OriginRange(origins, 0)), true, new Work()), 300);
        Fuzz(ModelFile.ToBytes(new Sequence([1.5, 2, double.NaN, 4], 2, "id"), true, new Work()), 300);
    }

    private static object Load(byte[] bytes) =>
        ModelFile.FromBytes(bytes, "sample", new Work(threads: 1), Samples.Text("abc").Coded.Alphabet);

    private static void Fuzz(byte[] file, int count)
    {
        ModelExercise.Use(Load(file));
        int loaded = 0;
        for (int seed = 0; seed < count; seed++)
        {
            byte[] bytes = Seal(Mutate([.. file[ContentStart..^8]], new Rng(seed)));
            // The content is in the version of the file that it came from.
            file[..Start].CopyTo(bytes, 0);
            object? content = null;
            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception? error = Record.Exception(() => content = Load(bytes));
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 32 << 20, $"Seed {seed} allocates too much.");
            if (content is not null)
            {
                error = Record.Exception(() => ModelExercise.Use(content));
                loaded++;
            }
            Assert.True(error is null or SequenceModelException, $"Seed {seed} of {count}: {error}");
        }
        Assert.InRange(loaded, 1, count - 1);
    }

    private static byte[] Mutate(List<byte> content, Rng random)
    {
        for (int edits = 1 + random.Next(2); edits > 0; edits--)
        {
            // Most of the structure is near the start, and most of the rest is plain numbers.
            int at = random.Next(random.Next(2) == 0 ? content.Count : Math.Min(content.Count, 400));
            int kind = random.Next(8);
            byte[] patch = kind switch
            {
                0 => [(byte)(content[at] ^ (1 << random.Next(8)))],
                1 => [(byte)(content[at] + 1)],
                2 => [(byte)(content[at] - 1)],
                3 => [0],
                4 or 5 => BitConverter.GetBytes(Integers[random.Next(Integers.Length)])[..(2 << random.Next(2))],
                6 => BitConverter.GetBytes(Numbers[random.Next(Numbers.Length)]),
                _ => [.. content.Skip(random.Next(content.Count)).Take(random.Next(9))],
            };
            content.RemoveRange(at, Math.Min(kind == 7 ? random.Next(9) : patch.Length, content.Count - at));
            content.InsertRange(at, patch);
        }
        return [.. content];
    }

    private static byte[] Seal(byte[] content)
    {
        var block = new BlockWriter();
        foreach (byte value in content)
        {
            block.Value(value);
        }
        using var stream = new MemoryStream();
        var file = new BlockStream(stream, "", ModelFile.Format);
        file.WriteStart();
        file.Write(block);
        return stream.ToArray();
    }
}
