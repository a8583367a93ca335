using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// Predicts symbol by symbol and learns from each, changing only the nodes on its path. A symbol whose past is shorter
/// than the depth is predicted, and serves as context only. It takes ownership of the trie.
/// </summary>
internal sealed class BctLearner(ContextTrie trie)
{
    private readonly TriePath _path = new(trie);
    private readonly int _depth = trie.Prior.Depth;
    private readonly int _symbolCount = trie.Prior.SymbolCount;
    private ContextTrie.Cursor _cursor;

    // The past is the end of the trie's text.
    private int _length = trie.Text.Length;
    private int _pastLength;
    private bool _followed;

    /// <summary>Starts again after the given codes, without learning from them.</summary>
    public void Restart(ReadOnlySpan<ushort> past)
    {
        _pastLength = 0;
        _followed = false;
        foreach (ushort code in Recent(past, _depth))
        {
            Append(code);
        }
    }

    /// <summary>
    /// The end of a past that a prediction may use: since the last gap, and no longer than the depth.
    /// </summary>
    public static ReadOnlySpan<ushort> Recent(ReadOnlySpan<ushort> past, int depth)
    {
        past = past[Math.Max(0, past.Length - depth)..];
        return past[(past.LastIndexOf(Symbol.Gap) + 1)..];
    }

    public double ProbabilityOf(int code) => Followed().ProbabilityOf(code);

    public void Predict(Span<double> probabilities) => Followed().Predict(probabilities);

    /// <summary>
    /// Prepares for the codes from an index on, which makes stepping over them quicker. Call it at every index.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookAhead(ReadOnlySpan<ushort> codes, int index)
    {
        const int Stride = 64;
        if (index % Stride == 0 && index >= _depth)
        {
            trie.Preload(codes[(index - _depth)..Math.Min(codes.Length, index + Stride)]);
        }
    }

    /// <summary>Steps over a code, and returns the probability that it had; NaN for a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Observe(ushort code)
    {
        if (code == Symbol.Gap)
        {
            Restart([]);
            return double.NaN;
        }
        TriePath path = Followed();
        bool learns = _pastLength == _depth;
        Append(code);
        return learns ? Learn(path, code, _length - 1) : path.ProbabilityOf(code);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TriePath Followed()
    {
        if (!_followed)
        {
            _path.Follow(trie.Text.AsSpan(_length - _pastLength, _pastLength));
        }
        _followed = true;
        return _path;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ushort code)
    {
        if (_length == trie.Text.Length)
        {
            GrowText();
        }
        trie.Text[_length++] = code;
        _pastLength = Math.Min(_depth, _pastLength + 1);
        _followed = false;
    }

    private void GrowText()
    {
        // Counts may not overflow before the text is full again.
        long learnt = trie.Root > 0 ? Math.Max(_length, trie[trie.Root].Total) : _length;
        Limits.RequireLength(learnt + 1);
        var text = new ushort[_length + Math.Min(Math.Max(1024, _length), Limits.Length - learnt)];
        trie.Text.CopyTo(text, 0);
        trie.Text = text;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Learn(TriePath path, ushort symbol, int offset)
    {
        double probability = 1.0 / _symbolCount;
        // What stood below the fork in hand, and what must stand there now.
        int old = path.End;
        int link = ~offset;
        if (old != 0)
        {
            int last;
            if (path.Matched < _depth)
            {
                last = Fork(path, offset);
            }
            else
            {
                last = old > 0 ? old : CopyOf(old, _depth);
            }
            link = trie.MakeRoom(ref _cursor, last, symbol);
            TrieNode node = trie[link];
            probability =
                path.Matched < _depth ? node.Odds.Mix(node.Estimate(symbol), probability) : node.Estimate(symbol);
            node.Add(symbol, 1);
        }
        ReadOnlySpan<int> forks = path.Forks;
        for (int i = forks.Length - 1; i >= 0; i--)
        {
            int address = link == old ? forks[i] : Attach(forks[i], link);
            TrieNode fork = trie[address];
            if (!fork.HasRoomFor(symbol))
            {
                fork = trie[address = trie.Widen(ref _cursor, address)];
            }
            old = forks[i];
            link = address;
            ref int count = ref fork.Counts[fork.Claim(symbol)];
            probability = fork.Odds.Mix(BctPrior.Estimate(count++, fork.Total++, _symbolCount), probability);
        }
        trie.Root = link;
        return probability;
    }

    /// <summary>Cuts the last edge of the path, and hangs the position at the offset beside its lower part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Fork(TriePath path, int offset)
    {
        var (upper, lower) = path.Cut();
        if (trie.DepthOf(path.End) < _depth)
        {
            trie[path.End].Odds = lower;
        }
        int fork = CopyOf(path.End, path.Matched);
        trie[fork].Odds = upper;
        return Attach(Attach(fork, path.End), ~offset);
    }

    /// <summary>A new node with the counts at a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CopyOf(int link, int depth)
    {
        int address = trie.Allocate(ref _cursor, depth, trie.WitnessOf(link), trie.SymbolsAt(link) + 2);
        if (link < 0)
        {
            trie[address].Add(trie.Text[~link], 1);
        }
        else
        {
            trie[address].Add(trie[link]);
        }
        return address;
    }

    /// <summary>Makes a link the child of a fork, and returns the fork's address, which may have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Attach(int address, int child)
    {
        int symbol = trie.Text[trie.WitnessOf(child) - 1 - trie[address].Depth];
        address = trie.MakeRoom(ref _cursor, address, symbol);
        TrieNode fork = trie[address];
        fork.Child(fork.Claim(symbol)) = child;
        return address;
    }
}
