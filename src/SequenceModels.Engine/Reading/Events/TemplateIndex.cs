namespace SequenceModels.Reading;

/// <summary>
/// Finds the template that fits a message, or another template, most closely. A wildcard stands for a run of values, or
/// for one word that does not tell what happened: "link &lt;*&gt;" must not hide "link down".
/// </summary>
internal sealed class TemplateIndex
{
    /// <summary>With fewer words than this, a template says too little for its wildcards to stand for words.</summary>
    public const int LeastWords = 2;

    /// <summary>Bounds the search where many wildcards follow each other.</summary>
    private const int MostSteps = 20_000;
    private readonly Dictionary<(int Node, string Token), int> _children = [];
    private readonly Dictionary<int, int> _templateAt = [];
    private readonly List<Template> _templates = [];

    public IReadOnlyList<Template> Templates => _templates;

    /// <summary>The template's number, which is an earlier one's if that has the same tokens.</summary>
    public int Add(Template template)
    {
        int node = 0;
        foreach (string token in template.Tokens)
        {
            if (!_children.TryGetValue((node, token), out int child))
            {
                child = _children.Count + 1;
                _children.Add((node, token), child);
            }
            node = child;
        }
        if (_templateAt.TryAdd(node, _templates.Count))
        {
            _templates.Add(template);
        }
        return _templateAt[node];
    }

    /// <summary>The number of the fitting template with the most words, or -1.</summary>
    /// <param name="except">The number of a template to pass over.</param>
    public int Find(Template message, int except = -1)
    {
        string[] tokens = message.Tokens;
        int best = -1;
        var open = new Stack<Step>([default]);
        for (int steps = 0; steps < MostSteps && open.TryPop(out Step step); steps++)
        {
            bool atEnd = step.Used == tokens.Length;
            if (
                atEnd
                && _templateAt.TryGetValue(step.Node, out int found)
                && found != except
                && IsBetter(found, best, message)
            )
            {
                best = found;
            }
            if (_children.TryGetValue((step.Node, Template.Wildcard), out int wild))
            {
                // Two values next to each other were joined, so the second wildcard has nothing left to take.
                if (step.Used > 0 && tokens[step.Used - 1] == Template.Wildcard && step.AfterWildcard)
                {
                    open.Push(new Step(wild, step.Used, AfterWildcard: true));
                }
                if (!atEnd && !Words.IsOutcome(tokens[step.Used], step.Used == 0 ? "" : tokens[step.Used - 1]))
                {
                    open.Push(new Step(wild, step.Used + 1, AfterWildcard: true));
                }
            }
            if (
                !atEnd
                && tokens[step.Used] != Template.Wildcard
                && _children.TryGetValue((step.Node, tokens[step.Used]), out int next)
            )
            {
                open.Push(new Step(next, step.Used + 1, AfterWildcard: false));
            }
        }
        return best;
    }

    private bool IsBetter(int found, int best, Template message)
    {
        Template template = _templates[found];
        int maskedWords = message.WordCount - template.WordCount;
        if (maskedWords > 0 && (template.WordCount < LeastWords || maskedWords > template.WordCount))
        {
            return false;
        }
        if (best < 0 || template.WordCount != _templates[best].WordCount)
        {
            return best < 0 || template.WordCount > _templates[best].WordCount;
        }
        return template.Tokens.Length < _templates[best].Tokens.Length;
    }

    /// <param name="Used">How many of the message's tokens lie behind.</param>
    private readonly record struct Step(int Node, int Used, bool AfterWildcard);
}
