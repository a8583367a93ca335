using System.IO.Enumeration;

namespace SequenceModels.Reading;

/// <summary>Chooses the files of an archive that are read, and says which are left out.</summary>
internal static class MemberChoice
{
    /// <param name="wanted">A name, a folder, or a pattern with * and ?; null for all.</param>
    public static Member[] Choose(Archive archive, List<Member> all, string? wanted, Work work)
    {
        Member[] chosen = wanted is null ? [.. all] : Matches(all, wanted.TrimEnd('/'));
        if (chosen.Length == 0 && wanted is not null)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "FileNotFound",
                $"'{archive.Name}' holds no file '{wanted}'. It holds {NamesOf(all)}."
            );
        }

        Member[] texts = Array.FindAll(chosen, member => member.Content == MemberContent.Text);
        foreach (IGrouping<MemberContent, Member> others in chosen.Except(texts).GroupBy(member => member.Content))
        {
            var (id, cause) = others.Key switch
            {
                MemberContent.Archive => ("NestedArchive", "An archive or workbook inside an archive is not opened"),
                MemberContent.Encrypted => ("EncryptedArchive", "A file with a password is not opened"),
                _ => ("NotText", "Only text is read from an archive"),
            };
            if (texts.Length == 0)
            {
                throw Fault.Data(id, $"'{archive.Name}' holds {NamesOf(others)}. {cause}, so unpack it first.");
            }
            work.Warn($"In '{archive.Name}', {NamesOf(others)} was left out. {cause}.");
        }

        if (texts.Length == 0)
        {
            work.Warn($"The archive '{archive.Name}' holds no data.");
        }
        return texts;
    }

    private static Member[] Matches(List<Member> all, string wanted)
    {
        List<Member> exact = all.FindAll(member => member.Name == wanted);
        bool IsMatch(Member member) =>
            FileSystemName.MatchesSimpleExpression(wanted, member.Name)
            || FileSystemName.MatchesSimpleExpression(wanted + "/*", member.Name);
        return exact.Count > 0 ? [.. exact] : [.. all.Where(IsMatch)];
    }

    private static string NamesOf(IEnumerable<Member> members) =>
        SafeText.List([.. members.Select(member => member.Name)]);
}
