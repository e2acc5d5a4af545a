using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

[Flags]
internal enum WellKinds
{
    None = 0,
    Injection = 1,
    Production = 2,
}

/// <summary>The resource, the plant type and the year, from which GETEM derives its other defaults.</summary>
internal sealed class Scenario(InputReader inputs, Outcome outcome)
{
    public const double SurfaceC = 11.6;

    public InputReader Inputs => inputs;

    public Outcome Outcome => outcome;

    public PriceIndexes Prices { get; } = new();

    public bool IsEgs { get; private set; }

    public bool IsFlash { get; private set; }

    public double ResourceC { get; private set; }

    public double DepthM { get; private set; }

    public int Year { get; private set; }

    public double FlowPerWellKgS { get; private set; }

    public double InjectorFlowKgS { get; private set; }

    public WellKinds Stimulated { get; private set; }

    /// <summary>The design sales; NaN where the well count sizes the project.</summary>
    public double SalesKw { get; private set; }

    public double GradientCPerM => (ResourceC - SurfaceC) / DepthM;

    /// <summary>False after an input error.</summary>
    public bool Read()
    {
        IsEgs = inputs[P.Resource] == 2;
        ResourceC = inputs[P.Temperature];
        DepthM = 1000 * inputs[P.Depth];
        IsFlash = inputs.Or(P.Plant, ResourceC > 200 || (ResourceC == 200 && !IsEgs) ? 2 : 1) == 2;
        FlowPerWellKgS = inputs.Or(P.Flow, IsEgs ? 40 : IsFlash ? 80 : 110);
        InjectorFlowKgS = FlowPerWellKgS / inputs.Or(P.FlowRatio, IsEgs ? 0.5 : 0.75);
        Stimulated = (WellKinds)inputs.Or(P.Stimulated, (int)(IsEgs ? WellKinds.Injection : WellKinds.None));
        SalesKw = inputs.Has(P.ProductionWells) ? double.NaN : 1000 * inputs.Or(P.PowerSales, DefaultSalesMw());
        Year = inputs.Whole(P.CostYear);
        Prices.Select(Year, inputs.Table(P.PriceIndexFile));

        if (Prices.Missing > 0)
        {
            outcome.Refuse(F.NoPriceIndexes, Prices.Missing, Year);
        }

        if (inputs.Has(P.ProductionWells) && inputs.Has(P.PowerSales))
        {
            outcome.Refuse(F.SalesAndWells);
        }

        if (inputs.Has(P.PlantOmShare) != inputs.Has(P.FieldOmShare))
        {
            outcome.Refuse(F.HalfOfOm);
        }

        outcome.Check(IsFlash ? F.FlashTemperature : F.BinaryTemperature, ResourceC);
        return outcome.Verdict is null;
    }

    /// <summary>A cost as given, or its default of 2012 moved to the cost year; in the parameter's unit.</summary>
    public double Cost(Parameter parameter, double in2012, PriceCategory category) =>
        inputs.Or(parameter, in2012 * Prices.Since2012(category));

    /// <summary>The produced flow of a project whose water yields these sales.</summary>
    public double TotalFlowKgS(double salesKjPerKg) =>
        double.IsNaN(SalesKw) ? inputs[P.ProductionWells] * FlowPerWellKgS : SalesKw / salesKjPerKg;

    /// <summary>The resource that exploration found, in plants of this size.</summary>
    public double PotentialInPlants(double plantKw) => inputs.Or(P.Potential, (2 * plantKw / 1000) + 1) / (plantKw / 1000);

    private double DefaultSalesMw() => (IsFlash, ResourceC) switch
    {
        (true, < 250) => IsEgs ? 25 : 30,
        (true, _) => IsEgs ? 30 : 40,
        (false, < 140) => 10,
        (false, < 175) => 15,
        _ => IsEgs ? 25 : 30,
    };
}
