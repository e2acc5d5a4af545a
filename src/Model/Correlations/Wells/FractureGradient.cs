namespace Geotherm.Model.Wells;

/// <summary>The pressure at the bottom of a well, over its depth, at which rock opens.</summary>
internal static class FractureGradient
{
    /// <summary>The least that injection tests measured at Utah FORGE (16.7 to 17.6).</summary>
    public const double UsualKPaPerM = 16.7;
}
