namespace SequenceModels.Models;

/// <summary>The errors for a model that does not suit what is asked of it.</summary>
internal static class ModelNeeds
{
    /// <param name="instead">The cmdlet that serves a model of numbers.</param>
    public static Alphabet Symbols(ISequenceModel model, string instead) =>
        model.Symbols
        ?? throw Fault.Argument("NotSymbols", $"This needs a model of symbols, and got one of numbers. Use {instead}.");

    /// <param name="remedy">A sentence.</param>
    public static void NoCovariates(ISequenceModel model, string remedy)
    {
        if (model.CovariateNames is not null)
        {
            throw Fault.Argument("NeedsCovariates", $"The model needs covariates, which this cannot take. {remedy}");
        }
    }
}
