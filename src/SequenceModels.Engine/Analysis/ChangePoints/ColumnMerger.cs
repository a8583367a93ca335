using System.Globalization;

namespace SequenceModels.ChangePoints;

/// <summary>Makes one change of those that several columns have at about the same place.</summary>
internal static class ColumnMerger
{
    public static IEnumerable<ColumnChange> Merge(SegmentedColumn[] columns, int minLength)
    {
        NamedChange[] all =
        [
            .. columns.SelectMany(
                (column, number) => column.Changes.Select(change => new NamedChange(number, column.Name!, change))
            ),
        ];
        // The most sharply placed changes come first, and fix the places that vaguer ones join.
        var groups = new Dictionary<int, List<NamedChange>>();
        var places = new List<int>();
        foreach (NamedChange named in all.OrderBy(one => one.Change.Margin).ThenBy(one => one.Change.Index))
        {
            int index = named.Change.Index;
            int found = places.BinarySearch(index);
            int next = found < 0 ? ~found : found;
            List<NamedChange>? joined = places[Math.Max(0, next - 1)..Math.Min(places.Count, next + 1)]
                .OrderBy(place => Math.Abs(place - index))
                .Select(place => groups[place])
                .FirstOrDefault(group => Belongs(named, group, minLength));
            if (joined is null)
            {
                places.Insert(next, index);
                groups.Add(index, [named]);
            }
            else
            {
                joined.Add(named);
            }
        }
        return places.Select(place => Combine(groups[place]));
    }

    private static bool Belongs(NamedChange named, List<NamedChange> group, int minLength)
    {
        ColumnChange anchor = group[0].Change;
        int distance = Math.Abs(named.Change.Index - anchor.Index);
        return distance < minLength
            || (distance <= named.Change.Margin + anchor.Margin && !group.Exists(one => one.Column == named.Column));
    }

    private static ColumnChange Combine(List<NamedChange> group)
    {
        NamedChange[] strongestFirst = [.. group.OrderByDescending(named => named.Change.Strength)];
        return group[0].Change with
        {
            Kind = strongestFirst[0].Change.Kind,
            Before = string.Join("; ", strongestFirst.Select(named => Describe(named, named.Change.Before))),
            After = string.Join("; ", strongestFirst.Select(named => Describe(named, named.Change.After))),
            Strength = group.Sum(named => named.Change.Strength),
        };
    }

    private static string Describe(NamedChange named, object value)
    {
        if (value is not double number)
        {
            return $"{named.Name}: {value}";
        }
        string text = Rounded(number, Math.Abs((double)named.Change.After - (double)named.Change.Before));
        return named.Change.Kind switch
        {
            ChangeKind.Trend => $"{named.Name} slope {text}",
            ChangeKind.Spread => $"{named.Name} spread {text}",
            _ => $"{named.Name} {text}",
        };
    }

    /// <summary>With at least four digits, and enough to show a difference of the given size.</summary>
    public static string Rounded(double number, double difference)
    {
        double size = Math.Abs(number);
        double needed = difference > 0 ? Math.Log10(size / difference) + 3 : 0;
        double whole = size < 1e12 ? Math.Log10(size) + 1 : 0;
        int digits = (int)Math.Clamp(Math.Max(needed, whole), 4, 15);
        return number.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
    }

    private sealed record NamedChange(int Column, string Name, ColumnChange Change);
}
