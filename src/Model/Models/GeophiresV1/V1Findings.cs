using Geotherm.Model.Costs;
using Geotherm.Model.Geophires;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.GeophiresV1;

/// <summary>What GEOPHIRES v1.0 can find about a case.</summary>
internal static class V1Findings
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Finding NoFractureSize = Catalogue.Finding(
        InputError, "Well Separation is 0", ", but it is the size of this reservoir model's fractures",
        V1Parameters.WellSeparation);
    public static readonly Finding AboveSurface =
        Catalogue.Finding(Infeasible, "the reservoir would reach above the surface", " ({0} m high, in wells of {1} m)");
    public static readonly Finding TooHot =
        Catalogue.Finding(Infeasible, "the rock is too hot for the model's water correlations", " ({0} degC)");
    public static readonly Finding OneFracture = Catalogue.Like(GeophiresFindings.OneFracture),
        InjectionHotter = Catalogue.Like(GeophiresFindings.InjectionHotter);
    public static readonly Finding NoGrossPower = Catalogue.Like(GeophiresFindings.NoGrossPower),
        PumpsExceedPlant = Catalogue.Like(GeophiresFindings.PumpsExceedPlant);
    public static readonly Finding BelowBottoming = Catalogue.Like(GeophiresFindings.BelowBottoming),
        NoHeat = Catalogue.Like(GeophiresFindings.NoHeat);
    public static readonly Finding Fracturing = Catalogue.Like(GeophiresFindings.Fracturing);

    public static readonly Guard WellLength = Fitted("the well length", "m", Beckers2013Costs.MeasuredDepthM, "well cost");
    public static readonly Guard BinarySize =
        Fitted("the gross plant size", "MW", Beckers2013Costs.BinarySizeMw, "binary plant cost");
    public static readonly Guard Liquid = Catalogue.Add(new Guard(
        "the rock temperature", "degC", double.NegativeInfinity, 373.9, "the water correlations are those of a liquid"));
    public static readonly Guard SharpFractureFront = Catalogue.Add(
        GeophiresFindings.SharpFractureFront with { Why = "the inversion of the fracture model overshoots at so sharp a front" });
    public static readonly Guard NetPower = Catalogue.Add(GeophiresFindings.NetPower with { Lever = V1Parameters.Flow });
    public static readonly Guard HeatOutput = Catalogue.Add(GeophiresFindings.HeatOutput with { Lever = V1Parameters.Flow });

    private static Guard Fitted(string quantity, string unit, FittedRange range, string correlation) =>
        Catalogue.Add(range.ToGuard(quantity, unit, correlation));
}
