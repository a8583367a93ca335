using System.Collections;
using System.Collections.Specialized;
using SequenceModels.Models;

namespace SequenceModels.Binding;

/// <summary>Reads rows (any objects, or hashtables) or a dictionary of columns as a table.</summary>
internal static class TableInput
{
    /// <param name="parameter">The parameter's name, for errors; it also names the one column of a plain array.</param>
    /// <param name="wanted">The columns to read, in this order; null for all.</param>
    public static Table Read(object? argument, string parameter, IReadOnlyList<string>? wanted = null)
    {
        object? value = Values.Unwrap(argument);
        object?[] rows = value is IDictionary or Sequence ? [value] : Values.Elements(value) ?? [argument];
        if (value is null || rows.Length == 0)
        {
            throw Fault.Argument("NoData", $"-{parameter} is empty.");
        }
        if (value is Sequence || Values.TryScalar(rows[0], out _))
        {
            return new Table(
                [wanted is [var name] ? name : parameter],
                [SequenceInput.ReadSingle(value is string ? rows : value, parameter)!]
            );
        }

        string[] all = NamesOf(rows[0]);
        string[] names = wanted is null ? all : [.. wanted.Select(name => all[Table.Find(all, name)])];
        Sequence[] columns = value is IDictionary dictionary
            ? [.. names.Select(name => ReadColumn(Cell(dictionary, name, 0), parameter))]
            : [.. names.Select(name => SequenceInput.ReadScalars(Cells(rows, name), name))];
        RequireEqualLengths(names, Array.ConvertAll(columns, column => column.Length), parameter);
        return new Table(names, columns);
    }

    /// <summary>Refuses a dictionary whose columns differ in length.</summary>
    public static void RequireEqualLengths(string[] names, int[] lengths, string parameter)
    {
        int odd = Array.FindIndex(lengths, length => length != lengths[0]);
        if (odd >= 0)
        {
            throw Fault.Data(
                "RaggedColumns",
                $"In -{parameter}, '{names[odd]}' has {lengths[odd]} values and '{names[0]}' has "
                    + $"{lengths[0]}. Give columns of equal length."
            );
        }
    }

    /// <summary>Reads from -Covariate the columns that a model needs. Null stays null.</summary>
    public static Table? ReadCovariates(object? argument, ISequenceModel model) =>
        Values.Unwrap(argument) is null
            ? null
            : Read(
                argument,
                "Covariate",
                model.CovariateNames
                    ?? throw Fault.Argument(
                        "UnexpectedCovariate",
                        $"A {model.Family} model takes no covariates. Leave out -Covariate."
                    )
            );

    /// <summary>
    /// A row's column names. Those of a plain hashtable are sorted, as its own order differs from run to run.
    /// </summary>
    public static string[] NamesOf(object? row) =>
        Values.Unwrap(row) switch
        {
            IOrderedDictionary ordered => [.. ordered.Keys.Cast<object>().Select(Symbol.Text)],
            IDictionary dictionary =>
            [
                .. dictionary.Keys.Cast<object>().Select(Symbol.Text).Order(StringComparer.Ordinal),
            ],
            null => [],
            _ => [.. PSObject.AsPSObject(row).Properties.Select(property => property.Name)],
        };

    /// <summary>One column of some rows, unwrapped. A row without it is an error.</summary>
    public static object?[] Cells(IReadOnlyList<object?> rows, string name)
    {
        var cells = new object?[rows.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = Values.Unwrap(Cell(rows[i], name, i));
        }
        return cells;
    }

    /// <param name="index">The row's index from 0, for the error.</param>
    public static object? Cell(object? row, string name, int index)
    {
        if (((row as PSObject)?.BaseObject ?? row) is IDictionary dictionary)
        {
            if (dictionary.Contains(name))
            {
                return dictionary[name];
            }
            if (dictionary.Keys.Cast<object>().FirstOrDefault(key => Symbol.Text(key) == name) is { } key)
            {
                return dictionary[key];
            }
        }
        else if (row is not null && PSObject.AsPSObject(row).Properties[name] is { } property)
        {
            return property.Value;
        }
        throw Fault.Data("ColumnNotFound", $"Row {index + 1} has no column '{name}'. Give every row the same columns.");
    }

    private static Sequence ReadColumn(object? column, string parameter) =>
        SequenceInput.ReadSingle(Values.Unwrap(column) is string or null ? new[] { column } : column, parameter)!;
}
