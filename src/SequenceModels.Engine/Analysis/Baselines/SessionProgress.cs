using SequenceModels.Baselines.Scoring;
using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines;

/// <summary>What is already certain of the score of a session that may still go on.</summary>
internal sealed class SessionProgress
{
    private readonly Dictionary<int, int> _counts = [];
    private StepContext _context = StepCounts.AtStart();
    private RowCursor? _cursor;
    private ValueProgress? _values;
    private bool _hasNewEvent;
    private bool _hasWildCount;
    private double _worstSurprise;

    /// <param name="code">From <see cref="EventMatcher.CodeOf"/>, or a gap.</param>
    public void Add(Judge judge, int code, DateTime? time, AttributeValue[]? attributes)
    {
        if (judge.Values.Channels.Length > 0)
        {
            _cursor ??= new RowCursor(judge.Values.Table.Columns.Length);
            _values ??= new ValueProgress(judge.Values);
        }

        if (code == EventMatcher.Ignored)
        {
            _cursor?.Pass(time ?? default);
            return;
        }

        _hasNewEvent |= code == EventMatcher.New;
        code = code == EventMatcher.New ? judge.Set.Alphabet.Count : code;
        double surprise = judge.Scorer.Surprises.Step(
            ref _context,
            judge.Scorer.Novelty.Pool((ushort)code),
            out bool isNew
        );
        _worstSurprise = isNew ? _worstSurprise : Math.Max(_worstSurprise, surprise);

        _counts[code] = _counts.GetValueOrDefault(code) + 1;
        _hasWildCount |= judge.Joint.IsWildCount(code, _counts[code]);

        if (_cursor is not null)
        {
            BinnedColumn[] columns = judge.Values.Table.Columns;
            Span<object?> values = _cursor.Next(code, time ?? default);
            for (int column = 0; column < columns.Length; column++)
            {
                values[column] = Find(attributes ?? [], columns[column].Name);
            }

            _values!.Add(_cursor);
        }
    }

    /// <summary>What it will score at least, whatever else it goes on to do.</summary>
    public JointScore LeastScore(Judge judge)
    {
        int wild = _values is null ? -1 : judge.Joint.WildChannel(_values.ScoreOf);
        double least = judge.Joint.Least(
            judge.Scorer.AlarmsOf(_hasNewEvent, _worstSurprise),
            _hasWildCount || wild >= 0
        );
        return new JointScore(least, wild, wild < 0 ? 0 : _values!.ScoreOf(wild).Row);
    }

    private static object? Find(AttributeValue[] attributes, string name)
    {
        foreach (AttributeValue attribute in attributes)
        {
            if (attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return attribute.Value;
            }
        }

        return null;
    }
}
