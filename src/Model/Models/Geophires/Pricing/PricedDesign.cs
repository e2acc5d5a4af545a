using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>
/// The default variables of a priced search: the usual ones with wider ranges, some of them held, and a few more.
/// </summary>
internal static class PricedDesign
{
    private const string GivenProfile = "the temperature profile is given for this depth and flow";
    private const string NeverCools = "the cylindrical reservoir does not cool faster with more flow";

    public static IReadOnlyList<DesignRange> For(InputSet inputs, CaseKind kind, IReadOnlyList<DesignRange> usual)
    {
        var ranges = new PricedRanges(inputs, PricedEntries.Limits);
        IEnumerable<DesignRange> added = kind switch
        {
            CaseKind.SingleLoop => [ranges.Diameter(GeophiresParameters.ProductionDiameter)],
            CaseKind.SlenderBody or CaseKind.Multilateral =>
                [ranges.Diameter(GeophiresParameters.ProductionDiameter), ranges.Diameter(GeophiresParameters.InjectionDiameter)],
            CaseKind.OpenLoop when MissingTradeOffs.FollowsProfile(inputs) =>
                [ranges.Depth(GeophiresParameters.Depth).HeldBecause(GivenProfile)],
            CaseKind.OpenLoop when !MissingTradeOffs.HasPrescribedCooling(inputs) =>
                [ranges.Fractures(GeophiresParameters.FracturesPerWell, wells: 1)],
            _ => [],
        };
        return [.. usual.Select(range => Priced(range, inputs, kind, ranges)), .. added];
    }

    private static DesignRange Priced(DesignRange range, InputSet inputs, CaseKind kind, PricedRanges ranges)
    {
        var input = range.Parameter;
        bool isOpenFlow = kind == CaseKind.OpenLoop && input == GeophiresParameters.Flow;
        double producers = inputs[GeophiresParameters.Doublets] ?? inputs[GeophiresParameters.ProductionWells]
            ?? GeophiresParameters.ProductionWells.DefaultOrNaN;
        return input switch
        {
            _ when input == GeophiresParameters.InjectionTemperature => range.HeldBecause(PricedRanges.SetByOutlet),
            _ when input == GeophiresParameters.FractureHeight || input == GeophiresParameters.FractureArea =>
                range.HeldBecause(PricedRanges.SetByRock),
            _ when isOpenFlow && MissingTradeOffs.FollowsProfile(inputs) => range.HeldBecause(GivenProfile),
            _ when isOpenFlow && MissingTradeOffs.NeverCools(inputs) => range.HeldBecause(NeverCools),
            _ when input == GeophiresParameters.Flow => ranges.Flow(input),
            _ when input == GeophiresParameters.Depth || input == CylinderEntries.InputDepth => ranges.Depth(input),
            _ when input == GeophiresParameters.MaxDrawdown => PricedRanges.Drawdown(input, GeophiresOutputs.Redrillings),
            _ when input == GeophiresParameters.FractureCount => ranges.Fractures(input, producers),
            _ when input == GeophiresParameters.FractureSeparation => ranges.Separation(input),
            _ when input == GeophiresParameters.ProductionDiameter || input == GeophiresParameters.InjectionDiameter =>
                ranges.Diameter(input),
            _ => ranges.Around(input, range.Low, range.High),
        };
    }
}
