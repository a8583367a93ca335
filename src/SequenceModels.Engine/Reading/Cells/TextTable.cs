using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Reading;

/// <summary>
/// A hash table from texts to numbers, for the loops that read files. A Dictionary that is asked by span starts
/// unoptimised, and stays so for most of a first call.
/// </summary>
internal sealed class TextTable
{
    // Strangers write parts of a log. They cannot choose texts that collide without knowing this.
    private readonly ulong _seed = (ulong)Random.Shared.NextInt64();
    private Entry[] _entries = new Entry[64];
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFind(ReadOnlySpan<char> text, out int number)
    {
        Entry[] entries = _entries;
        int hash = Hash(text);
        int mask = entries.Length - 1;
        for (int slot = hash & mask; entries[slot].Text is not null; slot = (slot + 1) & mask)
        {
            if (entries[slot].Hash == hash && AreEqual(text, entries[slot].Text))
            {
                number = entries[slot].Number;
                return true;
            }
        }
        number = 0;
        return false;
    }

    /// <summary>Adds a text that is not there yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(string text, int number)
    {
        _count++;
        if (2L * _count > _entries.Length)
        {
            Entry[] old = _entries;
            _entries = new Entry[checked(2 * old.Length)];
            foreach (Entry entry in old)
            {
                if (entry.Text is not null)
                {
                    Place(entry);
                }
            }
        }
        Place(new Entry(text, Hash(text), number));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        if (first.Length != second.Length)
        {
            return false;
        }
        ReadOnlySpan<ulong> firstWords = MemoryMarshal.Cast<char, ulong>(first);
        ReadOnlySpan<ulong> secondWords = MemoryMarshal.Cast<char, ulong>(second);
        ulong difference = LastWord(first) ^ LastWord(second);
        for (int i = 0; i < firstWords.Length; i++)
        {
            difference |= firstWords[i] ^ secondWords[i];
        }
        return difference == 0;
    }

    /// <summary>The last four characters, or all of a shorter text, as one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LastWord(ReadOnlySpan<char> text)
    {
        const int WordLength = sizeof(ulong) / sizeof(char);
        if (text.Length >= WordLength)
        {
            return MemoryMarshal.Cast<char, ulong>(text[^WordLength..])[0];
        }
        ulong word = 0;
        foreach (char character in text)
        {
            word = (word << 16) | character;
        }
        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong value)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong high = Math.BigMul(value, GoldenRatio, out ulong low);
        return high ^ low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Hash(ReadOnlySpan<char> text)
    {
        ulong hash = _seed + (ulong)text.Length;
        foreach (ulong word in MemoryMarshal.Cast<char, ulong>(text))
        {
            hash = Scramble(hash ^ word);
        }
        return (int)Scramble(hash ^ LastWord(text));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(Entry entry)
    {
        int mask = _entries.Length - 1;
        int slot = entry.Hash & mask;
        while (_entries[slot].Text is not null)
        {
            slot = (slot + 1) & mask;
        }
        _entries[slot] = entry;
    }

    private readonly record struct Entry(string? Text, int Hash, int Number);
}
