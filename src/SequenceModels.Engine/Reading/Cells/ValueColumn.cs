using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Collects the cells that become a sequence's values. They are kept as codes, and what they mean is decided once
/// all have been seen. A column with more distinct values than an alphabet can hold goes on as numbers.
/// </summary>
internal sealed class ValueColumn(ColumnOptions options, DecimalMark marks, bool needsNumbers, Work work)
{
    /// <summary>Fractions with more distinct values than this are measurements, and are stored as numbers.</summary>
    private const int FewValues = 256;
    private readonly LabelSet _labels = new();
    private readonly CellMeaning _meaning = new(options, marks, work);
    private readonly ChunkList<(int Row, char Character)> _blanks = new();
    private ChunkList<ushort> _codes = new();
    private ChunkList<double>? _numbers;
    private bool _hasWarnedOfSecret;

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _numbers?.Count ?? _codes.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> cell, Place place)
    {
        if (_numbers is null && _labels.TryFind(cell, out int code))
        {
            _codes.Add((ushort)code);
        }
        else if (options.IsMissing(cell))
        {
            AddGap();
        }
        else if (cell is [var only] && char.IsWhiteSpace(only))
        {
            _blanks.Add((Count, only));
            AddGap();
        }
        else if (_numbers is null)
        {
            AddText(cell.ToString(), place);
        }
        else
        {
            _numbers.Add(_meaning.ReadNumber(cell, place, needsNumbers));
        }
    }

    /// <param name="value">A gap, or a scalar other than text.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTyped(object? value, Place place)
    {
        if (Symbol.IsGap(value))
        {
            AddGap();
        }
        else if (_numbers is not null)
        {
            _numbers.Add(_meaning.ReadNumber(value!, place, needsNumbers));
        }
        else if (_labels.TryFind(value!, out int code))
        {
            _codes.Add((ushort)code);
        }
        else if (options.Missing is not null && options.IsMissing(Symbol.Text(value!)))
        {
            AddGap();
        }
        else
        {
            AddNew(value!, place);
        }
    }

    public void AddGap()
    {
        if (_numbers is null)
        {
            _codes.Add(Symbol.Gap);
        }
        else
        {
            _numbers.Add(double.NaN);
        }
    }

    /// <summary>
    /// The code of a character, for a reader that keeps its own table of them and calls <see cref="AddCodes"/>.
    /// </summary>
    public ushort CodeOf(string character, Place place)
    {
        if (_labels.TryFind(character.AsSpan(), out int code))
        {
            return (ushort)code;
        }
        return _labels.Count < Limits.Symbols ? (ushort)_labels.Add(character, place) : throw Limits.TooManySymbols();
    }

    public void AddCodes(ReadOnlySpan<ushort> codes) => _codes.AddRange(codes);

    /// <summary>The whole column as numbers, NaN for a gap.</summary>
    public ChunkList<double> ToNumbers() => _numbers ?? Decode(_meaning.ReadNumbers(_labels, needsNumbers));

    /// <summary>
    /// Ends the collecting. What it returns cuts sequences, which share one alphabet, from the column.
    /// </summary>
    public Func<RowSet, Sequence> Finish(bool asText, bool areNames, bool areTemplates)
    {
        RestoreBlanks();
        object?[] values;
        if (_numbers is not null)
        {
            values = [];
        }
        else if (asText)
        {
            values = [.. _labels.Labels];
        }
        else
        {
            values = _meaning.Read(_labels);
        }
        if (
            _numbers is not null
            || (!asText && values.Length > FewValues && values.All(value => value is double or null))
        )
        {
            ChunkList<double> numbers = _numbers
                ?? Decode(Array.ConvertAll(values, value => (double?)value ?? double.NaN));
            return rows => new Sequence(numbers.Take(rows), id: rows.Id);
        }
        var alphabet = Alphabet.Sorted(values.OfType<object>());
        if (areTemplates)
        {
            alphabet = alphabet.DeclareTemplates();
        }
        else if (areNames || options.AsText)
        {
            alphabet = alphabet.DeclareText();
        }
        int[] map = Array.ConvertAll(values, value =>
            value is null ? Symbol.Gap : alphabet.IndexOf(Symbol.Text(value))
        );
        return rows => new Sequence(new CodedSymbols(alphabet, TakeCodes(rows, map)), rows.Id);
    }

    /// <summary>
    /// For one of several columns: its values if it holds text, and null if it holds numbers. A stray word among
    /// numbers is a fault, which reading them reports.
    /// </summary>
    public Alphabet? FindLevels()
    {
        const int FewLevels = 10;
        if (_numbers is not null)
        {
            return null;
        }
        bool[] isWord =
        [
            .. _labels.Labels.Select(label =>
                label is string text
                    ? !NumberText.IsNumber(text) && !LabelWarnings.IsMissingMarker(text)
                    : !Symbol.IsNumber(label)
            ),
        ];
        int wordCount = isWord.AsSpan().Count(true);
        // Such as 0, 1 and 2+.
        bool WordsRecur() =>
            Enumerable.Range(0, _codes.Count).Count(row => _codes[row] != Symbol.Gap && isWord[_codes[row]])
            > wordCount;
        bool isText = options.AsText || 2 * wordCount > isWord.Length || (isWord.Length <= FewLevels && WordsRecur());
        if (!isText)
        {
            return null;
        }
        LabelWarnings.OfLookalikes(_labels, work);
        return Alphabet.Sorted(_labels.Labels);
    }

    /// <summary>The whole column as the codes of its levels, NaN for a gap.</summary>
    public ChunkList<double> ToCodes(Alphabet levels) =>
        Decode([.. _labels.Labels.Select(label => (double)levels.IndexOf(Symbol.Text(label)))]);

    /// <summary>A cell of one space is a symbol in a column of characters, and an empty cell in any other.</summary>
    private void RestoreBlanks()
    {
        bool AreCharacters() =>
            _labels.Texts().All(cell => cell.Text.EnumerateRunes().Count() == 1)
            && _labels.Texts().Any(cell => !char.IsAsciiDigit(cell.Text[0]));
        if (_blanks.Count == 0 || _numbers is not null || !AreCharacters())
        {
            return;
        }
        for (int i = 0; i < _blanks.Count; i++)
        {
            _codes[_blanks[i].Row] = CodeOf(_blanks[i].Character.ToString(), default);
        }
    }

    /// <param name="map">For each label's number, its code in the alphabet.</param>
    private ushort[] TakeCodes(RowSet rows, int[] map)
    {
        ushort[] codes = HugePages.Allocate<ushort>(rows.Length);
        work.ForBlocks(codes.Length, (start, end) =>
        {
            _codes.CopyTo(codes.AsSpan(start..end), rows.Start + start, rows.Order);
            Recoder.Apply(map, codes.AsSpan(start..end), codes.AsSpan(start..end));
        });
        return codes;
    }

    /// <summary>Adds a text that is no label yet. Without its secrets, it may be one.</summary>
    private void AddText(string text, Place place)
    {
        string masked = Secrets.Mask(text);
        if (masked != text && !_hasWarnedOfSecret)
        {
            _hasWarnedOfSecret = true;
            work.Warn($"What looks like a secret was masked, first at {place}: '{SafeText.Shorten(masked)}'.");
        }

        if (masked != text && _labels.TryFind(masked.AsSpan(), out int code))
        {
            _codes.Add((ushort)code);
        }
        else
        {
            AddNew(masked, place);
        }
    }

    private void AddNew(object label, Place place)
    {
        if (_labels.Count < Limits.Symbols)
        {
            _codes.Add((ushort)_labels.Add(label, place));
            return;
        }
        if (options.AsText)
        {
            throw Limits.TooManySymbols();
        }
        _numbers = ToNumbers();
        _codes = new();
        _numbers.Add(_meaning.ReadNumber(label, place, needsNumbers));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ChunkList<double> Decode(double[] values)
    {
        var numbers = new ChunkList<double>();
        for (int i = 0; i < _codes.Count; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                work.Check();
            }
            numbers.Add(_codes[i] == Symbol.Gap ? double.NaN : values[_codes[i]]);
        }
        return numbers;
    }
}
