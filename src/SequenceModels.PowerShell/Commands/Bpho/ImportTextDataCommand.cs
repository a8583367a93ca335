using SequenceModels.Bpho;
using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsData.Import, "TextData", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(CaseRow), typeof(CaseTable))]
public sealed class ImportTextDataCommand : FileReaderCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("p")]
    [ValidateRange(1, Limits.Depth)]
    public int Length { get; set; }

    [Parameter]
    public TextCoding Coding { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    private protected override void Read(IReadOnlyList<string> files)
    {
        var encoding = TextArguments.ReadEncoding(Encoding);
        Sequence ReadFile(string path, Work work)
        {
            using var file = TextFile.Open(path, encoding, work);
            var coder = new LetterCoder(Coding);
            for (ReadOnlySpan<char> chunk = file.ReadChunk(); !chunk.IsEmpty; chunk = file.ReadChunk())
            {
                coder.Add(chunk);
            }
            return coder.Build();
        }

        Cases cases = Run(work =>
        {
            Sequence[] texts = [.. files.Select(path => ReadFile(path, work))];
            return LagData.From(Corpus.Encode(texts, texts[0].Coded.Alphabet), Length, work);
        });
        if (Raw)
        {
            WriteObject(new CaseTable(cases));
        }
        else
        {
            Emit(CaseRow.All(cases));
        }
    }
}
