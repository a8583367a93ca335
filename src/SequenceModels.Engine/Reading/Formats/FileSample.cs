namespace SequenceModels.Reading;

/// <summary>A row of a <see cref="FileSample"/> that is not blank.</summary>
internal sealed record SampleRow(long Line, string[] Cells, bool StartsQuoted)
{
    /// <summary>The number of cells without the empty ones at the end.</summary>
    public int Filled { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;
}

/// <summary>The first lines of a file, from which its format and layout are told.</summary>
internal sealed class FileSample
{
    private const int MostRows = 500;
    private readonly Dictionary<string, SampleRow[]> _rows = [];
    private readonly InputSource _source;
    private readonly string _text = "";
    private readonly long _firstLine;

    /// <param name="directives">Whether to take the sep= and #TYPE lines of Excel and Export-Csv off the file.</param>
    public FileSample(InputSource source, bool directives)
    {
        _source = source;
        if (source is not TextInput file)
        {
            Declared = ",";
            IsBlank = Rows(Declared).Length == 0;
            return;
        }
        (_text, bool whole) = file.Preview();
        while (!whole && _text.AsSpan().IsWhiteSpace())
        {
            int blank = _text.AsSpan().Count('\n');
            if (blank == 0)
            {
                break;
            }
            file.SkipLines(blank);
            (_text, whole) = file.Preview();
        }
        IsBlank = whole && _text.AsSpan().IsWhiteSpace();

        while (directives && _text.Contains('\n'))
        {
            string line = _text[.._text.IndexOf('\n')];
            if (
                line.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator, ..]
                && line.Trim('"')[5..].Trim(separator, ' ').Length == 0
            )
            {
                Declared = separator.ToString();
            }
            else if (!line.StartsWith("#TYPE ", StringComparison.Ordinal))
            {
                break;
            }
            IsDeclaredTable = true;
            file.SkipLines(1);
            _text = _text[(line.Length + 1)..];
        }
        // The last line is cut short. A long one loses only its last word, as there may be little else to go by.
        int cut;
        int end = _text.LastIndexOf('\n');
        if (2 * end > _text.Length)
        {
            cut = end;
        }
        else
        {
            cut = _text.AsSpan().LastIndexOfAny(" \t,;");
        }
        if (!whole && 2 * cut > _text.Length)
        {
            _text = _text[..cut];
        }
        _firstLine = file.FirstLine;
        Lines =
        [
            .. _text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Take(MostRows),
        ];
    }

    public string Name => _source.Name;

    /// <summary>In capitals, and of a packed file that of its content.</summary>
    public string Extension => Path.GetExtension(Packings.WithoutExtension(Name)).ToUpperInvariant();

    /// <summary>Whether the input has cells and no lines, as a sheet or a Parquet table does.</summary>
    public bool IsSheet => _source is not TextInput;

    /// <inheritdoc cref="InputSource.HasSchema"/>
    public bool HasSchema => _source.HasSchema;

    /// <summary>The start of a text as it stands.</summary>
    public string Text => _text;

    public bool IsNamedAsTable => IsSheet || IsDeclaredTable || Extension is ".CSV" or ".TSV" or ".TAB" or ".PSV";

    /// <summary>The delimiter of a sep= line. A sheet needs none, and has a comma here.</summary>
    public string? Declared { get; }

    public bool IsDeclaredTable { get; }

    public bool IsBlank { get; }

    /// <summary>Trimmed, and without the blank ones.</summary>
    public string[] Lines { get; } = [];

    public SampleRow[] Rows(string delimiter)
    {
        if (_rows.TryGetValue(delimiter, out SampleRow[]? known))
        {
            return known;
        }
        var rows = new List<SampleRow>();
        CellSource reader = (IsSheet ? _source : new HeldText(_text, Name, _firstLine)).OpenCells(delimiter);
        try
        {
            while (rows.Count < MostRows && reader.NextRow())
            {
                var cells = new List<string>();
                bool quoted = false;
                for (; reader.NextCell(); cells.Add(reader.Cell.ToString()))
                {
                    quoted |= cells.Count == 0 && reader.WasQuoted;
                }
                if (new SampleRow(reader.Place.Number, [.. cells], quoted) is { Filled: > 0 } row)
                {
                    rows.Add(row);
                }
            }
        }
        catch (SequenceModelException) when (!IsSheet)
        {
            // A wrong delimiter, or the sample's end inside a quote. If the fault is real, reading the file reports it.
        }
        return _rows[delimiter] = [.. rows];
    }

    /// <summary>The decimal mark that the cells prove, or 0 when they prove none or both.</summary>
    public char DecimalMark(string delimiter) => IsSheet ? '.' : ProvenMark(delimiter);

    private char ProvenMark(string delimiter) =>
        Rows(delimiter)
            .SelectMany(row => row.Cells)
            .Where(cell => cell.AsSpan().ContainsAny('.', ','))
            .Select(cell => NumberText.MarkOf(cell))
            .Where(mark => mark != '\0')
            .Distinct()
            .ToArray()
            is [var only]
            ? only
            : '\0';
}
