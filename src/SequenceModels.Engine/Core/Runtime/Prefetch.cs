using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace SequenceModels.Runtime;

/// <summary>Brings memory into the cache before it is needed, where the processor has an instruction for that.</summary>
internal static class Prefetch
{
    /// <summary>It is only a hint, so the address need not be valid or pinned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Line(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }
}
