using SequenceModels.Logs;

namespace SequenceModels.Commands.Logs;

[Cmdlet(VerbsCommon.Find, "SessionKey", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SessionKeyCandidate))]
public sealed class FindSessionKeyCommand : LogCmdlet
{
    [Parameter]
    [ValidateRange(1, 100)]
    public int Top { get; set; } = 3;

    private protected override void AddPiped(object item)
    {
        if (
            Values.Unwrap(item) is not string path
            || item is PSObject { Properties: var own } && own["ReadCount"] is not null
        )
        {
            throw Fault.Argument("NotAFile", $"Find-SessionKey reads files. Give the file with -Path.");
        }

        Files.Add(this, [path], null);
    }

    private protected override void End()
    {
        string[] files = Files.RequireSome();
        LogReading given = GivenReading();
        SessionKeyCandidate[] keys = Run(work => SessionKeyCandidate.Find(files, given, Top, work));
        if (keys.Length == 0)
        {
            Notes.Show(this, "Nothing ties the entries into sessions. Test-Log and Measure-Log need no key.");
        }

        Emit(keys);
    }
}
