namespace SequenceModels.Baselines.Values;

/// <summary>The scores of a session from outside a table, as its events come.</summary>
internal sealed class ValueProgress(ValueScorer scorer)
{
    private readonly ChannelScore[] _scores = new ChannelScore[scorer.Channels.Length];
    private readonly bool[] _hasValue = new bool[scorer.Channels.Length];

    public void Add(RowCursor cursor)
    {
        for (int i = 0; i < _scores.Length; i++)
        {
            ValueChannel channel = scorer.Channels[i];
            ValueRow row = cursor.RowOf(channel.Column);
            _hasValue[i] |= channel.Column < 0 || row.Value is not null;
            _scores[i].Add(channel.Surprise(row), cursor.Row);
        }
    }

    /// <summary>Nothing for an attribute of which the session has no value at all.</summary>
    public ChannelScore ScoreOf(int channel) => _hasValue[channel] ? _scores[channel] : default;

    public ChannelScore[] Scores() => [.. Enumerable.Range(0, _scores.Length).Select(ScoreOf)];
}
