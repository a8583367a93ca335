using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The rows of a table, a trimmed cell at a time, so that a row may be of any length.</summary>
internal abstract class CellSource
{
    /// <summary>Valid until the next cell is read.</summary>
    public ReadOnlySpan<char> Cell
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Characters.AsSpan(CellAt, CellLength).Trim();
    }

    /// <summary>The same, but one character in quotes is kept even if it is a space, which may be a symbol.</summary>
    public ReadOnlySpan<char> Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => WasQuoted && CellLength == 1 ? Characters.AsSpan(CellAt, 1) : Cell;
    }

    public bool WasQuoted { get; protected set; }

    /// <summary>Whether the row goes on in text that has not arrived. <see cref="NextCell"/> then resumes it.</summary>
    public bool IsWaiting { get; protected set; }

    /// <summary>Where the present row starts.</summary>
    public Place Place { get; protected set; }

    /// <summary>Takes the faults of single rows, which are then read as far as they can be. Null to stop at one.</summary>
    public Action<SequenceModelException>? Forgive { get; set; }

    protected char[] Characters { get; set; } = new char[1 << 14];

    protected int CellAt { get; set; }

    protected int CellLength { get; set; }

    /// <summary>Moves to the next row, which has at least one cell.</summary>
    public abstract bool NextRow();

    public abstract bool NextCell();

    public void Complain(SequenceModelException fault) => (Forgive ?? throw fault)(fault);
}
