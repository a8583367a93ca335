using System.Text;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

/// <summary>A temporary folder, whose files are imported as the cmdlet imports them.</summary>
internal sealed class Folder : IDisposable
{
    private readonly string _path = Directory.CreateTempSubdirectory().FullName;

    public string[] Warnings { get; private set; } = [];

    public string PathOf(string name) => Path.GetFullPath(Path.Join(_path, name));

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes) => File.WriteAllBytes(PathOf(name), bytes);

    public Sequence[] Import(ImportOptions options, params string[] names)
    {
        var work = new Work();
        Sequence[] sequences = new SequenceImporter(options, work).Import(Array.ConvertAll(names, PathOf));
        Warnings = [.. work.Warnings];
        return sequences;
    }

    /// <summary>The symbols parted by spaces, and the sequences by a bar.</summary>
    public string Show(ImportOptions options, params string[] names) =>
        string.Join(
            " | ",
            Import(options, names)
                .Select(sequence => string.Join(' ', sequence.Symbols.Select(symbol => symbol ?? "?")))
        );

    public SequenceModelException Refusal(ImportOptions options, params string[] names) =>
        Assert.Throws<SequenceModelException>(() => Import(options, names));

    public void Dispose() => Directory.Delete(_path, recursive: true);
}
