namespace SequenceModels.Models;

/// <summary>All the ways to fill the gaps of a past that leave a model in the same state.</summary>
/// <param name="Predictor">It has seen one of those ways.</param>
/// <param name="Weight">Their probability together, given the symbols that are known.</param>
/// <param name="Mark">The first of <see cref="GapSum.Marks"/> that they met; 0 for none.</param>
internal readonly record struct GapPath(SymbolPredictor Predictor, double Weight, int Mark = 0);

/// <summary>One symbol by which a path goes on.</summary>
/// <param name="Source">The index of the path.</param>
internal readonly record struct GapBranch(int Source, int Code, double Weight);
