using Geotherm.Model.Wells;

namespace Geotherm.Model.Loops;

/// <summary>One U-loop or coaxial well. The constants are those of the database of Beckers et al. (2023).</summary>
internal readonly record struct LoopDesign(
    bool IsCoaxial, double DepthM, double HorizontalM, double DiameterM, double FlowKgS, double InletC,
    double GradientCPerM, double RockWPerMK)
{
    public const double InletPa = 20e6, SurfaceC = 25, RockJPerM3K = 2750 * 790;
    public const double PipeWallM = 0.0192, PipeWPerMK = 0.06, RoughnessM = 2.5e-5;

    /// <summary>The inner radius that gives the centre pipe the annulus's flow area; not positive if none does.</summary>
    public double PipeRadiusM => (Math.Sqrt(Math.Max(0, (DiameterM * DiameterM / 2) - (PipeWallM * PipeWallM))) - PipeWallM) / 2;

    public double BottomC => SurfaceC + (GradientCPerM * DepthM);

    /// <summary>The passage that touches the rock: the whole bore, or the annulus.</summary>
    public Passage Outer => IsCoaxial
        ? new(FlowKgS, Math.PI * PipeRadiusM * PipeRadiusM, DiameterM - (2 * (PipeRadiusM + PipeWallM)))
        : new(FlowKgS, Math.PI / 4 * DiameterM * DiameterM, DiameterM);

    public Passage Pipe => new(FlowKgS, Math.PI * PipeRadiusM * PipeRadiusM, 2 * PipeRadiusM);
}

/// <summary>Friction and heat transfer in a passage of any shape, by its hydraulic diameter.</summary>
internal readonly struct Passage(double flowKgS, double areaM2, double diameterM)
{
    // A round pipe of this diameter with the same mass flux.
    private readonly Colebrook _friction =
        new(flowKgS / areaM2 * Math.PI / 4 * diameterM * diameterM, diameterM, LoopDesign.RoughnessM);

    /// <summary>Times <see cref="FluidPoint.FilmGroup"/>, this is 1/h of Dittus and Boelter, in m²·K/W.</summary>
    public double FilmScale { get; } = Math.Pow(diameterM, 0.2) / (0.023 * Math.Pow(flowKgS / areaM2, 0.8));

    public double FrictionPaPerM(in FluidPoint fluid) =>
        1000 * _friction.GradientKPaPerM(fluid.DensityKgPerM3, fluid.ViscosityPaS);
}
