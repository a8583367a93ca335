using System.Globalization;
using System.Text;
using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>Reads the parameters that say how text was written. Null stays null.</summary>
internal static class TextArguments
{
    /// <summary>Takes an encoding, its name or the number of a code page.</summary>
    public static Encoding? ReadEncoding(object? argument) =>
        Values.Unwrap(argument) switch
        {
            null => null,
            Encoding encoding => encoding,
            var name => Encodings.Find(Symbol.Text(name)),
        };

    /// <summary>
    /// Takes a culture or its name. A made-up name is refused, as .NET would give it the invariant formats.
    /// </summary>
    public static CultureInfo? ReadCulture(object? argument)
    {
        object? value = Values.Unwrap(argument);
        if (value is null or CultureInfo)
        {
            return (CultureInfo?)value;
        }
        try
        {
            return CultureInfo.GetCultureInfo(Symbol.Text(value), predefinedOnly: true);
        }
        catch (ArgumentException)
        {
            throw Fault.Argument(
                "UnknownCulture",
                $"'{value}' is not a culture. Give -Culture a name such as en-US or de-DE; "
                    + $"Get-Culture -ListAvailable lists them."
            );
        }
    }

    /// <summary>A tab is hard to type in single quotes, so its usual spellings stand for it.</summary>
    public static string? ReadDelimiter(string? argument) =>
        argument switch
        {
            @"\t" or "`t" => "\t",
            not null when argument.AsSpan().ContainsAny("\"\r\n") => throw Fault.Argument(
                "InvalidDelimiter",
                $"-Delimiter cannot hold a quote or a line end. For a value per line, give -Format Line."
            ),
            _ => argument,
        };

    /// <summary>
    /// The texts of -Missing, where a number stands for its invariant text and $null for the empty one.
    /// </summary>
    public static string[]? ReadMissing(object?[]? argument) =>
        argument is null
            ? null
            : Array.ConvertAll(argument, item => TextCoder.Compose(Symbol.Text(Values.Unwrap(item) ?? "")));

    /// <summary>Whether there is a header; null when neither switch says so.</summary>
    public static bool? ReadHeaderSwitches(bool hasHeader, bool noHeader) => hasHeader || noHeader ? !noHeader : null;
}
