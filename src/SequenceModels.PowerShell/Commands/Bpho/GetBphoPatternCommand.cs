using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoPattern", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoGroup), typeof(BphoPattern), typeof(BphoPatternSummary))]
public sealed class GetBphoPatternCommand : BphoModelCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(PatternFile))]
    [Alias("ptn_file")]
    public override string? PatternFile { get; set; }

    [Parameter(Position = 1)]
    [Alias("ix_g", "gid", "gids")]
    [EmptyMeansDefault]
    public int[]? Group { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override void Process()
    {
        if (Summary && (Group is not null || Expand))
        {
            throw Fault.Argument("MixedInput", $"-Summary describes all the groups. Leave out -Group and -Expand.");
        }

        if (Model is null)
        {
            string path = ExistingFile(PatternFile!);
            var (index, rows) = Run(work => SequenceModels.Bpho.PatternFile.Read(path, work));
            List(index, rows.CasesOf);
        }
        else
        {
            List(Model.Index, Model.CasesOf);
        }
    }

    private void List(PatternIndex index, Func<int, IEnumerable<int>> casesOf)
    {
        if (Summary)
        {
            WriteObject(BphoPatternSummary.Of(index));
            return;
        }

        IEnumerable<BphoGroup> groups = GroupNumbers
            .Select(Group, index.GroupCount)
            .Select(group => new BphoGroup(index, group, casesOf));
        if (Expand)
        {
            Emit(groups.SelectMany(group => group.Expand()));
        }
        else
        {
            Emit(groups);
        }
    }
}
