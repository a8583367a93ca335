using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using SequenceModels.Numerics;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class ArchiveTests : IDisposable
{
    private static readonly ImportOptions Steps = new()
    {
        Pattern = new LinePattern(@"step (?<Step>\d+)"),
        Cells = new() { Columns = ["Step"] },
    };
    private readonly Folder _folder = new();

    public static TheoryData<string> Kinds => ["a.zip", "a.tar", "a.tgz"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void MembersAreReadAsFilesWouldBe(string name)
    {
        Write(
            name,
            ("./logs/app.log", Log(5, 6)),
            ("__MACOSX/logs/._app.log", [0, 5, 22, 7]),
            ("./logs/app.log.1", Log(3, 4)),
            ("./logs/app.log.2.gz", Files.Gzip(Log(1, 2))),
            ("./db.log", Log(7)),
            ("./empty.log", [])
        );
        Assert.Equal("1 2 3 4 5 6 | 7", _folder.Show(Steps, name));
        Assert.Empty(_folder.Warnings);

        Assert.Equal("7", _folder.Show(Steps, $"{name}/db.log"));
        Assert.Equal("1 2 3 4 5 6", _folder.Show(Steps, $"{name}/logs"));
        Assert.Equal("1 2 3 4", _folder.Show(Steps, $"{name}/*.log.*"));
        Assert.Equal("FileNotFound", _folder.Refusal(Steps, $"{name}/web.log").Id);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void WhatIsNoTextIsLeftOutWithAWarning(string name)
    {
        byte[] inner = Zip(("b.log", Log(2)));
        Write(name, ("a.log", Log(1)), ("inner.zip", inner), ("wtmp", [7, 0, 0, 0, 0, 0, 0, 0]));
        Assert.Equal("1", _folder.Show(Steps, name));
        Assert.Collection(
            _folder.Warnings,
            warning => Assert.Contains("inner.zip", warning, StringComparison.Ordinal),
            warning => Assert.Contains("wtmp", warning, StringComparison.Ordinal)
        );

        Write(name, ("inner.zip", inner));
        Assert.Equal("NestedArchive", _folder.Refusal(Steps, name).Id);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TwoMembersOfOneNameAreBothRead(string name)
    {
        Write(name, ("a.log", Log(1)), ("a.log", Log(2)));
        Assert.Equal("1 | 2", _folder.Show(Steps, name));
    }

    [Fact]
    public void AnArchiveOfOneFileStandsForIt()
    {
        Write("app.log.1.zip", ("app.log", Log(1, 2)));
        _folder.Write("app.log", Log(3));
        Assert.Equal("1 2 3", _folder.Show(Steps, "app.log", "app.log.1.zip"));

        Write("table.zip", ("table.csv", "x\n1\n2\n"u8.ToArray()));
        Assert.Equal("table.csv", _folder.Import(new(), "table.zip").Single().Id);
    }

    [Fact]
    public void LargeMembersOfAPackedTarAreReadInAnyOrder()
    {
        byte[] trace = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat($" {new string('a', 50_000)}\n", 100)));
        byte[] Large(int step) => [.. Log(step), .. trace];
        Write("a.tgz", ("app.log", Large(2)), ("app.log.1", Large(1)));
        Assert.Equal("1 2", _folder.Show(Steps, "a.tgz"));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ADamagedArchiveLosesNothingInSilence(string name)
    {
        Write(name, ("a.log", Log(1, 2)), ("b.log", Log(3, 4)));
        byte[] whole = File.ReadAllBytes(_folder.PathOf(name));
        var random = new Rng(2);
        for (int round = 0; round < 150; round++)
        {
            // Before this, the file does not show what it is. A tar file has no sum for its content.
            int at = name == "a.tar" ? 512 + random.Next(whole.Length - 512) : 4 + random.Next(whole.Length - 4);
            byte[] damaged = round % 2 == 0 || name == "a.tar" ? whole[..at] : [.. whole];
            if (damaged.Length > at)
            {
                damaged[at] ^= (byte)(1 + random.Next(255));
            }
            _folder.Write(name, damaged);

            string? read = null;
            Exception? error = Record.Exception(() => read = _folder.Show(Steps, name));
            bool isTold = error is SequenceModelException || (error is null && _folder.Warnings.Length > 0);
            Assert.True(isTold || read == "1 2 | 3 4", $"Round {round}, byte {at}: {read} {error}");
        }
    }

    [Fact]
    public void MembersShareOneLimitOnWhatTheyUnpackTo()
    {
        using var packer = new ZstdSharp.Compressor();
        byte[] packed = packer
            .Wrap(Encoding.ASCII.GetBytes("2026-01-05 10:00:00 INFO " + new string('a', 1 << 25)))
            .ToArray();
        Write("a.zip", [.. "abcde".Select(letter => ($"{letter}.log.zst", packed))]);
        Assert.Equal("ArchiveTooLarge", _folder.Refusal(new(), "a.zip").Id);
    }

    public void Dispose() => _folder.Dispose();

    private static byte[] Log(params int[] steps) =>
        Encoding.UTF8.GetBytes(
            string.Concat(steps.Select(step => $"2026-01-05 10:{step:00}:00 INFO step {step} done\n"))
        );

    private static byte[] Zip(params (string Name, byte[] Bytes)[] members)
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in members)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2026, 1, 6);
                using Stream content = entry.Open();
                content.Write(bytes);
            }
        }
        return file.ToArray();
    }

    private static byte[] Tar((string Name, byte[] Bytes)[] members)
    {
        var file = new MemoryStream();
        using (var tar = new TarWriter(file))
        {
            foreach (var (name, bytes) in members)
            {
                tar.WriteEntry(
                    new UstarTarEntry(TarEntryType.RegularFile, name)
                    {
                        DataStream = new MemoryStream(bytes),
                        ModificationTime = DateTimeOffset.UnixEpoch,
                    }
                );
            }
        }
        return file.ToArray();
    }

    private void Write(string name, params (string Name, byte[] Bytes)[] members) =>
        _folder.Write(
            name,
            Path.GetExtension(name) switch
            {
                ".zip" => Zip(members),
                ".tar" => Tar(members),
                _ => Files.Gzip(Tar(members)),
            }
        );
}
