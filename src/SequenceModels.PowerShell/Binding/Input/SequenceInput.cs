using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Binding;

/// <summary>The one way in: whatever -Sequence was given becomes sequences.</summary>
internal static class SequenceInput
{
    public static SequenceModelException NoData(string parameter = "Sequence") =>
        Fault.Argument(
            "NoData",
            $"There is no data. Give it with -{parameter} or pipe it, "
                + $"and check that the variable or command that supplies it is not empty."
        );

    /// <param name="alphabet">
    /// A model's alphabet. When its symbols are words, one string is read as a context is written.
    /// </param>
    /// <param name="vectors">Whether an array of arrays is one sequence of vectors.</param>
    public static Sequence[] Read(object? argument, Alphabet? alphabet = null, bool vectors = false)
    {
        object value = Values.Unwrap(argument) ?? throw NoData();
        if (vectors && value is double[,] matrix)
        {
            return [new Sequence(matrix.Cells().ToArray(), Math.Max(1, matrix.GetLength(1)))];
        }
        if (value is Sequence or string or Array { Rank: > 1 } or double[] or int[])
        {
            return [ReadOne(value, alphabet)];
        }

        object?[] items = Values.Elements(value) ?? [argument];
        object? first = FirstPresent(items);
        if (SimulatedRows.TryRead(items, first) is { } simulated)
        {
            return simulated;
        }
        if (first is not Sequence && !IsCollection(first))
        {
            return [ReadScalars(items)];
        }
        if (vectors && Values.Elements(first) is { } inner && !IsCollection(FirstPresent(inner)))
        {
            return [ReadVectors(items)];
        }

        var sequences = new List<Sequence>(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            object? item = Values.Unwrap(items[i]);
            if (item is not Sequence && !IsCollection(item))
            {
                throw Fault.Data(
                    "MixedInput",
                    $"Element {i + 1} is a single value ({Values.TypeName(item)}) among whole sequences. "
                        + $"Write a sequence of one symbol as @(...)."
                );
            }
            if (vectors || (item is object?[] parts && FirstPresent(parts) is Sequence))
            {
                sequences.AddRange(Read(item, alphabet, vectors));
            }
            else
            {
                sequences.Add(ReadOne(item!, alphabet));
            }
        }
        return [.. sequences];
    }

    /// <summary>For a parameter that takes one sequence, such as -Init. Null stays null.</summary>
    public static Sequence? ReadSingle(object? argument, string parameter, Alphabet? alphabet = null)
    {
        if (Values.Unwrap(argument) is null)
        {
            return null;
        }
        if (Read(argument, alphabet) is [var only])
        {
            return only;
        }
        throw Fault.Argument("SeveralSequences", $"-{parameter} takes one sequence, and was given several.");
    }

    /// <summary>Reads -Alphabet: the symbols in order, or one string of them. Null stays null.</summary>
    public static Alphabet? ReadAlphabet(object? argument) =>
        ReadSingle(argument, "Alphabet") is { } symbols ? new Alphabet(symbols.Symbols) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Sequence ReadScalars(object?[] items, object? id = null)
    {
        if (TryReadDoubles(items) is { } numbers)
        {
            return new Sequence(numbers, id: id);
        }
        var builder = new SequenceBuilder(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            if (!Values.TryScalar(items[i], out object? scalar))
            {
                throw Fault.Data(
                    "NotASymbol",
                    $"Element {i + 1}{(id is null ? "" : $" of '{id}'")} is a {Values.TypeName(scalar)}, "
                        + $"where a symbol or number is needed. "
                        + $"For rows or other objects, pick a property with ConvertTo-Sequence -Property; "
                        + $"for a file, use Import-Sequence."
                );
            }
            builder.Add(scalar);
        }
        return builder.Build(id);
    }

    /// <summary>Reads vectors of equal length; $null stands for a missing vector or component.</summary>
    public static Sequence ReadVectors(object?[] items, object? id = null)
    {
        int dimension = Math.Max(1, Values.Elements(FirstPresent(items))?.Length ?? 1);
        Limits.RequireLength((long)items.Length * dimension);
        var numbers = new double[items.Length * dimension];
        Array.Fill(numbers, double.NaN);
        for (int i = 0; i < items.Length; i++)
        {
            if (Values.Unwrap(items[i]) is not { } item)
            {
                continue;
            }
            object?[] vector = Values.Elements(item) ?? [item];
            if (vector.Length != dimension)
            {
                throw Fault.Data(
                    "RaggedVectors",
                    $"The vector at position {i + 1} has {vector.Length} values, "
                        + $"and the first has {dimension}. Use $null for a missing one."
                );
            }
            for (int j = 0; j < dimension; j++)
            {
                if (
                    Values.Unwrap(vector[j]) is { } value
                    && !Symbol.TryReadNumber(value, out numbers[i * dimension + j])
                )
                {
                    throw Fault.Data(
                        "NotANumber",
                        $"Value {j + 1} of the vector at position {i + 1} "
                            + $"('{SafeText.Shorten(Symbol.Text(value))}') is not a number."
                    );
                }
            }
        }
        return new Sequence(numbers, dimension, id);
    }

    /// <summary>
    /// Whether a string spells out symbols that are words, rather than being a symbol to each character.
    /// </summary>
    private static bool IsWords(string text, Alphabet alphabet) =>
        alphabet.Split(text).Length > 1
        || alphabet.IndexOf(text) >= 0
        || !text.Any(c => alphabet.IndexOf(c.ToString()) >= 0);

    private static Sequence ReadOne(object value, Alphabet? alphabet) =>
        value switch
        {
            Sequence sequence => sequence,
            string text when alphabet is { IsCharacters: false } && IsWords(text, alphabet) => ReadScalars(
                alphabet.Split(text)
            ),
            string text => new Sequence(TextCoder.Encode(text)),
            Array { Rank: > 1 } => throw Fault.Data(
                "NotASymbol",
                $"A matrix holds vectors, and single values are needed here. "
                    + $"Give several sequences as an array of arrays."
            ),
            _ => SequenceBuilder.TryFromTypedArray(value) ?? ReadElements(Values.Elements(value)!),
        };

    private static Sequence ReadElements(object?[] items) =>
        SimulatedRows.TryRead(items, FirstPresent(items)) is [var only] ? only : ReadScalars(items);

    private static bool IsCollection(object? value) =>
        value is System.Collections.IEnumerable and not (string or System.Collections.IDictionary);

    private static object? FirstPresent(object?[] items) =>
        items.Select(Values.Unwrap).FirstOrDefault(item => item is not null);

    /// <summary>Measurements are nearly all distinct, so looking each up as a symbol would be wasted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[]? TryReadDoubles(object?[] items)
    {
        if (FirstPresent(items) is not double)
        {
            return null;
        }
        double[] numbers = HugePages.Allocate<double>(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            object? item = Values.Unwrap(items[i]);
            if (item is not (double or null))
            {
                return null;
            }
            numbers[i] = item is double number ? number : double.NaN;
        }
        return numbers;
    }
}
