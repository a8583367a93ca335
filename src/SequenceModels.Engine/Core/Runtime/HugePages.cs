using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Runtime;

/// <summary>
/// Asks Linux to back a large array with huge pages. Touching fresh memory 4 KB at a time can cost more than the
/// computation that fills it, above all in a virtual machine. It is only advice, and changes no contents.
/// </summary>
internal static unsafe class HugePages
{
    public const int PageSize = 1 << 21;

    /// <summary>For fewer bytes, the collections that the spare room brings on cost more than the faults saved.</summary>
    public const int LeastWorthwhile = PageSize / 2;
    private const int AdviceHugePage = 14;
    private static readonly nint Advise = FindAdvise();

    /// <summary>An array whose every cell the caller will write: one of numbers is not cleared first.</summary>
    public static T[] Allocate<T>(int length)
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        Request(array, (long)length * Unsafe.SizeOf<T>());
        return array;
    }

    /// <summary>
    /// The same as a part of a longer array. It begins and ends with a huge page, so none of it lies on small ones, and
    /// it may be longer than was asked for.
    /// </summary>
    public static ArraySegment<T> AllocateWhole<T>(int length)
        where T : unmanaged
    {
        long bytes = (long)length * sizeof(T);
        long wholeBytes = (bytes + PageSize - 1) / PageSize * PageSize;
        long withRoom = (wholeBytes + PageSize) / sizeof(T) + 2;
        if (Advise == 0 || bytes < LeastWorthwhile || withRoom > Array.MaxLength)
        {
            return Allocate<T>(length);
        }
        T[] array = Allocate<T>((int)withRoom);
        fixed (T* first = array)
        {
            int skipped = ((int)(RoundUp((nuint)first) - (nuint)first) + sizeof(T) - 1) / sizeof(T);
            return new ArraySegment<T>(array, skipped, (int)(wholeBytes / sizeof(T)));
        }
    }

    /// <summary>Call it before the first write.</summary>
    public static void Request(Array array, long bytes)
    {
        if (bytes < PageSize || Advise == 0)
        {
            return;
        }
        fixed (byte* first = &MemoryMarshal.GetArrayDataReference(array))
        {
            nuint start = RoundUp((nuint)first);
            nuint end = (nuint)(first + bytes) / PageSize * PageSize;
            if (start < end)
            {
                _ = ((delegate* unmanaged<nuint, nuint, int, int>)Advise)(start, end - start, AdviceHugePage);
            }
        }
    }

    private static nuint RoundUp(nuint address) => (address + PageSize - 1) / PageSize * PageSize;

    /// <summary>The address of madvise, or 0.</summary>
    private static nint FindAdvise() =>
        OperatingSystem.IsLinux()
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
            ? address
            : 0;
}
