using System.Collections;
using System.Collections.Specialized;
using SequenceModels.Commands.Panels;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Panels;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsCommon.Get, "SequenceClass")]
[OutputType(typeof(ClassRow))]
public sealed class GetSequenceClassCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyCollection]
    [ClusterModels]
    public IDictionary Model { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    public IDictionary? Prior { get; set; }

    private protected override void Execute()
    {
        if (Model.Count == 0)
        {
            throw Fault.Argument(
                "NoClasses",
                $"-Model is an empty table. Give a model for each class, as in @{{ normal = $model1; "
                    + $"fraud = $model2 }}."
            );
        }
        Dictionary<string, object?> given = ByText(Model, nameof(Model));
        IEnumerable<object> labels = Model.Keys.Cast<object>().Select(key => Values.Unwrap(key)!);
        // A plain table has no order of its own.
        Alphabet classes = Model is IOrderedDictionary ? new Alphabet(labels) : Alphabet.Sorted(labels);
        ISequenceModel[] models = [.. classes.Texts.Select(label => AsModel(label, given[label]))];
        double[] priors = Prior is null
            ? [.. classes.Texts.Select(label => DefaultPrior(given, label))]
            : ReadPriors(Prior, classes);
        Alphabet? symbols = models[0].Symbols is null
            ? null
            : Alphabet.Sorted(models.SelectMany(model => model.DataSymbols?.ToArray() ?? []));
        Sequence[] sequences = ReadSequences(symbols, models[0].Dimension > 1);
        Emit(
            Run(work => SequenceClassifier.Classify(models, priors, sequences, work))
                .Select(row => new ClassRow(row, classes))
        );
    }

    private static Dictionary<string, object?> ByText(IDictionary table, string parameter)
    {
        var values = new Dictionary<string, object?>(StringComparer.Ordinal);
        foreach (DictionaryEntry entry in table)
        {
            string label = Symbol.Text(Values.Unwrap(entry.Key)!);
            if (!values.TryAdd(label, Values.Unwrap(entry.Value)))
            {
                throw Fault.Argument("DuplicateClass", $"-{parameter} has the class '{label}' twice. Give each once.");
            }
        }
        return values;
    }

    private static ISequenceModel AsModel(string label, object? value) =>
        value switch
        {
            ISequenceModel model => model,
            ModelComparison row => row.GetModel(),
            SequenceCluster cluster => cluster.GetModel(),
            _ => throw Fault.Argument(
                "NotAModel",
                $"The class '{label}' has a {Values.TypeName(value)}, where one model is needed. "
                    + $"Fit one to its sequences, as with New-Ngram."
            ),
        };

    /// <summary>Clusters know their sizes. Other classes are taken to be equally likely.</summary>
    private static double DefaultPrior(Dictionary<string, object?> models, string label) =>
        models[label] is SequenceCluster cluster && models.Values.All(model => model is SequenceCluster)
            ? cluster.Share
            : 1;

    private static double[] ReadPriors(IDictionary prior, Alphabet classes)
    {
        var priors = new double[classes.Count];
        Dictionary<string, object?> given = ByText(prior, nameof(Prior));
        bool TryRead(int index) =>
            given.GetValueOrDefault(classes.Texts[index]) is { } value
            && Symbol.TryReadNumber(value, out priors[index])
            && priors[index] is >= 0 and < double.PositiveInfinity;
        if (given.Count != classes.Count || !Enumerable.Range(0, classes.Count).All(TryRead) || priors.Max() == 0)
        {
            throw Fault.Argument(
                "InvalidPrior",
                $"-Prior needs a weight of 0 or more for each of the classes ({classes}), "
                    + $"and for no other. At least one must be above 0."
            );
        }
        return priors;
    }
}
