namespace Geotherm.Model.Pricing;

/// <summary>The wells of an open field, and the fractures that join them.</summary>
/// <param name="Producers">The production wells.</param>
/// <param name="Injectors">The injection wells.</param>
/// <param name="Fractures">Those of the whole field; 0 where the case reads none.</param>
/// <param name="FractureAreaM2">One face of each.</param>
/// <param name="StimulatedM">The stretch of one well that they take up, or its lateral if that is longer.</param>
internal readonly record struct FieldLayout(
    int Producers, int Injectors, double Fractures, double FractureAreaM2, double StimulatedM)
{
    /// <summary>The fractures of each stimulated well, where they are counted so.</summary>
    public double? FracturesPerWell { get; init; }

    public bool IsFractured => Fractures > 0;
}
