namespace Geotherm.Model.Tests.Own;

/// <summary>A small model that uses every kind of declaration, through the public members alone.</summary>
internal sealed class Doublet
{
    private readonly SeriesOutput _temperature;
    private readonly Finding _tooCold, _deep;

    public Doublet()
    {
        var catalogue = new Catalogue();
        Depth = catalogue.Number("depth", "Well depth", "km", byDefault: 2, limits: new(0.5, 6));
        Gradient = catalogue.Number("gradient", "Gradient", "degC/km", byDefault: 35, limits: new(10, 100));
        Flow = catalogue.Number("flow", "Flow", "kg/s", byDefault: null, limits: new(5, 150));
        Lifetime = catalogue.Count("lifetime", "Lifetime", "yr", byDefault: 20, limits: new(1, 50));
        Cools = catalogue.Switch("cools", "Cools by 1 degC a year", byDefault: false);
        Rig = catalogue.OneOf("rig", "Rig", byDefault: 1, [new(2, "large"), new(1, "small")]);
        catalogue.DesignVariable(Depth, usually: new(1, 5));
        Heat = catalogue.Output("heat_output", "Average heat", "MW");
        Cost = catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
        Surplus = catalogue.OptionalOutput("surplus", "Heat above 10 MW", "MW");
        _temperature = catalogue.Series("temperature", "Temperature", "degC");
        _tooCold = catalogue.Infeasible("the water is too cold", " ({0} against {1} degC)");
        _deep = catalogue.Caution("a small rig is slow at this depth", " ({0} km)");
        Fitted = catalogue.Guard("the temperature", "degC", limits: new(60, 150), "the exchanger is made for that");
        Model = catalogue.ToModel("doublet", () =>
        {
            double[] years = new double[50], temperatureC = new double[50];
            return (inputs, outcome) => Run(inputs, outcome, years, temperatureC);
        });
    }

    public GeothermalModel Model { get; }

    public Parameter Depth { get; }

    public Parameter Gradient { get; }

    public Parameter Flow { get; }

    public Parameter Lifetime { get; }

    public Parameter Cools { get; }

    public Parameter Rig { get; }

    public Output Cost { get; }

    public Output Heat { get; }

    public Output Surplus { get; }

    public Guard Fitted { get; }

    public Evaluator At(params (Parameter Parameter, double Value)[] changes)
    {
        var inputs = new InputSet(Model) { [Flow] = 50 };
        Array.ForEach(changes, change => inputs[change.Parameter] = change.Value);
        return Model.CreateEvaluator(inputs);
    }

    private void Run(ModelInputs inputs, ModelOutcome outcome, double[] years, double[] temperatureC)
    {
        int life = inputs.Whole(Lifetime);
        double meanC = 0;
        for (int year = 0; year < life; year++)
        {
            (years[year], temperatureC[year]) = (year, 10 + (inputs[Gradient] * inputs[Depth]) - (inputs.IsOn(Cools) ? year : 0));
            outcome.Check(Fitted, temperatureC[year]);
            meanC += temperatureC[year] / life;
        }

        double heatMw = inputs[Flow] * 0.004 * (meanC - 40);
        if (heatMw <= 0)
        {
            outcome.Refuse(_tooCold, meanC, 40, shortfall: (40 - meanC) / 40);
            return;
        }

        if (inputs.Whole(Rig) == 1 && inputs[Depth] > 3)
        {
            outcome.Note(_deep, inputs[Depth]);
        }

        if (heatMw > 10)
        {
            outcome.Set(Surplus, heatMw - 10);
        }

        outcome.Record(_temperature, years.AsSpan(0, life), temperatureC.AsSpan(0, life));
        outcome.Set(Heat, heatMw);
        outcome.Set(Cost, 4e6 * inputs[Depth] / (heatMw * 5000 * life));
    }
}
