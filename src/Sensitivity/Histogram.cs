namespace Geotherm.Sensitivity;

/// <summary>Counts of values in adjoining bins.</summary>
/// <param name="Edges">The limits of the bins, rising; one more than there are counts.</param>
/// <param name="Counts">The number of values in each bin.</param>
/// <param name="Below">The number of values below the first edge.</param>
/// <param name="Above">The number of values above the last edge.</param>
public sealed record Histogram(IReadOnlyList<double> Edges, IReadOnlyList<int> Counts, int Below, int Above);
