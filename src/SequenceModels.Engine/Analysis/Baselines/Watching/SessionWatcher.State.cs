using SequenceModels.Binary;

namespace SequenceModels.Baselines.Watching;

// What a watcher keeps in its state file. Only events are stored, and all scores are worked out from them again.
internal sealed partial class SessionWatcher
{
    public void Write(BlockWriter writer)
    {
        var events = new StoredEvents();
        Dictionary<HostClock, int> hostNumbers = _hosts.All.Index().ToDictionary(own => own.Item, own => own.Index);
        DateTime began = clock.GetUtcNow().UtcDateTime - Uptime;

        void WriteSession(OpenSession session, IReadOnlyList<WatchedEvent> own)
        {
            StoredEvents.WriteKey(writer, session.Key);
            writer.Value(session.Number).List(own, item => events.Write(writer, item));
        }

        writer.Value(_sessionCount).Value(_eventCount);
        _hosts.Write(writer);
        writer.List(_alerts, alert => WriteSession(alert.Session, alert.Events));
        writer.List(_byLastEvent, session =>
        {
            WriteSession(session, session.Events);
            writer.Value(session.IsReported);
            StoredEvents.WriteTime(writer, began + session.Arrival);
            StoredEvents.WriteTime(writer, session.LastTime);
            writer.Value(session.LastEvent is not null);
            if (session.LastEvent is { } last)
            {
                writer.Value(hostNumbers[last.Clock]).Value(last.LineCount).Value(last.Time).Value(last.UsualBefore);
            }
        });
    }

    /// <summary>Goes on from what <see cref="Write"/> wrote. It must come before any event.</summary>
    public void Read(BlockReader reader)
    {
        var events = new StoredEvents();
        DateTime began = clock.GetUtcNow().UtcDateTime - Uptime;

        (OpenSession Session, bool IsCertain) ReadSession()
        {
            bool isCertain = false;
            OpenSession session = NewSession(StoredEvents.ReadKey(reader), reader.Value<long>());
            foreach (WatchedEvent item in reader.List(() => events.Read(reader, session.Key)))
            {
                isCertain = Extend(session, item);
            }

            return (session, isCertain);
        }

        // A scheduled task would otherwise say so at every call.
        _hasWarnedOfKeyless = true;
        _sessionCount = reader.Value<long>();
        _eventCount = reader.Value<long>();
        HostClock[] hosts = _hosts.Read(reader);
        foreach (var (session, isCertain) in reader.List(ReadSession))
        {
            if (isCertain)
            {
                Flag(_live.Alert(session.Progress, ToJudged(session)), session);
            }
            else
            {
                JudgeWhole(session);
            }
        }

        for (int left = reader.Between(0, int.MaxValue); left > 0; left--)
        {
            OpenSession session = ReadSession().Session;
            if (reader.Flag())
            {
                session.MarkReported();
            }

            // If the machine's clock was set back, the pause counts as none.
            TimeSpan arrival = (StoredEvents.ReadTime(reader) ?? began) - began;
            session.Arrival = arrival < TimeSpan.Zero ? arrival : TimeSpan.Zero;
            session.LastTime = StoredEvents.ReadTime(reader);
            if (reader.Flag())
            {
                HostClock host = hosts[reader.Between(0, hosts.Length - 1)];
                session.LastEvent = new LastEvent(
                    host,
                    reader.Value<long>(),
                    reader.Value<long>(),
                    reader.Value<long>()
                );
            }

            reader.Require(_open.TryAdd(session.Key, _byLastEvent.AddLast(session)));
            _size += session.Size;
            _sessionsForDrift++;
        }
    }
}
