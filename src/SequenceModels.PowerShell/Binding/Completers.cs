using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;
using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>Completes a parameter from a list of names, quoting those that need it.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string start = wordToComplete.Trim('\'', '"');
        return
        [
            .. Names(fakeBoundParameters)
                .Where(name =>
                    name.Length > 0
                    && name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                    && SafeText.Escape(name) == name
                )
                .Distinct()
                .Select(name => new CompletionResult(Quote(name), name, CompletionResultType.ParameterValue, name)),
        ];
    }

    /// <param name="bound">The parameters typed so far.</param>
    protected abstract IEnumerable<string> Names(IDictionary bound);

    private static string Quote(string name) =>
        char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}

internal sealed class EncodingCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary bound) => Encodings.Names;
}

internal sealed class CultureCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary bound) =>
        CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name);
}

/// <summary>For a parameter that takes data. Without a completer, Tab would offer the names of files.</summary>
internal sealed class NoCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary bound) => [];
}
