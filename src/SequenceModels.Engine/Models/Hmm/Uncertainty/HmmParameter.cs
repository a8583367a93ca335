namespace SequenceModels.Hmm;

/// <summary>What a parameter of a hidden Markov model is.</summary>
public enum HmmParameterKind
{
    Initial,
    Transition,
    Mean,
    Variance,
    Covariance,
    Lambda,
    Probability,
    Intercept,
    Coefficient,
    Sojourn,
}

/// <summary>One parameter of a hidden Markov model, and how well the training data determines it.</summary>
/// <param name="State">Null for a parameter that the states share.</param>
/// <param name="Term">Which one of its kind and state it is: a target, column, symbol, lag or covariate.</param>
/// <param name="StandardError">Null on a boundary, and for what was not estimated.</param>
/// <param name="Lower">Of a 95% interval.</param>
public sealed record HmmParameter(
    HmmParameterKind Kind,
    int? State,
    string Term,
    double Estimate,
    double? StandardError,
    double? Lower,
    double? Upper
);
