using SequenceModels.Baselines;
using SequenceModels.Bct;
using SequenceModels.Bpho;
using SequenceModels.ContextTrees;
using SequenceModels.Covlmc;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Storage;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Storage;

[Cmdlet(VerbsData.Import, "SequenceModel", DefaultParameterSetName = nameof(Path))]
[OutputType(
    typeof(VlmcModel),
    typeof(CovlmcModel),
    typeof(BctModel),
    typeof(BctTree),
    typeof(HmmModel),
    typeof(BphoModel),
    typeof(NgramModel),
    typeof(SessionModel),
    typeof(SequenceBaseline),
    typeof(ContextTree)
)]
public sealed class ImportSequenceModelCommand : FileReaderCmdlet
{
    private protected override void Read(IReadOnlyList<string> files) =>
        Emit(files.Select(file => Run(work => ModelFile.Load(file, work))));
}
