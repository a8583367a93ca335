using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoPattern", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoGroup), typeof(BphoPattern))]
public sealed class GetBphoPatternCommand : BphoModelCmdlet
{
    [Parameter(Position = 1)]
    [Alias("ix_g")]
    [ValidateNotNullOrEmpty]
    public int[]? Group { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    private protected override void Process()
    {
        string? path = Model is null ? ExistingFile(PatternFile!) : null;
        PatternIndex index = Model?.Index ?? Run(work => SequenceModels.Bpho.PatternFile.Read(path!, work).Index);
        IEnumerable<BphoGroup> groups = index.Select(Group).Select(group => new BphoGroup(index, group));
        if (Expand) Emit(groups.SelectMany(group => group.Expand()));
        else Emit(groups);
    }
}
