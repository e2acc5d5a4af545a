using Geotherm.Model.Costs;
using Geotherm.Model.Wells;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Pricing;

/// <summary>
/// What has been built, and what can be sold: one model's inputs and guards for these limits. One that the user gives holds as
/// given, in any run. In a priced run the others have defaults, which are stretched to hold the case as given.
/// </summary>
internal sealed class DesignLimits
{
    /// <summary>The commonest flow at Nevada's binary plants, and the top of the usual at flash plants (Mines 2016, B).</summary>
    public const double PumpedKgS = 140, UnpumpedKgS = 110;

    /// <summary>
    /// A limit that holds the case is wider by this share, or rounding would judge a quantity that never moves.
    /// </summary>
    public const double Rounding = 1e-12;

    public const string Group = "design limits";

    /// <summary>The longest laterals that have been stimulated, at Cape Station.</summary>
    private const double LongestLateralM = 2300;

    private const string OrOwn = "or the case's own if more";

    private readonly Output _stimulatedLength;
    private readonly Guard _flow, _length, _market, _injection, _wellLength;
    private readonly (Guard Narrow, Guard Wide) _producer, _injector;

    /// <param name="catalogue">Takes the declarations.</param>
    /// <param name="flow">The model's flow per well.</param>
    /// <param name="fractureGradient">Its input for the site's fracture gradient.</param>
    public DesignLimits(Catalogue catalogue, Parameter flow, Parameter fractureGradient)
    {
        MaxFlow = catalogue.Add(Group, Number(
            "max_flow", "Maximum Flow per Well", "kg/s", byDefault: null, limits: new(1, 500),
            "The most that a search lets one well produce. In a priced run, by default 140 if pumped and 110 if not"));
        var maxLength = catalogue.Add(
            Group,
            Number("max_stimulated_length", "Maximum Stimulated Length", "m", byDefault: null, limits: new(1, 100_000),
                "The longest stretch of a well that a search lets the fractures take up. In a priced run, by default 2300"),
            new("where fractures act"));
        HeatMarket = catalogue.Add(
            Group,
            Number("heat_market", "Heat Market", "MW", byDefault: null, limits: new(0.001, 100_000),
                "The mean heat or cooling that can be sold. In a priced run, by default what the case as given sells"),
            new("when heat or cooling is sold, and not to a district with a demand of its own"));
        _stimulatedLength = catalogue.Output("stimulated_length", "Stimulated length of a well", "m", Detail.AllOutputs);

        _flow = catalogue.Add(Settable(MaxFlow, "the flow per production well", flow,
            $"by default {PumpedKgS} kg/s pumped and {UnpumpedKgS} unpumped, as in Nevada, {OrOwn}"));
        _length = catalogue.Add(Settable(maxLength, "the stimulated length of a well", lever: null,
            $"by default {LongestLateralM} m, the longest laterals built, {OrOwn}"));
        _market = catalogue.Add(Settable(HeatMarket, "the mean heat or cooling sold", lever: null,
            "by default what the case as given sells"));
        _injection = catalogue.Add(Settable(fractureGradient, "the injection pressure over depth", flow,
            $"by default {FractureGradient.UsualKPaPerM} kPa/m, which fractures the rock at Utah FORGE, {OrOwn}"));
        _wellLength = catalogue.Add(AtMost("the length of a well with its stimulated part", "m",
            $"the well cost curves are fitted up to {WellCostCurves.RangeM.High} m, {OrOwn}"));
        (_producer, _injector) = (Bore(catalogue, "a production"), Bore(catalogue, "an injection"));
    }

    public Parameter MaxFlow { get; }

    public Parameter HeatMarket { get; }

    public static Guard AtMost(string quantity, string unit, string why) =>
        new(quantity, unit, double.NegativeInfinity, 0, why) { IsRelative = true };

    /// <summary>Whether there is any limit on flow, length or heat to check.</summary>
    public bool Apply(InputReader inputs) => inputs.Departure is not null || inputs.HasAny(MaxFlow, HeatMarket);

    public void CheckFlow(InputReader inputs, Outcome outcome, double flowKgS, bool isPumped) =>
        Check(inputs, outcome, _flow, Fact.FlowPerWell, flowKgS, isPumped ? PumpedKgS : UnpumpedKgS);

    /// <summary>Sets the output, and checks it where there are fractures.</summary>
    public void ReportLength(InputReader inputs, Outcome outcome, in FieldLayout field)
    {
        outcome.Set(_stimulatedLength, field.StimulatedM);
        if (field.IsFractured)
        {
            Check(inputs, outcome, _length, Fact.StimulatedLength, field.StimulatedM, LongestLateralM);
        }
    }

    public void CheckInjection(InputReader inputs, Outcome outcome, double gradientKPaPerM) =>
        Check(inputs, outcome, _injection, Fact.InjectionGradient, gradientKPaPerM, FractureGradient.UsualKPaPerM);

    /// <summary>The heat is NaN where none is sold.</summary>
    public void CheckMarket(InputReader inputs, Outcome outcome, double soldMw)
    {
        // A case as given that has no heat to sell says nothing of the market.
        if (soldMw > 0)
        {
            Check(inputs, outcome, _market, Fact.HeatSold, soldMw, usual: 0);
        }
    }

    /// <summary>Keeps the wells where their price is known.</summary>
    public void CheckWells(
        Departure departure, Outcome outcome, BorePair pair, double longestM, double producerIn, double? injectorIn)
    {
        outcome.CheckAgainst(
            _wellLength, longestM, Stretched(WellCostCurves.RangeM.High, departure.Own(Fact.LongestWell, longestM)));
        CheckBore(outcome, _producer, pair, producerIn, departure.Own(Fact.ProducerBore, producerIn));
        if (injectorIn is double diameterIn)
        {
            CheckBore(outcome, _injector, pair, diameterIn, departure.Own(Fact.InjectorBore, diameterIn));
        }
    }

    private static void Check(InputReader inputs, Outcome outcome, Guard guard, Fact fact, double value, double usual)
    {
        if (inputs.Departure is not null || inputs.Has(guard.SetBy!))
        {
            double stretched = Stretched(usual, inputs.Departure?.Own(fact, value) ?? 0);
            outcome.CheckAgainst(guard, value, inputs.Or(guard.SetBy!, stretched));
        }
    }

    private static double Stretched(double usual, double own) => Math.Max(usual, own * (1 + Rounding));

    private static void CheckBore(Outcome outcome, (Guard Narrow, Guard Wide) guards, BorePair pair, double inches, double ownIn)
    {
        outcome.CheckAgainst(guards.Narrow, inches, Math.Min(pair.RangeIn.Low, ownIn));
        outcome.CheckAgainst(guards.Wide, inches, Math.Max(pair.RangeIn.High, ownIn));
    }

    private static Guard Settable(Parameter setBy, string quantity, Parameter? lever, string why) =>
        AtMost(quantity, setBy.Unit, $"{setBy.Key} sets it, {why}") with { SetBy = setBy, IsHole = true, Lever = lever };

    private static (Guard Narrow, Guard Wide) Bore(Catalogue catalogue, string well)
    {
        string quantity = $"the diameter of {well} well";
        const string Why = "the range of bores that the well cost curves price, stretched to hold the case's own";
        var narrow = new Guard(quantity, "in", 0, double.PositiveInfinity, Why);
        return (
            catalogue.Add(narrow with { IsRelative = true }),
            catalogue.Add(AtMost(quantity, "in", Why)));
    }
}
