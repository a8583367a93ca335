using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "BphoPattern", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(BphoGroup), typeof(BphoPattern))]
public sealed class GetBphoPatternCommand : BphoModelCmdlet
{
    [Parameter(Position = 1, ParameterSetName = nameof(Model))]
    [Parameter(ParameterSetName = nameof(PatternFile))]
    [Alias("ix_g", "gid", "gids")]
    [EmptyMeansDefault]
    public int[]? Group { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    private protected override void Process()
    {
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
