using SequenceModels.Binary;

namespace SequenceModels.Bpho;

/// <summary>
/// The result of compression on disk: a block for the groups, and one for the training cases of each.
/// </summary>
internal static class PatternFile
{
    private static readonly BlockFormat Format = new(
        "BPHO pattern file",
        "SQMBPPTN",
        1,
        "Train with -PatternFile and without -ReusePattern to write it again."
    );

    /// <summary>Only a pattern file, or an empty file, is ever replaced.</summary>
    public static void RequireReplaceable(string path, bool noClobber)
    {
        AtomicFile.RequireWritable(path, noClobber);
        if (File.Exists(path))
        {
            BlockStream.Read(path, Format, file => file.TryReadStart());
        }
    }

    public static void Write(string path, bool noClobber, PatternIndex index, RowSets rows) =>
        AtomicFile.Write(path, noClobber, stream =>
        {
            var file = new BlockStream(stream, path, Format);
            file.WriteStart();
            file.Write(PatternCodec.Write(new BlockWriter(), index));
            file.Write(PatternCodec.Write(new BlockWriter(), rows));
        });

    public static (PatternIndex Index, RowSets Rows) Read(string path, Work work) =>
        BlockStream.Read(path, Format, file =>
        {
            PatternIndex index = file.TryReadStart()
                ? file.Read(block => PatternCodec.Read(block, work))
                : throw file.Damaged();
            return (index, file.Read(block => PatternCodec.ReadRows(block, index)));
        });

    /// <summary>Reads the file in place of compressing these cases, which it must have come from.</summary>
    public static (PatternIndex Index, RowSets Rows) Reuse(string path, PatternSource wanted, int cases, Work work)
    {
        var (index, rows) = Read(path, work);
        string? difference;
        if (index.Source.Spec.Difference(wanted.Spec) is { } parameter)
        {
            difference = $"another {parameter}";
        }
        else if (index.Source.DataHash != wanted.DataHash || rows.RowOf.Length != cases)
        {
            difference = "other training cases";
        }
        else
        {
            difference = null;
        }
        return difference is null
            ? (index, rows)
            : throw Fault.Data(
                "PatternFileMismatch",
                $"The pattern file '{path}' was made with {difference}, and was left as it is. "
                    + $"Use the same again, or leave out -ReusePattern to replace the file."
            );
    }
}
