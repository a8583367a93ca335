using System.Runtime.InteropServices;

namespace SequenceModels.Runtime;

/// <summary>Tells pipes, sockets and devices from ordinary files, which .NET's own file classes do not.</summary>
internal static partial class SpecialFile
{
    private const int TypeBits = 0xF000;
    private const int OrdinaryType = 0x8000;

    /// <summary>
    /// Whether something is at the path, after any links, that is no ordinary file. It is never opened, as a pipe would
    /// block.
    /// </summary>
    public static bool IsAt(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal);
        }
        // The runtime's own wrapper of stat, whose record begins with flags and the mode on every Unix.
        Span<int> status = stackalloc int[64];
        return Stat(path, status) == 0 && (status[1] & TypeBits) != OrdinaryType;
    }

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, Span<int> status);
}
