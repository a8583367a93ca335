using System.Management.Automation;

namespace SequenceModels.Benchmarks;

public sealed class EmptyRow;

/// <summary>The least that a cmdlet can do for each row: what the pipeline itself costs.</summary>
[Cmdlet(VerbsCommon.Get, "EmptyRow")]
[OutputType(typeof(EmptyRow))]
public sealed class GetEmptyRowCommand : PSCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public int Count { get; set; }

    protected override void ProcessRecord()
    {
        for (int i = 0; i < Count; i++)
        {
            WriteObject(new EmptyRow());
        }
    }
}
