using Geotherm.Optimizer;

namespace Geotherm.Studies.Problems;

/// <summary>How one design fares.</summary>
/// <param name="Score">What the search is told, for the first objective.</param>
/// <param name="Broken">A bit for each limit that the design breaks.</param>
/// <param name="Cause">Why the model gives no result, if it gives none.</param>
internal readonly record struct Trial(Score Score, UInt128 Broken, Cause Cause);
