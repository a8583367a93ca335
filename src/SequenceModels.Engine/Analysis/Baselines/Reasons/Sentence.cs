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

    /// <summary>A measurement, or a time in the unit that suits it.</summary>
    public static Sentence Amount(double amount, bool isSeconds) =>
        new(new SentencePart(null, Amount: amount, IsSeconds: isSeconds));

    /// <summary>Sentences of one <see cref="Shape"/> as one, with a range in place of each count that differs.</summary>
    public static string Join(IReadOnlyList<Sentence> sentences)
    {
        SentencePart[][] numbers =
        [
            .. sentences.Select(sentence => sentence._parts.Where(part => part.Text is null).ToArray()),
        ];
        int next = 0;

        string Range(SentencePart part)
        {
            int index = next++;
            SentencePart least = numbers.Select(own => own[index]).MinBy(own => own.Amount ?? own.Count);
            SentencePart most = numbers.Select(own => own[index]).MaxBy(own => own.Amount ?? own.Count);
            if (least.ToString() == most.ToString())
            {
                return part.ToString();
            }

            return part.IsTimes ? Invariant($"{least.Count:N0} to {most.Count:N0} times") : $"{least} to {most}";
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
/// <param name="Amount">A measurement in place of the count.</param>
internal readonly record struct SentencePart(
    string? Text,
    long Count = 0,
    bool IsTimes = false,
    double? Amount = null,
    bool IsSeconds = false
)
{
    public override string ToString() =>
        this switch
        {
            { Text: { } text } => text,
            { Amount: { } seconds, IsSeconds: true } => TimeText(seconds),
            { Amount: { } amount } => AmountText(amount),
            { IsTimes: true, Count: 1 } => "once",
            { IsTimes: true, Count: 2 } => "twice",
            { IsTimes: true } => Invariant($"{Count:N0} times"),
            _ => Invariant($"{Count:N0}"),
        };

    private static string AmountText(double amount) =>
        Math.Abs(amount) is 0 or (>= 0.001 and < 1e15)
            ? Invariant($"{amount:#,0.######}")
            : Invariant($"{amount:0.##e0}");

    /// <summary>To the two digits that a bin keeps, in a unit of which there are at least about two.</summary>
    private static string TimeText(double seconds)
    {
        (double size, string unit) = seconds switch
        {
            0 => (0, "s"),
            < 0.001 => (seconds * 1e6, "µs"),
            < 1 => (seconds * 1000, "ms"),
            < 120 => (seconds, "s"),
            < 7200 => (seconds / 60, "min"),
            < 172_800 => (seconds / 3600, "h"),
            _ => (seconds / 86_400, "days"),
        };
        return size < 10 ? Invariant($"{size:0.#} {unit}") : Invariant($"{size:N0} {unit}");
    }
}
