using SequenceModels.Baselines;
using SequenceModels.Baselines.Values;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Stores a baseline as its distinct sessions and their binned values. All that it scores by is worked out from those again.</summary>
internal static class BaselineCodec
{
    public static void Write(SaveContext saving, SequenceBaseline baseline)
    {
        SessionSet set = baseline.Set;
        BlockWriter writer = saving
            .Writer.OptionalValue(baseline.AskedRate)
            .Alphabet(set.Alphabet)
            .Value(set.Alphabet.IsTemplates);
        writer.List(set.Ignored, text => writer.Text(text));
        writer.List(set.Sessions, session =>
            writer.Array<ushort>(session.Events.Codes).Value(session.Count).Value(session.IsAccepted)
        );

        writer.Value(baseline.IsEventsOnly);
        ValueTableCodec.Write(writer, baseline.Values.Table);
    }

    public static SequenceBaseline Read(BlockReader reader, Work work)
    {
        double? rate = reader.OptionalValue<double>();
        reader.Require(rate is null or (> 0 and < 1));
        Alphabet alphabet = reader.Alphabet();
        if (reader.Version >= 3 && reader.Flag())
        {
            alphabet = alphabet.DeclareTemplates();
        }

        string[] ignored = reader.List(reader.Text);
        CountedSession[] sessions = reader.List(() =>
            new CountedSession(
                new CodedSymbols(alphabet, reader.Codes(alphabet)),
                reader.Between(1, Limits.Length),
                reader.Flag()
            )
        );
        reader.Require(sessions.Sum(session => (long)session.Count) is >= 2 and <= Limits.Length);
        var set = new SessionSet(sessions, ignored, work);
        reader.Require(set.Alphabet.Count > 0);

        bool isEventsOnly = reader.Version < 3 || reader.Flag();
        ValueTable table = reader.Version < 3 ? new ValueTable(set, []) : ValueTableCodec.Read(reader, set, sessions);
        reader.Require(table.IsEmpty || !isEventsOnly);
        return new SequenceBaseline(new ValueDetector(new EventDetector(set), table), rate, isEventsOnly);
    }
}
