namespace SequenceModels.Sequences;

/// <summary>
/// The values of several -GroupBy columns. Two keys differ where any value does, even if they read alike when joined.
/// The key of one column is its value alone.
/// </summary>
internal sealed record SessionKey(string[] Parts)
{
    /// <summary>What users see as the id.</summary>
    public string Text { get; } = string.Join(", ", Parts);

    /// <summary>A key with the value of one more column.</summary>
    public static SessionKey Append(object key, object value) =>
        new([.. key is SessionKey several ? several.Parts : [Symbol.Text(key)], Symbol.Text(value)]);

    /// <summary>Whether a value is missing from a key, so that its entries belong to no session.</summary>
    public static bool IsIncomplete(object? key) =>
        key is "" || (key is SessionKey several && several.Parts.Contains(""));

    public static object? IdOf(object? key) => key is SessionKey several ? several.Text : key;

    public bool Equals(SessionKey? other) => other is not null && Parts.AsSpan().SequenceEqual(other.Parts);

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Text;
}
