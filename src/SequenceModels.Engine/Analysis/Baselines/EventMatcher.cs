using System.Runtime.CompilerServices;
using SequenceModels.Reading;

namespace SequenceModels.Baselines;

/// <summary>
/// Says which of a baseline's events another event is. Events match by their text. The templates of a raw log also
/// match where two imports masked the same message differently. Safe to share between threads.
/// </summary>
internal sealed class EventMatcher
{
    public const int New = -1;
    public const int Ignored = -2;

    private readonly HashSet<string> _ignored;
    private readonly ConditionalWeakTable<Alphabet, int[]> _maps = [];
    private readonly Lock _gate = new();
    private KnownTemplates? _templates;

    public EventMatcher(Alphabet alphabet, string[] ignored)
    {
        Alphabet = alphabet;
        _ignored = [.. ignored];
        Texts = [.. alphabet.Texts, .. ignored];
        HasTemplates =
            alphabet.IsTemplates || Texts.Any(text => text.Contains(Template.Wildcard, StringComparison.Ordinal));
    }

    public Alphabet Alphabet { get; }

    /// <summary>Of all the events that it knows, the ignored ones last.</summary>
    public string[] Texts { get; }

    public bool HasTemplates { get; }

    /// <summary>The code of the event with this text, secrets aside; <see cref="New"/> or <see cref="Ignored"/>.</summary>
    public int CodeOf(string text)
    {
        int code = ExactCodeOf(text);
        return code == New ? ExactCodeOf(Secrets.Mask(text)) : code;
    }

    /// <summary>For each symbol of an alphabet, its code, <see cref="New"/> or <see cref="Ignored"/>.</summary>
    public int[] MapOf(Alphabet source) =>
        _maps.GetValue(source, own => [.. KnownTexts(own.Texts, own.IsTemplates).Select(CodeOf)]);

    /// <summary>Each text as the baseline spells it, or as it is if the baseline lacks it.</summary>
    public IReadOnlyList<string> KnownTexts(IReadOnlyList<string> texts, bool areTemplates)
    {
        if (!(HasTemplates || areTemplates) || texts.All(text => CodeOf(text) != New))
        {
            return texts;
        }
        lock (_gate)
        {
            _templates ??= new KnownTemplates(Texts, areEvents: true);
            return [.. _templates.Map(texts).Select((known, i) => known < 0 ? texts[i] : Texts[known])];
        }
    }

    /// <summary>
    /// The sessions with their events spelt as the baseline spells them, so that they can join it. An event that is more
    /// general than the baseline's keeps its spelling, and takes that one in when they are merged.
    /// </summary>
    public Sequence[] Respell(Sequence[] sessions)
    {
        var respelt = new Dictionary<Alphabet, (Alphabet Alphabet, int[] Map)>();
        Sequence RespellOne(Sequence session)
        {
            Alphabet own = session.Coded.Alphabet;
            if (!HasTemplates && !own.IsTemplates)
            {
                return session;
            }
            if (!respelt.TryGetValue(own, out (Alphabet Alphabet, int[] Map) target))
            {
                string[] texts = [.. own.Texts.Zip(KnownTexts(own.Texts, own.IsTemplates), Wider)];
                target.Alphabet = Alphabet.Sorted(texts).AsPartOf([own]);
                target.Map = [.. texts.Select(target.Alphabet.IndexOf)];
                respelt[own] = target;
            }
            var codes = new ushort[session.Length];
            Recoder.Apply(target.Map, session.Coded.Codes, codes);
            return new Sequence(new CodedSymbols(target.Alphabet, codes)).WithOrigins(session.Origins);
        }
        return Array.ConvertAll(sessions, RespellOne);
    }

    private int ExactCodeOf(string text) => _ignored.Contains(text) ? Ignored : Alphabet.IndexOf(text);

    private string Wider(string own, string known)
    {
        lock (_gate)
        {
            return own == known || _ignored.Contains(known) || _templates!.Find(own) >= 0 ? known : own;
        }
    }
}
