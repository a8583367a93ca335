using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Ngram;

/// <summary>
/// A predictor that adjusts its discounts to each symbol that it observes, and then counts it. It takes ownership of
/// the trie and the discounts.
/// </summary>
internal sealed class NgramLearner : NgramPredictor
{
    private const int BatchSize = 16;
    private const double Rate = 0.2;
    private readonly NgramTrie _trie;
    private readonly DiscountLearner _discounts;
    private int _textLength;

    public NgramLearner(NgramTrie trie, Discounts discounts, int symbolCount)
        : base(trie, discounts, symbolCount)
    {
        _trie = trie;
        _discounts = new DiscountLearner(discounts, trie.Depth, BatchSize, Rate);
        _textLength = trie.Text.Length;
        Write(Symbol.Gap);
    }

    public override void ObserveStart(int code)
    {
        Write(code);
        base.Observe(code);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Observe(int code)
    {
        Limits.RequireLength(_trie.Nodes[NgramTrie.Root].Total + 1L);
        Path.CountSymbol(code);
        _discounts.Learn(Path.Levels);
        Write(code);
        bool hasUnknown = IsAfterGap && _trie.Text[_textLength - 2 - Past.Length] == NgramText.Unknown;
        _trie.Add(_textLength - 1, Past.Length + (hasUnknown ? 1 : 0), 1);
        SymbolCount = Math.Max(SymbolCount, code + 1);
        ForgetRoots();
        base.Observe(code);
    }

    /// <summary>Only forecasts clone, and they never learn.</summary>
    public override SymbolPredictor Clone() => throw new NotSupportedException("A learner owns its counts.");

    protected override void Forget(bool atGap)
    {
        Write(Symbol.Gap);
        if (atGap && NgramText.HasRoomForUnknown(SymbolCount))
        {
            Write(NgramText.Unknown);
        }
        base.Forget(atGap);
    }

    private void Write(int code)
    {
        if (_textLength == _trie.Text.Length)
        {
            Limits.RequireLength(_textLength + 1L);
            ushort[] longer = _trie.Text;
            Array.Resize(ref longer, (int)Math.Min(Limits.Length, 2L * _textLength + 1024));
            _trie.Text = longer;
        }
        _trie.Text[_textLength++] = (ushort)code;
    }
}
