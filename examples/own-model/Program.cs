using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Sensitivity;
using Geotherm.Studies;

// A made-up doublet for heat. A deeper well is hotter and dearer, and more flow takes more pumping.
var catalogue = new Catalogue();
var depth = catalogue.Number("depth", "Well depth", "km", byDefault: 2, limits: new(0.5, 6));
var flow = catalogue.Number("flow", "Flow", "kg/s", byDefault: 40, limits: new(5, 200));
var gradient = catalogue.Number("gradient", "Gradient", "degC/km", byDefault: 35, limits: new(10, 100));
var lcoh = catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
var heat = catalogue.Output("heat_output", "Heat output", "MW");
var wells = catalogue.CapitalCost("well_cost", "Wells");
var pumping = catalogue.YearlyCost("pumping_cost", "Pumping");
var tooCold = catalogue.Infeasible("the water is colder than the network's return");
var model = catalogue.ToModel("doublet", (inputs, outcome) =>
{
    const double SurfaceC = 10, ReturnC = 45, MegawattsPerKgSK = 0.0042, HoursPerYear = 5000, ChargeRate = 0.08;
    double heatMw = inputs[flow] * MegawattsPerKgSK * (SurfaceC + (inputs[gradient] * inputs[depth]) - ReturnC);
    if (heatMw <= 0)
    {
        outcome.Refuse(tooCold);
    }

    outcome.Set(heat, heatMw);
    outcome.Book(wells, 2 + (0.3 * Math.Pow(inputs[depth], 3)));
    outcome.Book(pumping, 2e-4 * inputs[flow] * inputs[flow]);
    double perYearly = 1e6 / (heatMw * HoursPerYear);
    outcome.Levelize(lcoh, ChargeRate * perYearly, perYearly);
});

var study = StudyBuilder.For(model).Build();
var design =
    new OptimizationRequest { Variables = [DesignVariable.Between(depth, 1.5, 6), DesignVariable.Between(flow, 20, 200)] };
var best = study.Run(design);
var map = study.Run(new SweepRequest { Axes = [SweepAxis.Between(depth, 1.5, 6, 31), SweepAxis.Between(flow, 20, 200, 31)] });
var risk = study.Run(
    new MonteCarloRequest { Uncertain = [new(gradient, Distribution.Normal(35, 3))], AtOptimum = true, Optimization = design });

Console.WriteLine($"{best.Best?.Outputs["lcoh"]:F2} $/MWh at {best.Design["depth"]:F2} km and {best.Design["flow"]:F1} kg/s");
Console.WriteLine($"Nine samples in ten cost under {risk.Statistics[0].Summary?.Quantile(0.9):F2} $/MWh");
Console.WriteLine(ResultWriter.WriteFolder("results/own-model", best, map, risk));
