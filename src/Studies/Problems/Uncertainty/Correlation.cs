namespace Geotherm.Studies;

/// <summary>How far two uncertain inputs move together.</summary>
/// <param name="First">One of them.</param>
/// <param name="Second">The other.</param>
/// <param name="Spearman">The correlation of their ranks, from -1 to 1.</param>
public sealed record Correlation(StudyInput First, StudyInput Second, double Spearman)
{
    internal Location? At => First.At;
}
