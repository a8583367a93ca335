namespace SequenceModels.Reading;

/// <summary>Reads the records of a JSON file as rows.</summary>
internal static class JsonImporter
{
    public static void Read(TextFile file, ColumnOptions options, SequenceAssembler target)
    {
        JsonRecords records = Open(file, options.AllNames);
        if (!records.Next())
        {
            return;
        }
        IEnumerable<string> only = options.Columns.Count > 0 ? [] : [OnlyColumn(file, records.Fields, options)];
        var columns = new RecordColumns([.. only, .. options.AllNames], []);
        target.Marks.Elsewhere = '.';
        target.Begin(file.Name);
        do
        {
            columns.Add(records.Fields, records.Place, target);
        } while (records.Next());
        columns.RequireFound(file.Name);
    }

    /// <summary>The names in the first record.</summary>
    public static string[] ColumnNames(TextFile file)
    {
        JsonRecords records = Open(file, []);
        return records.Next() ? records.Fields.Names() : [];
    }

    private static JsonRecords Open(TextFile file, IEnumerable<string> wanted) =>
        new(file, JsonRecords.FindWrapper(file.Preview().Text, wanted));

    private static string OnlyColumn(TextFile file, FieldSet first, ColumnOptions options) =>
        first.Names().Except(options.AllNames, StringComparer.OrdinalIgnoreCase).ToArray() is [var only]
            ? only
            : throw Fault.Argument(
                "ColumnRequired",
                $"Choose a column of '{file.Name}' with -Column. "
                    + $"Its first record has {SafeText.List(first.Names(), 30)}."
            );
}
