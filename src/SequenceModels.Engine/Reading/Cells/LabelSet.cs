using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// The distinct values of a column, numbered as they are met. Known text is looked up without making a string.
/// </summary>
internal sealed class LabelSet
{
    private readonly TextTable _texts = new();
    private readonly Dictionary<object, int> _objects = [];
    private readonly List<object> _labels = [];
    private readonly List<Place> _places = [];

    public IReadOnlyList<object> Labels => _labels;

    public int Count => _labels.Count;

    /// <summary>The labels that are text, each with where it was first met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (string Text, Place Place)[] Texts()
    {
        var texts = new (string, Place)[Count - _objects.Count];
        int found = 0;
        for (int code = 0; code < Count; code++)
        {
            if (_labels[code] is string text)
            {
                texts[found++] = (text, _places[code]);
            }
        }
        return texts;
    }

    public Place PlaceOf(int code) => _places[code];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(ReadOnlySpan<char> text, out int code) => _texts.TryFind(text, out code);

    public bool TryFind(object label, out int code) => _objects.TryGetValue(label, out code);

    /// <summary>Numbers a label that is not there yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(object label, Place place)
    {
        if (label is string text)
        {
            _texts.Add(text, Count);
        }
        else
        {
            _objects.Add(label, Count);
        }
        _labels.Add(label);
        _places.Add(place);
        return Count - 1;
    }
}
