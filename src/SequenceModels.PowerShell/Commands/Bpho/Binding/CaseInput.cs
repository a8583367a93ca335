using System.Globalization;
using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

/// <summary>Reads cases from rows of any kind, a dictionary of columns, or a -Raw table.</summary>
internal sealed class CaseInput
{
    private readonly string _parameter;
    private readonly object _value;
    private readonly object?[] _rows;
    private readonly string[] _names;

    /// <param name="parameter">The parameter's name, for errors.</param>
    public CaseInput(object? argument, string parameter)
    {
        object? value = Values.Unwrap(argument);
        _rows = Values.Elements(value) ?? [argument];
        object? first = _rows.Length == 0 ? null : Values.Unwrap(_rows[0]);
        if (first is null or CaseTable { CaseCount: 0 })
        {
            throw Fault.Argument(
                "NoData",
                $"-{parameter} has no cases. Give or pipe some, and check that the variable or command that "
                    + $"supplies them is not empty."
            );
        }
        if (first is Sequence or Array || Values.TryScalar(first, out _))
        {
            throw Fault.Data(
                "NotRows",
                $"-{parameter} takes rows with a column per feature, "
                    + $"and was given {Values.TypeName(first)} values. "
                    + $"Turn a sequence into rows with ConvertTo-LagData, or give a matrix with -{parameter}X."
            );
        }
        if (first is CaseTable && _rows.Length > 1)
        {
            throw Fault.Data(
                "MixedInput",
                $"-{parameter} takes one -Raw table. To join several, give their rows: GetRows()."
            );
        }
        _parameter = parameter;
        if (first is CaseTable)
        {
            _value = first;
        }
        else if (value is System.Collections.IDictionary)
        {
            _value = value;
        }
        else
        {
            _value = _rows;
        }
        _names = first is CaseTable table ? table.Source.AllColumns().Names : TableInput.NamesOf(_rows[0]);
    }

    /// <param name="features">
    /// Null for X1, X2... where there are such, and otherwise every column but the response.
    /// </param>
    /// <param name="needsResponse">If not, rows that lack it are all taken to be of the class 1.</param>
    public Cases ForTraining(string response, string[]? features, Action<string> warn, bool needsResponse)
    {
        bool hasResponse = needsResponse || Has(response);
        response = hasResponse ? Resolve(response) : response;
        string[] others = [.. _names.Where(name => name != response)];
        string[] chosen = features is null ? Numbered(others) ?? others : Array.ConvertAll(features, Resolve);
        if (features is null && chosen.Length < others.Length)
        {
            warn(
                SafeText.Escape(
                    $"The features are {chosen[0]} to {chosen[^1]}, "
                        + $"without {SafeText.List([.. others.Except(chosen)])}. "
                        + $"Name the features with -Feature to choose them yourself."
                )
            );
        }
        if (chosen.Append(response).CountBy(name => name).FirstOrDefault(entry => entry.Value > 1).Key is { } twice)
        {
            throw Fault.Argument(
                "RepeatedColumn",
                $"'{twice}' is named twice. Give each feature once, and leave the response out of -Feature."
            );
        }

        Cases cases = Read(chosen, hasResponse ? response : null);
        return hasResponse
            ? cases
            : cases with
            {
                Response = new CodedSymbols(Cases.Integers(1), new ushort[cases.Count]),
            };
    }

    /// <summary>The response is read when the rows have it.</summary>
    public Cases ForTest(string[] features, string response) =>
        Read(Array.ConvertAll(features, Resolve), Has(response) ? Resolve(response) : null);

    /// <summary>
    /// The columns X1, X2... by number, which is not the order of a hashtable's keys; null when there is no X1.
    /// </summary>
    private static string[]? Numbered(string[] names)
    {
        static int NumberOf(string name) =>
            name is ['X' or 'x', ..]
            && int.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                ? number
                : -1;
        return names.Any(name => NumberOf(name) == 1)
            ? [.. names.Where(name => NumberOf(name) >= 0).OrderBy(NumberOf)]
            : null;
    }

    private bool Has(string column) =>
        _names.Any(name => name.Trim().Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));

    private string Resolve(string name) => _names[Table.Find(_names, name)];

    private Cases Read(string[] features, string? response)
    {
        string[] wanted = response is null ? features : [.. features, response];
        // A model without features still needs to know how many cases there are.
        if (wanted.Length == 0)
        {
            wanted = [.. _names.Take(1)];
        }
        CodedSymbols[] columns = ReadOurOwn(wanted)
            ?? [.. TableInput.Read(_value, _parameter, wanted).Columns.Select(column => column.Coded)];
        return new Cases(
            columns.Length == 0 ? _rows.Length : columns[0].Codes.Length,
            features,
            columns[..features.Length],
            response is null ? null : columns[^1],
            response ?? Cases.DefaultResponse
        );
    }

    /// <summary>
    /// Takes the codes straight from the cases behind a table, or behind rows of one source whose columns Add-Member
    /// has not replaced.
    /// </summary>
    private CodedSymbols[]? ReadOurOwn(string[] wanted)
    {
        static CodedSymbols ColumnOf(Cases cases, string name)
        {
            var (names, columns) = cases.AllColumns();
            return columns[Array.IndexOf(names, name)];
        }
        if (_value is CaseTable table)
        {
            return Array.ConvertAll(wanted, name => ColumnOf(table.Source, name));
        }
        if (Values.Unwrap(_rows[0]) is not CaseRow first)
        {
            return null;
        }
        var indices = new int[_rows.Length];
        for (int i = 0; i < indices.Length; i++)
        {
            if (Values.Unwrap(_rows[i]) is not CaseRow row || !ReferenceEquals(row.Source, first.Source))
            {
                return null;
            }
            var added = (PSMemberSet)PSObject.AsPSObject(_rows[i]).Members[PSObject.ExtendedMemberSetName];
            if (added.Members.Any(member => wanted.Contains(member.Name, StringComparer.OrdinalIgnoreCase)))
            {
                return null;
            }
            indices[i] = row.Index;
        }
        return Array.ConvertAll(wanted, name => Cases.Take(ColumnOf(first.Source, name), indices));
    }
}
