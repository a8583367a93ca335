using SequenceModels.Binary;
using SequenceModels.Bpho;

namespace SequenceModels.Storage;

/// <summary>
/// Stores a BPHO model as its pattern and chain files do. Its times and file paths count as training data.
/// </summary>
internal static class BphoCodec
{
    public static void Write(SaveContext saving, BphoModel model)
    {
        BlockWriter writer = ChainCodec
            .Write(PatternCodec.Write(saving.Writer, model.Index), model.Header)
            .Value(model.Iterations);
        for (int i = 0; i < model.Iterations; i++)
        {
            saving.Work.Check();
            ChainCodec.Write(writer, i + 1, model.Chain.Iterations[i]);
        }
        saving.Training(model.Training, cases =>
        {
            foreach (CodedSymbols feature in cases.Features)
            {
                writer.Coded(feature);
            }
            writer.Array<ushort>(cases.Response!.Codes);
        });
        saving.Training(model.Times, times =>
            writer.Value(times.Compression).Value(times.Training).Value(times.Prediction)
        );
        saving.Training(model.Files, files =>
            Array.ForEach([files.PatternFile, files.ChainFile, files.PredictionFile], path =>
                writer.Optional(path, text => writer.Text(text))
            )
        );
    }

    public static BphoModel Read(BlockReader reader, Work work)
    {
        PatternIndex index = PatternCodec.Read(reader, work);
        ChainHeader header = ChainCodec.ReadHeader(reader);
        reader.Require(header.Fits(index));
        int number = 0;
        var chain = new BphoChain(
            header,
            reader.List(() =>
            {
                work.Check();
                return ChainCodec.ReadIteration(reader, ++number, header);
            })
        );
        return new BphoModel(
            index,
            chain,
            reader.Optional(() => ReadCases(reader, index, header)),
            reader.Optional(() => new BphoTimes(reader.Number(0), reader.Number(0), reader.Number(0))),
            reader.Optional(() =>
                new BphoFiles(reader.Optional(reader.Text), reader.Optional(reader.Text), reader.Optional(reader.Text))
            )
        );
    }

    private static Cases ReadCases(BlockReader reader, PatternIndex index, ChainHeader header)
    {
        CodedSymbols[] features = Array.ConvertAll(index.Source.Names, _ => reader.Coded());
        ushort[] responses = reader.Codes(header.Classes);
        reader.Require(
            responses.Length == index.CaseCounts[0]
                && !responses.Contains(Symbol.Gap)
                && features.All(feature => feature.Codes.Length == responses.Length)
        );
        return new Cases(
            responses.Length,
            index.Source.Names,
            features,
            new CodedSymbols(header.Classes, responses),
            header.ResponseName
        );
    }
}
