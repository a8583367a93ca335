using SequenceModels.Binary;

namespace SequenceModels.Bpho;

/// <summary>
/// A chain on disk: a header block, then a block per iteration, appended as it ends. The file is locked while it is
/// open, and is not changed before <see cref="Begin"/>.
/// </summary>
internal sealed class ChainFile : IDisposable
{
    private static readonly BlockFormat Format = new(
        "BPHO chain file",
        "SQMBPCHN",
        1,
        "Restore it from a copy, or train with -StartOver to replace it."
    );
    private readonly string _path;
    private readonly BlockWriter _block = new();
    private FileStream? _stream;
    private long _wholeLength;

    private ChainFile(string path) => _path = path;

    /// <summary>
    /// The chain to continue; null when the file is new, ends inside its header or is to be started over.
    /// </summary>
    public BphoChain? Existing { get; private set; }

    public static ChainFile Open(string path, bool startOver, bool noClobber, Work work)
    {
        AtomicFile.RequireWritable(path, noClobber && startOver);
        var file = new ChainFile(path);
        if (!File.Exists(path))
        {
            return file;
        }
        try
        {
            file.Change(() =>
            {
                FileStream stream = file._stream = OpenStream(path, FileMode.Open);
                if (startOver)
                {
                    new BlockStream(stream, path, Format).TryReadStart();
                }
                else
                {
                    file.Existing = Load(stream, path, out file._wholeLength, work);
                }
            });
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static BphoChain Read(string path, Work work) => BlockStream.Guard(path, ErrorKind.ReadError, () =>
        {
            using FileStream stream = File.OpenRead(path);
            return Load(stream, path, out _, work) ?? throw new BlockStream(stream, path, Format).Damaged();
        });

    public void RequireSameRun(ChainHeader header)
    {
        if (Existing?.Header.Difference(header) is { } difference)
        {
            throw Fault.Data(
                "ChainFileMismatch",
                $"The chain file '{_path}' was made with {difference}, and was left as it is. "
                    + $"Use the same again to continue it, name another file, or add -StartOver to replace it."
            );
        }
    }

    /// <summary>Cuts off what follows the last whole iteration, or writes the header of a new chain.</summary>
    public void Begin(ChainHeader header) =>
        Change(() =>
        {
            _stream ??= OpenStream(_path, FileMode.CreateNew);
            if (_stream.Length != _wholeLength)
            {
                _stream.SetLength(_wholeLength);
            }
            _stream.Position = _wholeLength;
            if (Existing is not null)
            {
                return;
            }
            var blocks = new BlockStream(_stream, _path, Format);
            blocks.WriteStart();
            blocks.Write(ChainCodec.Write(_block.Clear(), header));
        });

    public void Append(int number, ChainState[] states) =>
        Change(() => new BlockStream(_stream!, _path, Format).Write(ChainCodec.Write(_block.Clear(), number, states)));

    public void Finish() => Change(() => _stream!.Flush(flushToDisk: true));

    public void Dispose() => _stream?.Dispose();

    /// <summary>Without a buffer, so that an iteration survives the process as soon as it is written.</summary>
    private static FileStream OpenStream(string path, FileMode mode) =>
        new(path, mode, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);

    private static BphoChain? Load(FileStream stream, string path, out long wholeLength, Work work)
    {
        wholeLength = 0;
        var blocks = new BlockStream(stream, path, Format);
        if (!blocks.TryReadStart() || blocks.TryRead() is not { } first)
        {
            return null;
        }
        ChainHeader header = ChainCodec.ReadHeader(first);
        first.RequireEnd();
        Limits.RequireMemory(stream.Length, $"The chain file '{path}' is too large to read here.");
        var iterations = new List<ChainState[]>();
        long size = ChainCodec.SizeOfIteration(header) + BlockStream.Overhead;
        for (wholeLength = stream.Position; stream.Length - wholeLength >= size; wholeLength = stream.Position)
        {
            work.Report("Reading the chain file", (double)wholeLength / stream.Length);
            try
            {
                iterations.Add(blocks.Read(block => ChainCodec.ReadIteration(block, iterations.Count + 1, header)));
            }
            catch (SequenceModelException) when (stream.Length - wholeLength == size)
            {
                // A power cut can leave the last block at its full length without its content.
                break;
            }
        }
        if (wholeLength < stream.Length)
        {
            work.Warn(
                $"The chain file '{path}' ends in an unfinished iteration, which is left out. "
                    + $"The {iterations.Count} before it are whole."
            );
        }
        return new BphoChain(header, iterations);
    }

    private void Change(Action action) => BlockStream.Guard(_path, ErrorKind.WriteError, () =>
        {
            action();
            return true;
        });
}
