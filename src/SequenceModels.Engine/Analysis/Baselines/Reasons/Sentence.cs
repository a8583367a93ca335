using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Reasons;

/// <summary>
/// Words in which the counts are still numbers, so that like sentences can be joined without being parsed. It is
/// written as an interpolated string.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly List<SentencePart> _parts = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    public Sentence(params IEnumerable<SentencePart> parts)
        : this(0, 0) => _parts.AddRange(parts);

    public IReadOnlyList<SentencePart> Parts => _parts;

    /// <summary>The same for two sentences that differ in their counts at most.</summary>
    public string Shape => string.Concat(_parts.Select(part => part.Text ?? "\0"));

    public static Sentence Of(string text) => new(new SentencePart(text));

    /// <summary>Such as "once" or "3 times".</summary>
    public static Sentence Times(int count) => new(new SentencePart(null, count, IsTimes: true));

    /// <summary>Sentences of one <see cref="Shape"/> as one, with a range in place of each count that differs.</summary>
    public static string Join(IReadOnlyList<Sentence> sentences)
    {
        long[][] counts =
        [
            .. sentences.Select(sentence =>
                sentence._parts.Where(part => part.Text is null).Select(part => part.Count).ToArray()
            ),
        ];
        int next = 0;
        string Range(SentencePart part)
        {
            int index = next++;
            long least = counts.Min(own => own[index]);
            long most = counts.Max(own => own[index]);
            return least == most
                ? part.ToString()
                : Invariant($"{least:N0} to {most:N0}{(part.IsTimes ? " times" : "")}");
        }

        return string.Concat(sentences[0]._parts.Select(part => part.Text ?? Range(part)));
    }

    public void AppendLiteral(string text) => _parts.Add(new SentencePart(text));

    public void AppendFormatted(string text) => AppendLiteral(text);

    public void AppendFormatted(long count) => _parts.Add(new SentencePart(null, count));

    public void AppendFormatted(Sentence words) => _parts.AddRange(words._parts);

    public override string ToString() => string.Concat(_parts);
}

/// <param name="Text">Null for a count.</param>
internal readonly record struct SentencePart(string? Text, long Count = 0, bool IsTimes = false)
{
    public override string ToString() =>
        Text
        ?? (IsTimes, Count) switch
        {
            (true, 1) => "once",
            (true, 2) => "twice",
            (true, _) => Invariant($"{Count:N0} times"),
            _ => Invariant($"{Count:N0}"),
        };
}
