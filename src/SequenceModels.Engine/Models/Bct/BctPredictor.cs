using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>The posterior predictive distribution given a model's training data, averaged over all trees.</summary>
internal sealed class BctPredictor(ContextTrie trie) : SymbolPredictor
{
    private readonly int _depth = trie.Prior.Depth;
    private readonly TriePath _path = new(trie);

    // Twice the depth, so that the past is moved down only now and then.
    private readonly ushort[] _codes = new ushort[2 * trie.Prior.Depth + 1];
    private int _length;
    private bool _followed;

    /// <summary>How far back the node with the most weight in the prediction looks.</summary>
    public override int? ContextLength
    {
        get
        {
            int length = 0;
            double left = 1;
            double most = 0;
            foreach (int address in Path.Forks)
            {
                TrieNode fork = trie[address];
                if (left * fork.Odds.Stop > most)
                {
                    most = left * fork.Odds.Stop;
                    length = fork.Depth;
                }
                left *= fork.Odds.Pass;
            }
            return left > most ? Path.Top : length;
        }
    }

    /// <summary>The past as a number, where it fits one.</summary>
    public override long? State
    {
        get
        {
            int radix = trie.Prior.SymbolCount + 1;
            if (_depth * Math.Log2(radix) > 62)
            {
                return null;
            }
            long state = 0;
            foreach (ushort code in Past)
            {
                state = state * radix + code + 1;
            }
            return state;
        }
    }

    private ReadOnlySpan<ushort> Past => _codes.AsSpan(Math.Max(0, _length - _depth).._length);

    private TriePath Path
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_followed)
            {
                _path.Follow(Past);
            }
            _followed = true;
            return _path;
        }
    }

    public override void Restart(int firstRow) => ObserveGap();

    public override void ObserveGap()
    {
        _length = 0;
        _followed = false;
    }

    public override void Predict(Span<double> probabilities) => Path.Predict(probabilities);

    public override double ProbabilityOf(int code) => Path.ProbabilityOf(code);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Observe(int code)
    {
        if (_length == _codes.Length)
        {
            Past.CopyTo(_codes);
            _length = _depth;
        }
        _codes[_length++] = (ushort)code;
        _followed = false;
    }

    public override SymbolPredictor Clone()
    {
        var copy = new BctPredictor(trie) { _length = Past.Length };
        Past.CopyTo(copy._codes);
        return copy;
    }
}
