using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>One event of a session, as a channel sees it.</summary>
/// <param name="Before">The event before it, or <see cref="StepCounts.Start"/>.</param>
/// <param name="Gap">The bin of the time since then.</param>
/// <param name="Value">Of the channel's attribute, as it was read.</param>
/// <param name="Last">The same for the event before.</param>
internal readonly record struct ValueRow(int Before, int Event, ushort Gap, object? Value, object? Last);

/// <summary>What the rows of a session come to in one channel. It can only grow as the session goes on.</summary>
internal struct ChannelScore
{
    /// <summary>The largest surprise of a row.</summary>
    public double Worst;

    /// <summary>The row that has it.</summary>
    public int Row;

    public double Sum;

    public void Add(double surprise, int row)
    {
        Sum += surprise;
        if (surprise > Worst)
        {
            Worst = surprise;
            Row = row;
        }
    }
}

/// <summary>Gives each session one number for one respect of its times or attributes, which is larger the odder it is.</summary>
/// <param name="column">The index of its attribute in the table; -1 if it is about times.</param>
internal abstract class ValueChannel(ValueTable table, int column)
{
    public int Column => column;

    /// <summary>Null if it is about times.</summary>
    public string? Attribute => column < 0 ? null : table.Columns[column].Name;

    public abstract ChannelKind Kind { get; }

    protected ValueTable Table => table;

    /// <summary>Scores each session of the table without itself. Nothing else may use the channel meanwhile.</summary>
    public abstract ChannelScore[] ScoreMembers(Work work);

    /// <summary>For a row of a session from outside the table.</summary>
    public abstract double Surprise(in ValueRow row);

    public virtual double ValueOf(ChannelScore score) => score.Worst;

    /// <summary>What is odd about a session at a row, and what is usual there.</summary>
    /// <param name="isMember">Whether the session is in the table, and so must be taken out of the counts.</param>
    public abstract ValueFinding Explain(ValueRow[] rows, int row, bool isMember);
}
