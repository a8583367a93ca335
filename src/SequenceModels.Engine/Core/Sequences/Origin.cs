namespace SequenceModels.Sequences;

/// <summary>Where and when a value was recorded. Each part is null when it is not known.</summary>
internal readonly record struct Origin(DateTime? Time, string? Path, long? Line);

/// <summary>A file whose lines are numbered on from those of the files before it.</summary>
/// <param name="LinesBefore">What was added to the file's own line numbers.</param>
/// <param name="Mark">Of the content that was read. It is not stored, as another machine has other files.</param>
internal sealed record SourceFile(string Path, long LinesBefore, FileMark? Mark = null);

/// <summary>Knows the first bytes of a file again, under any name, by hashes of their two ends.</summary>
internal sealed record FileMark(long Length, ulong Head, ulong Tail);

/// <summary>
/// The origins of all the values of one import, whose sequences each own a range of it. A value costs 4 bytes for its
/// file and line, and 8 for its time.
/// </summary>
/// <param name="Lines">Numbered through all of <paramref name="Files"/>, and 0 where unknown.</param>
/// <param name="Times">The default where unknown.</param>
internal sealed record OriginTable(IReadOnlyList<SourceFile> Files, uint[]? Lines, DateTime[]? Times)
{
    /// <summary>The further columns that are kept beside the values.</summary>
    public AttributeColumn[] Attributes { get; init; } = [];

    /// <summary>The column that the values came from, if it was named and the only one. It is not stored.</summary>
    public string? ValueName { get; init; }

    /// <summary>The columns that the values were sorted by, if any. It is not stored.</summary>
    public string? OrderName { get; init; }

    /// <summary>The attribute of this name in any case, or null.</summary>
    public AttributeColumn? FindAttribute(string name)
    {
        foreach (AttributeColumn column in Attributes)
        {
            if (column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return column;
            }
        }

        return null;
    }

    public Origin At(int index)
    {
        DateTime? time = Times is null || Times[index] == default ? null : Times[index];
        uint line = Lines?[index] ?? 0;
        if (line == 0)
        {
            return new Origin(time, null, null);
        }
        SourceFile file = Files[FileIndexOf(line)];
        return new Origin(time, file.Path, line - file.LinesBefore);
    }

    /// <summary>The file of a value; null if it has none.</summary>
    public SourceFile? FileAt(int index) => Lines?[index] is uint line and > 0 ? Files[FileIndexOf(line)] : null;

    /// <summary>A table of some of the values, which names only the files that they came from.</summary>
    public OriginTable Copy(int start, int length)
    {
        uint[]? lines = Lines?[start..(start + length)];
        IEnumerable<int> used = (lines ?? []).Where(line => line > 0).Select(FileIndexOf).Distinct().Order();
        return new OriginTable([.. used.Select(index => Files[index])], lines, Times?[start..(start + length)])
        {
            Attributes = Array.ConvertAll(Attributes, column => column.Copy(start, length)),
        };
    }

    private int FileIndexOf(uint line)
    {
        int low = 0;
        int high = Files.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (Files[middle].LinesBefore < line)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }
        return low;
    }
}

/// <summary>The part of a table of origins that belongs to one sequence. The default knows none.</summary>
/// <param name="IsCutShort">Whether the sequence is a window that the start or the end of the data left short.</param>
internal readonly record struct OriginRange(OriginTable? Table, int Start, bool IsCutShort = false)
{
    public Origin At(int index) => Table?.At(Start + index) ?? default;

    public SourceFile? FileAt(int index) => Table?.FileAt(Start + index);

    public OriginRange Skip(int count) => this with { Start = Start + count };
}
