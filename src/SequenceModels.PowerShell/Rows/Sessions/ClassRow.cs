using SequenceModels.Evaluation;
using SequenceModels.Numerics;

namespace SequenceModels.Rows;

/// <summary>The class of one sequence, with a P_ column per class.</summary>
public sealed class ClassRow : ColumnRow
{
    private readonly ClassPosterior _posterior;
    private readonly Alphabet _classes;

    internal ClassRow(ClassPosterior posterior, Alphabet classes)
    {
        _posterior = posterior;
        _classes = classes;
    }

    public object SequenceId => _posterior.SequenceId;

    /// <summary>The label of the likeliest class.</summary>
    public object Predicted => _classes[Arrays.ArgMax(_posterior.Probabilities)]!;

    /// <summary>Of that class.</summary>
    public double Probability => _posterior.Probabilities.Max();

    internal override RowLayout Layout =>
        RowLayout.For<ClassRow>(_classes, static (declared, classes) =>
            declared.With(RowLayout.Names("P_", classes.Texts), (ClassRow row, int i) =>
                row._posterior.Probabilities[i]
            )
        );
}
