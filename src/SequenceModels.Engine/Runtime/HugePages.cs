using System.Runtime.InteropServices;

namespace SequenceModels.Runtime;

/// <summary>
/// Asks Linux to back a large array with huge pages. Touching fresh memory 4 KB at a time can cost more than the
/// computation that fills it, above all in a virtual machine. It is only advice, and changes no contents.
/// </summary>
internal static class HugePages
{
    private const int PageSize = 1 << 21, AdviceHugePage = 14;

    /// <summary>Call it before the first write.</summary>
    public static unsafe void Request<T>(Span<T> cells) where T : unmanaged
    {
        if (!OperatingSystem.IsLinux()) return;
        fixed (T* first = cells)
        {
            nuint start = ((nuint)first + PageSize - 1) / PageSize * PageSize, end = (nuint)(first + cells.Length) / PageSize * PageSize;
            if (start < end && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise))
                _ = ((delegate* unmanaged<nuint, nuint, int, int>)advise)(start, end - start, AdviceHugePage);
        }
    }
}
