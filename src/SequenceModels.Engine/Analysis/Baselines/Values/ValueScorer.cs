using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// The channels of a table's times and attributes, and the score of each of its sessions in each, without itself. Safe
/// to share between threads.
/// </summary>
internal sealed class ValueScorer
{
    // Fewer sessions do not show what is usual, and chance would outweigh their events.
    private const int FewestSessions = 20;

    private readonly Lazy<HashSet<string>> _accepted;

    public ValueScorer(ValueTable table, Work work)
    {
        Table = table;
        _accepted = new(FindAccepted);

        // The times come first, as they may take the longest.
        var byColumn = new ValueChannel[table.Members.Length < FewestSessions ? 0 : table.Columns.Length + 1][];
        work.For(byColumn.Length, i => byColumn[i] = [.. i == 0 ? TimeChannels(work) : ChannelsOf(i - 1, work)]);
        Channels = [.. byColumn.SelectMany(channels => channels)];

        MemberScores = new ChannelScore[Channels.Length][];
        work.For(Channels.Length, i => MemberScores[i] = Channels[i].ScoreMembers(work));
    }

    public ValueTable Table { get; }

    public ValueChannel[] Channels { get; }

    /// <summary>By channel, and then by session.</summary>
    public ChannelScore[][] MemberScores { get; }

    /// <summary>Scores a session from outside the table.</summary>
    public ChannelScore[] Score(JudgedSession session)
    {
        if (Channels.Length == 0)
        {
            return [];
        }

        var progress = new ValueProgress(this);
        Walk(session, progress.Add);
        return progress.Scores();
    }

    public ValueFinding Explain(JudgedSession session, int channel, int row, bool isMember)
    {
        var rows = new List<ValueRow>(session.Codes.Length);
        Walk(session, reader => rows.Add(reader.RowOf(Channels[channel].Column)));
        return Channels[channel].Explain([.. rows], row, isMember);
    }

    /// <summary>
    /// Whether a session has the events of an accepted one, and the times and values of a member with those.
    /// </summary>
    public bool IsAccepted(JudgedSession session) => _accepted.Value.Contains(Describe(session));

    private HashSet<string> FindAccepted() =>
        [
            .. Table
                .ToSequences()
                .Where((_, member) => Table.Set.Sessions[Table.Members[member]].IsAccepted)
                .Select(sequence => Describe(new JudgedSession("", sequence, sequence.Coded.Codes))),
        ];

    /// <summary>The same for two sessions whose rows fall into the same bins.</summary>
    private string Describe(JudgedSession session)
    {
        static string Binned(object? value) =>
            Symbol.IsNumber(value) ? Symbol.Text(Rounding.Number(Symbol.ToNumber(value!))) : Symbol.Text(value ?? "");

        var parts = new List<string>();
        Walk(session, reader =>
        {
            parts.Add(Invariant($"{reader.RowOf(-1).Event} {(Table.Gaps is null ? 0 : reader.RowOf(-1).Gap)}"));
            for (int column = 0; column < Table.Columns.Length; column++)
            {
                object? value = reader.RowOf(column).Value;
                bool isCode = value is not null && AttributeMeaning.IsCode(Table.Columns[column].Name);
                parts.Add(isCode ? Symbol.Text(value!) : Binned(value));
            }
        });
        return string.Join('\n', parts);
    }

    /// <summary>Moves a reader over the events of a session that are not ignored.</summary>
    private void Walk(JudgedSession session, Action<RowCursor> visit)
    {
        Sequence sequence = session.Sequence;
        OriginTable? origins = sequence.Origins.Table;
        AttributeColumn?[] columns = Array.ConvertAll(Table.Columns, column => origins?.FindAttribute(column.Name));
        int[]? kept = Table.Set.Coder.KeptIndexes(sequence.Coded, session.Codes);
        var reader = new RowCursor(columns.Length);

        for (int index = 0, row = 0; row < session.Codes.Length; index++)
        {
            int place = sequence.Origins.Start + index;
            DateTime time = origins?.Times?[place] ?? default;
            if (kept is not null && kept[row] != index)
            {
                reader.Pass(time);
                continue;
            }

            Span<object?> values = reader.Next(session.Codes[row++], time);
            for (int column = 0; column < columns.Length; column++)
            {
                values[column] = columns[column]?.At(place);
            }

            visit(reader);
        }
    }

    private IEnumerable<ValueChannel> TimeChannels(Work work)
    {
        if (Table.Gaps is not null && new NumberChannel(Table, -1, work) is { IsAllZero: false } gaps)
        {
            yield return gaps;
            yield return new DurationChannel(Table, gaps.Resolution);
        }
    }

    private IEnumerable<ValueChannel> ChannelsOf(int index, Work work)
    {
        BinnedColumn column = Table.Columns[index];
        var categories = new Categories(column);
        bool hasNumbers = column.Labels[0] is double;
        bool isOutcome = AttributeMeaning.IsOutcome(column.Name);

        if (hasNumbers)
        {
            yield return new NumberChannel(Table, index, work);
        }

        // Among measurements this sees an empty cell or a stray word.
        ChannelKind kind =
            isOutcome || categories.Labels.Length == 0 || (hasNumbers && !categories.NamesNumbers)
                ? ChannelKind.EventCategory
                : ChannelKind.Category;
        yield return new CategoryChannel(Table, index, categories, kind, work);

        if (isOutcome)
        {
            yield return new CategoryChannel(Table, index, categories, ChannelKind.Error, work);
        }
    }
}
