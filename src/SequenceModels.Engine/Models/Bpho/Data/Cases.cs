using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Bpho;

/// <summary>Cases with discrete features and, where it is known, a response. Stored a column at a time.</summary>
internal sealed record Cases(
    int Count,
    string[] FeatureNames,
    CodedSymbols[] Features,
    CodedSymbols? Response,
    string ResponseName = Cases.DefaultResponse
)
{
    public const string DefaultResponse = "Y";

    /// <summary>Cases whose features are called X1, X2 and so on.</summary>
    public static Cases Numbered(int count, CodedSymbols[] features, CodedSymbols? response) =>
        new(count, [.. Enumerable.Range(1, features.Length).Select(j => Invariant($"X{j}"))], features, response);

    /// <summary>The labels 1 to count.</summary>
    public static Alphabet Integers(int count) => new(Enumerable.Range(1, count).Cast<object>());

    /// <summary>Room for the columns of new cases.</summary>
    public static ushort[][] Allocate(int count, int columns, string remedy)
    {
        Limits.RequireMemory((2.0 * count + 200) * columns, remedy);
        return [.. Enumerable.Range(0, columns).Select(_ => new ushort[count])];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CodedSymbols Take(CodedSymbols column, int[] rows)
    {
        var codes = new ushort[rows.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            codes[i] = column.Codes[rows[i]];
        }
        return column with { Codes = codes };
    }

    /// <summary>
    /// The column without the labels that it does not use. Empty text, which is how a CSV file writes $null, becomes a
    /// gap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CodedSymbols Tidy(CodedSymbols column)
    {
        var used = new bool[column.Alphabet.Count];
        foreach (ushort code in column.Codes)
        {
            if (code != Symbol.Gap)
            {
                used[code] = true;
            }
        }
        int empty = column.Alphabet.IndexOf("");
        if (empty >= 0)
        {
            used[empty] = false;
        }
        if (!used.Contains(false))
        {
            return column;
        }
        var alphabet = new Alphabet(column.Alphabet.ToArray().Where((_, code) => used[code]));
        return new CodedSymbols(alphabet, Recode(column, alphabet));
    }

    /// <summary>The column's codes in another alphabet, with a gap for each label that it lacks.</summary>
    public static ushort[] Recode(CodedSymbols column, Alphabet alphabet)
    {
        var codes = new ushort[column.Codes.Length];
        Recoder.Apply(Recoder.Map(column.Alphabet, alphabet), column.Codes, codes);
        return codes;
    }

    /// <summary>The features, then the response if there is one.</summary>
    public (string[] Names, CodedSymbols[] Columns) AllColumns() =>
        Response is null ? (FeatureNames, Features) : ([.. FeatureNames, ResponseName], [.. Features, Response]);

    public Cases Take(int[] rows) =>
        this with
        {
            Count = rows.Length,
            Features = Array.ConvertAll(Features, column => Take(column, rows)),
            Response = Response is null ? null : Take(Response, rows),
        };

    /// <summary>
    /// The responses as codes of the classes, with a gap for a missing one. A response outside the classes is an error.
    /// </summary>
    /// <param name="role">"training" or "test", for the error.</param>
    public ushort[] ResponsesIn(Alphabet classes, string role)
    {
        var codes = new ushort[Count];
        if (Response is null)
        {
            Array.Fill(codes, Symbol.Gap);
            return codes;
        }
        CodedSymbols given = Tidy(Response);
        int unknown = Recoder.Apply(Recoder.Map(given.Alphabet, classes), given.Codes, codes);
        return unknown < 0
            ? codes
            : throw Fault.Data(
                "UnknownSymbol",
                $"The response '{SafeText.Shorten(given.Alphabet.Texts[given.Codes[unknown]])}' at position "
                    + $"{unknown + 1} of the {role} cases is not among the classes ({classes}). "
                    + $"Declare every class with -Alphabet or -ClassCount when training."
                    + $"{(role == "test" ? " Or add -AllowUnknown to predict the case anyway." : "")}"
            );
    }

    /// <summary>The same cases, in which a response that is not among the classes is missing.</summary>
    public Cases WithoutUnknownResponses(Alphabet classes, Work work)
    {
        if (Response is null)
        {
            return this;
        }
        Sequence[] known = SymbolCoder.PassOverUnknown([new Sequence(Tidy(Response))], classes, work);
        return this with { Response = known[0].Coded };
    }
}
