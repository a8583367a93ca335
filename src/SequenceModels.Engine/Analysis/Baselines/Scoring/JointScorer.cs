using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines.Scoring;

/// <summary>A session's score in all respects.</summary>
/// <param name="Channel">The channel of times or attributes that it owes most to; -1 if it owes more to its events.</param>
/// <param name="Row">Where that channel found it oddest.</param>
internal readonly record struct JointScore(double Value, int Channel = -1, int Row = 0);

/// <summary>
/// Joins the scores of events, times and attributes into one. Thresholds and p-values come from the members' joint
/// scores, so the false-alarm rate is that of the whole verdict. docs/methods/verdicts.md gives the formula.
/// </summary>
internal sealed class JointScorer
{
    // A wild count or value must pass even a normal session that has a new event.
    private const double WildAlarms = 2;

    // Beyond this, a score grows by its logarithm. It keeps its order, and stays short enough to read.
    private const double LinearScore = 20;

    // In nats. A misplaced event also has odd times and attributes, so those are blamed only when clearly odder.
    private const double BlameMargin = 1;

    // This share of the sessions, the shortest, get no allowance for length, so none ranks high for being short.
    private const double ShortShare = 0.1;

    private const int BlockSize = 4096;

    // In the order of ValueOf.
    private static readonly ChannelKind[] EventKinds =
    [
        ChannelKind.Events,
        ChannelKind.MeanStep,
        ChannelKind.WorstStep,
        ChannelKind.Excess,
        ChannelKind.Triples,
    ];

    private readonly SessionScorer _events;
    private readonly ValueScorer _values;
    private readonly int[] _used;
    private readonly ChannelScale[] _scales = [];
    private readonly RepeatLimits? _repeats;

    // A mean over few triples varies more than one over many, so short sessions would draw most false alarms.
    private readonly LengthOffsets? _tripleOffsets;

    // The channels of events may each be level, and their sum still not.
    private readonly LengthOffsets? _eventOffsets;
    private readonly double _alarm = 1;

    // In a ranking, for each session, the logarithm of how much longer it is than the short ones.
    private readonly double[]? _logLengths;

    /// <param name="used">The channels of the values that count.</param>
    /// <param name="isEventsOnly">Whether the score is that of the events as it is, as for a baseline of an earlier release.</param>
    public JointScorer(SessionScorer events, ValueScorer values, int[] used, bool isEventsOnly, Work work)
    {
        _events = events;
        _values = values;
        _used = used;
        IsEventsOnly = isEventsOnly;
        if (isEventsOnly)
        {
            Members = Array.ConvertAll(events.MemberScores, score => new JointScore(score));
            Scores = events.Scores;
            return;
        }

        int[] counts = used.Length == 0 ? events.Set.Counts : [.. Enumerable.Repeat(1, values.Table.Members.Length)];
        _logLengths = events.IsRanking && used.Length > 0 ? LogLengths(values.Table, events.Set) : null;
        _tripleOffsets = events.IsRanking
            ? null
            : new LengthOffsets(
                events.Set,
                Array.ConvertAll(events.Members, score => score.Surprise.Triples),
                holdsAnomalies: false
            );
        var scales = new ChannelScale[EventKinds.Length + used.Length];
        work.For(scales.Length, i => scales[i] = ScaleOf(i, counts));
        _scales = scales;
        _eventOffsets = events.IsRanking
            ? null
            : new LengthOffsets(events.Set, Array.ConvertAll(events.Members, JoinEvents), holdsAnomalies: false);
        _repeats = events.IsRanking ? null : new RepeatLimits(events.Set);

        Members = new JointScore[counts.Length];
        work.ForBlocks(counts.Length, JoinMembers, BlockSize);
        if (!events.IsRanking)
        {
            _alarm = Math.Max(1, SessionScorer.AlarmMargin * Members.Max(member => member.Value));
            Members = [.. Members.Select((member, i) => WithAlarms(member, EventsOf(i).Alarms))];
        }

        Scores = new Tail(Array.ConvertAll(Members, member => member.Value), counts);
    }

    public bool IsEventsOnly { get; }

    public Tail Scores { get; }

    /// <summary>For each session of the values' table if any of its channels counts, and else each distinct one.</summary>
    private JointScore[] Members { get; }

    /// <summary>The score of a session of a ranked log.</summary>
    /// <param name="member">Its place among the sessions that the values' table was built from.</param>
    public JointScore OfMember(JudgedSession session, int member)
    {
        member = _used.Length == 0 ? _events.Set.IndexOf(session.Codes) : member;
        return session.Sequence.Origins.IsCutShort
            ? Join(EventsOf(member), ValuesOf(member), isCutShort: true, _logLengths?[member] ?? 0)
            : Members[member];
    }

    /// <summary>The score of a whole session from outside a baseline.</summary>
    public JointScore Of(JudgedSession session, EventScore events, ChannelScore[] values)
    {
        bool isCutShort = session.Sequence.Origins.IsCutShort;
        if (IsEventsOnly)
        {
            return new JointScore(_events.Total(isCutShort ? events with { Oddness = 0 } : events));
        }

        int wild = WildChannel(channel => values[channel]);
        bool isWildCount = _repeats!.IsWild(session.Codes);
        JointScore score = Join(events, values, isCutShort, logLength: 0);
        if (
            wild >= 0
            && (score.Channel < 0 ? IsError(wild) : !IsWild(score.Channel, values[score.Channel]) || IsError(wild))
        )
        {
            score = score with { Channel = wild, Row = values[wild].Row };
        }

        return WithAlarms(score, events.Alarms + (wild >= 0 || isWildCount ? WildAlarms : 0));
    }

    /// <summary>What an open session will score at least, whatever else it goes on to do.</summary>
    public double Least(double eventAlarms, bool isWild) =>
        IsEventsOnly
            ? _events.Total(new EventScore(0, eventAlarms, default))
            : _alarm * (eventAlarms + (isWild ? WildAlarms : 0));

    public bool IsWildCount(int code, int count) => _repeats?.IsWild(code, count) == true;

    /// <summary>A channel in which a session is far beyond every member, an error's first; or -1.</summary>
    public int WildChannel(Func<int, ChannelScore> scoreOf)
    {
        int found = -1;
        foreach (int channel in _used)
        {
            if ((found < 0 || IsError(channel)) && IsWild(channel, scoreOf(channel)))
            {
                found = channel;
            }
        }

        return found;
    }

    /// <summary>The share of sessions that score at least as high, the session itself counted among them.</summary>
    public double PValue(double score) =>
        _events.IsRanking
            ? Math.Max(1.0, Scores.AtLeast(score)) / Scores.Total
            : (1.0 + Scores.AtLeast(score)) / (Scores.Total + 1.0);

    /// <summary>The score above which a p-value is at most the rate.</summary>
    public double Threshold(double rate) => Scores.Highest((int)(rate * (Scores.Total + 1.0) + 1e-9));

    private static double[] LogLengths(ValueTable table, SessionSet set)
    {
        double[] lengths = Array.ConvertAll(set.Sessions, session => session.Events.Codes.Length + 1.0);
        double shortLength = new Tail(lengths, set.Counts).Quantile(ShortShare);
        return Array.ConvertAll(table.Members, index => Math.Max(0, Math.Log(lengths[index] / shortLength)));
    }

    private bool IsError(int channel) => _values.Channels[channel].Kind == ChannelKind.Error;

    private bool IsWild(int channel, ChannelScore score) =>
        _values.Channels[channel].ValueOf(score)
        > _scales[EventKinds.Length + Array.IndexOf(_used, channel)].Highest + SessionScorer.WildMargin;

    private JointScore WithAlarms(JointScore score, double alarms) =>
        score with
        {
            Value = score.Value + _alarm * alarms,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EventScore EventsOf(int member) =>
        _events.Members[_used.Length == 0 ? member : _values.Table.Members[member]];

    private ChannelScore[] ValuesOf(int member) =>
        _used.Length == 0 ? [] : Array.ConvertAll(_values.MemberScores, scores => scores[member]);

    /// <summary>In a ranking the alarms are part of the events' channel, since they are anomalies among others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ValueOf(EventScore score, int channel) =>
        channel switch
        {
            0 => _events.IsRanking ? _events.Total(score) : score.Oddness,
            1 => score.Surprise.Mean,
            2 => score.Surprise.WorstOfAll,
            3 => score.Surprise.Excess,
            _ => score.Surprise.Triples + (_tripleOffsets?.Of(score.Length) ?? 0),
        };

    /// <summary>What the channels of events come to together.</summary>
    private double JoinEvents(EventScore events)
    {
        double[] terms = [.. EventKinds.Select((_, i) => _scales[i].Of(ValueOf(events, i)))];
        double largest = terms.Max();
        return largest + Math.Log(terms.Sum(term => Math.Exp(term - largest)));
    }

    private ChannelScale ScaleOf(int index, int[] counts)
    {
        if (index < EventKinds.Length)
        {
            // Where the same events come in many orders, as threads race to a log, an odd order says little.
            ChannelKind kind = EventKinds[index];
            double mixesPerOrder = (double)_events.Mixes.MixCount / _events.Set.Sessions.Length;
            double weight = kind.Weight * (kind.IsOfOrder ? mixesPerOrder * mixesPerOrder : 1);
            double[] ofEvents = Array.ConvertAll(_events.Members, score => ValueOf(score, index));
            return new ChannelScale(ofEvents, _events.Set.Counts, kind, weight, _events.IsRanking);
        }

        int number = _used[index - EventKinds.Length];
        ValueChannel channel = _values.Channels[number];
        int sharers = _used.Count(other => _values.Channels[other].Kind == channel.Kind);
        double[] values = Array.ConvertAll(_values.MemberScores[number], channel.ValueOf);
        for (int member = 0; _logLengths is not null && member < values.Length; member++)
        {
            values[member] -= channel.Kind.LengthAllowance * _logLengths[member];
        }

        return new ChannelScale(values, counts, channel.Kind, channel.Kind.Weight / sharers, _events.IsRanking);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinMembers(int start, int end)
    {
        var values = new ChannelScore[_values.Channels.Length];
        for (int member = start; member < end; member++)
        {
            foreach (int channel in _used)
            {
                values[channel] = _values.MemberScores[channel][member];
            }

            Members[member] = Join(EventsOf(member), values, isCutShort: false, _logLengths?[member] ?? 0);
        }
    }

    /// <param name="isCutShort">Whether the data ended it, so that what it lacks, and how it ends, say nothing.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private JointScore Join(EventScore events, ChannelScore[] values, bool isCutShort, double logLength)
    {
        if (isCutShort)
        {
            events = events with
            {
                Oddness = 0,
                Surprise = new SessionSurprise(0, events.Surprise.Worst, events.Surprise.Worst),
            };
        }

        Span<double> terms = stackalloc double[_scales.Length];
        double offset = _eventOffsets?.Of(events.Length) ?? 0;
        double largest = double.NegativeInfinity;
        for (int i = 0; i < EventKinds.Length; i++)
        {
            terms[i] = _scales[i].Of(ValueOf(events, i)) + offset;
            largest = Math.Max(largest, terms[i]);
        }

        int blamed = -1;
        double blame = largest + BlameMargin;
        for (int i = 0; i < _used.Length; i++)
        {
            ValueChannel channel = _values.Channels[_used[i]];
            double value = channel.ValueOf(values[_used[i]]);
            double term = _scales[EventKinds.Length + i].Of(value - channel.Kind.LengthAllowance * logLength);
            terms[EventKinds.Length + i] = term;
            largest = Math.Max(largest, term);
            if (term > blame && value > 0)
            {
                blame = term;
                blamed = _used[i];
            }
        }

        // The largest is taken out first, as a term may be in the thousands.
        double sum = 0;

        foreach (double term in terms)
        {
            sum += Math.Exp(term - largest);
        }

        double score = Math.Max(0, largest + Math.Log(sum));
        score = score <= LinearScore ? score : LinearScore * (1 + Math.Log(score / LinearScore));
        return new JointScore(score, blamed, blamed < 0 ? 0 : values[blamed].Row);
    }
}
