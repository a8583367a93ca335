using System.Collections;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>Completes column names from the first lines of the file that is named on the command line.</summary>
internal sealed class ColumnCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary bound)
    {
        object? given = Values.Unwrap(bound["LiteralPath"] ?? bound["Path"]);
        if (
            Values.Unwrap(Values.Elements(given) is [var first, ..] ? first : given)?.ToString()
            is not { Length: > 0 } path
        )
        {
            return [];
        }
        try
        {
            using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
            SessionState session = shell.AddScript("$ExecutionContext.SessionState").Invoke<SessionState>()[0];
            path = Paths.ToRead(session, path, bound.Contains("LiteralPath"))[0];
            // A pipe or device has no length, and reading it could block the prompt.
            if (new FileInfo(path).Length == 0)
            {
                return [];
            }
            var options = new ImportOptions
            {
                Delimiter = TextArguments.ReadDelimiter(
                    bound["Delimiter"]?.ToString() is { Length: > 0 } delimiter ? delimiter : null
                ),
                HasHeader = TextArguments.ReadHeaderSwitches(bound.Contains("HasHeader"), bound.Contains("NoHeader")),
                Skip = LanguagePrimitives.TryConvertTo(bound["Skip"], out int? skip) ? skip : null,
                Encoding = TextArguments.ReadEncoding(bound["Encoding"]),
                Sheet = bound["Sheet"]?.ToString(),
            };
            return SequenceImporter.ColumnNames(path, options);
        }
        catch (SequenceModelException)
        {
            return [];
        }
    }
}
