using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Runtime;

/// <summary>
/// Asks Linux to back a large array with huge pages. Touching fresh memory 4 KB at a time can cost more than the
/// computation that fills it, above all in a virtual machine. It is only advice, and changes no contents.
/// </summary>
internal static class HugePages
{
    private const int PageSize = 1 << 21;
    private const int AdviceHugePage = 14;

    /// <summary>An array whose every cell the caller will write: one of numbers is not cleared first.</summary>
    public static T[] Allocate<T>(int length)
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        Request(array, (long)length * Unsafe.SizeOf<T>());
        return array;
    }

    /// <summary>Call it before the first write.</summary>
    public static unsafe void Request(Array array, long bytes)
    {
        if (bytes < PageSize || !OperatingSystem.IsLinux())
        {
            return;
        }
        fixed (byte* first = &MemoryMarshal.GetArrayDataReference(array))
        {
            nuint start = ((nuint)first + PageSize - 1) / PageSize * PageSize;
            nuint end = (nuint)(first + bytes) / PageSize * PageSize;
            if (
                start < end
                && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise)
            )
            {
                _ = ((delegate* unmanaged<nuint, nuint, int, int>)advise)(start, end - start, AdviceHugePage);
            }
        }
    }
}
