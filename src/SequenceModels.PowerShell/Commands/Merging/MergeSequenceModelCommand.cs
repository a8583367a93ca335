using SequenceModels.Baselines;
using SequenceModels.Bct;
using SequenceModels.Evaluation;
using SequenceModels.Merging;
using SequenceModels.Ngram;

namespace SequenceModels.Commands.Merging;

[Cmdlet(VerbsData.Merge, "SequenceModel")]
[OutputType(typeof(BctModel), typeof(NgramModel), typeof(SequenceBaseline))]
public sealed class MergeSequenceModelCommand : EngineCmdlet
{
    private readonly List<MergePart> _parts = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? Model { get; set; }

    private protected override void Process() => AddAll(Model ?? []);

    private protected override void End()
    {
        if (_parts.Count == 0)
        {
            throw Fault.Argument(
                "NoData",
                $"No model was given, so there is nothing to merge. Check the command that supplies the parts."
            );
        }
        WriteObject(Run(work => ModelMerger.Merge(_parts, work)));
    }

    private void AddAll(object?[] items)
    {
        foreach (object? item in items)
        {
            object? value = Values.Unwrap(item);
            if (Values.Elements(value) is { } elements)
            {
                AddAll(elements);
            }
            else
            {
                Add(value is ModelComparison row ? Run(row.GetModel) : value, VerdictInput.ComputerOf(item));
            }
        }
    }

    private void Add(object? model, string? computer)
    {
        string name = Invariant($"part {_parts.Count + 1}");
        if (computer is not null)
        {
            name += $" (from {SafeText.Shorten(computer)})";
        }
        if (!ModelMerger.CanMerge(model))
        {
            throw Fault.Argument(
                "NotMergeable",
                $"Only the results of New-Bct, New-Ngram and New-SequenceBaseline can be merged, "
                    + $"and {name} is a {Values.TypeName(model)}. "
                    + $"Fit any other family to all the sequences at once. Open files with Import-SequenceModel."
            );
        }
        _parts.Add(new MergePart(model!, name));
    }
}
