using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>Makes sequences of piped objects, or of values that must be read anew.</summary>
internal sealed class RowCollector
{
    private readonly ColumnOptions _options;
    private readonly Work _work;
    private readonly SequenceCollector _collector;
    private readonly ObjectRecords _objects;
    private readonly ImportOptions _reading;
    private readonly RotatedMatches _matches = new();

    public RowCollector(ImportOptions options, IReadOnlyDictionary<string, ScriptBlock> scripts, Work work)
    {
        _options = options.Cells;
        _reading = options;
        _work = work;
        _collector = new SequenceCollector(options.Templates, work, threads: 1).Expect(options.Cells);
        _objects = new ObjectRecords(options, scripts, _collector);
    }

    public void Add(object? row)
    {
        if (!_matches.TryHold(row))
        {
            _objects.Add(row);
        }
    }

    /// <summary>Adds the rows that were held back. Like <see cref="Add"/> it may run script blocks.</summary>
    public void EndRows() => Array.ForEach(_matches.Release(_reading, _work), _objects.Add);

    /// <summary>Adds values that are not rows, as one sequence.</summary>
    public void AddValues(Sequence sequence)
    {
        SequenceAssembler target = _collector.Target;
        target.Begin(sequence.Key);
        target.AreTemplates = !sequence.IsNumeric && sequence.Coded.Alphabet.IsTemplates;

        // A space is a symbol among characters, and padding around a word.
        bool characters = !sequence.IsNumeric && sequence.Coded.Alphabet.IsCharacters;
        for (int i = 0; i < sequence.Length; i++)
        {
            _work.Check();
            object? value = sequence.ValueAt(i);
            var place = new Place(null, i + 1);
            if (value is not string text)
            {
                target.AddTyped(0, ObjectRecords.Scalar(value, place, "InputObject"), place);
            }
            else if (characters && !_options.IsMissing(text))
            {
                target.Values[0].AddCodes([target.Values[0].CodeOf(text, place)]);
            }
            else
            {
                target.Add(0, TextCoder.Compose(text).AsSpan().Trim(), place);
            }
        }
    }

    public Sequence[] Build()
    {
        _objects.Finish(_work);
        _collector.Target.AreTemplates |= _objects.AreTemplates;
        return _collector.Build();
    }
}
