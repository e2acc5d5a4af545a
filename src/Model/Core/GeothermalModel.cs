using Geotherm.Model.DistrictHeating;
using Geotherm.Model.Geophires;
using Geotherm.Model.GeophiresV1;
using Geotherm.Model.Getem;

namespace Geotherm.Model;

/// <summary>
/// A catalogue of parameters and outputs, and a pure function from one to the other. <see cref="Find"/> gives a built-in model,
/// and <see cref="Model.Catalogue.ToModel(string, ModelFunction)"/> makes one of your own.
/// </summary>
public abstract class GeothermalModel
{
    /// <summary>The key of the switch that mends a model's known mistakes, where it has any.</summary>
    internal const string CorrectionsKey = "corrections";

    // Each is made when it is first asked for, so that a run pays for no model but its own.
    private static readonly BuiltIn[] BuiltIns =
    [
        new(GeophiresModel.ModelName, () => GeophiresModel.Instance),
        new(V1Model.ModelName, () => V1Model.Instance),
        new(GetemModel.ModelName, () => GetemModel.Instance),
        new(DistrictModel.ModelName, () => DistrictModel.Instance),
    ];

    private readonly Dictionary<string, Parameter> _parametersByName = new(StringComparer.OrdinalIgnoreCase);

    private protected GeothermalModel(string name, Catalogue catalogue)
    {
        Name = name;
        Catalogue = catalogue.Close();
        foreach (var parameter in catalogue.Parameters)
        {
            if (FindParameter(parameter.Key) is { YieldsItsKey: true })
            {
                _parametersByName.Remove(parameter.Key);
            }

            _parametersByName.Add(parameter.Key, parameter);
            _parametersByName[parameter.Name] = parameter;
            foreach (string alias in parameter.Aliases)
            {
                _parametersByName.Add(alias, parameter);
            }
        }
    }

    /// <summary>The names of the built-in models.</summary>
    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(BuiltIns, model => model.Name);

    /// <summary>The name that <c>--model</c> and study files use.</summary>
    public string Name { get; }

    /// <summary>Every input.</summary>
    public IReadOnlyList<Parameter> Parameters => Catalogue.Parameters;

    /// <summary>Every output. A built-in model lists its main levelized costs first.</summary>
    public IReadOnlyList<Output> Outputs => Catalogue.Outputs;

    /// <summary>Every time series. A case has those that suit its kind.</summary>
    public IReadOnlyList<SeriesOutput> Series => Catalogue.SeriesOutputs;

    /// <summary>Every range in which the model can be trusted.</summary>
    public IReadOnlyList<Guard> Guards => Catalogue.Guards;

    /// <summary>What a developer may choose, with usual limits. An optimizer takes those that act in the case.</summary>
    public abstract IReadOnlyList<DesignRange> DesignRanges { get; }

    /// <summary>Whether it has prices and limits for the changes that it otherwise gives away, for a priced run.</summary>
    public virtual bool HasPricedChanges => false;

    internal Catalogue Catalogue { get; }

    /// <summary>The few outputs by which two designs are compared.</summary>
    internal virtual IEnumerable<Output> Headlines => HeadlineKeys.Select(FindOutput).OfType<Output>();

    // A key means the same in every built-in model.
    private static string[] HeadlineKeys =>
    [
        "lcoe", "lcoh", "lcoc", "corrected_lcoh", "net_power", "heat_output", "cooling_output", "geothermal_share",
        "pumping_power", "production_temperature", "stimulated_length", "redrillings", "capital_cost", "om_cost", "npv",
    ];

    /// <summary>The built-in model of that name, in any letter case, or null.</summary>
    public static GeothermalModel? Find(string name) =>
        Array.Find(BuiltIns, model => name.Equals(model.Name, StringComparison.OrdinalIgnoreCase))?.Instance();

    /// <summary>The parameter with that key, name or alias, in any letter case, or null.</summary>
    public Parameter? FindParameter(string name) => _parametersByName.GetValueOrDefault(name);

    /// <summary>The output with that key, name or GEOPHIRES-X report label, in any letter case, or null.</summary>
    public Output? FindOutput(string name) => Catalogue.Outputs.Find(output =>
        name.Equals(output.Key, StringComparison.OrdinalIgnoreCase)
        || (output.PartOf is null && name.Equals(output.Name, StringComparison.OrdinalIgnoreCase))
        || output.Aliases.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The time series with that key, in any letter case, or null.</summary>
    public SeriesOutput? FindSeries(string key) =>
        Catalogue.SeriesOutputs.Find(series => series.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The levelized cost of the case's main product.</summary>
    public abstract Output LevelizedCostOf(InputSet inputs);

    /// <summary>An evaluator that starts from a copy of these inputs.</summary>
    public Evaluator CreateEvaluator(InputSet inputs) => inputs.Model == this
        ? NewEvaluator(inputs)
        : throw new ArgumentException($"The inputs are for {inputs.Model.Name}, not {Name}.", nameof(inputs));

    /// <summary>The design variables of this kind of case, where they are not the model's usual ones.</summary>
    internal virtual IReadOnlyList<DesignRange> DesignRangesFor(InputSet inputs) => DesignRanges;

    internal DesignRange? UsualRange(Parameter parameter, InputSet inputs) =>
        DesignRangesFor(inputs).Concat(DesignRanges).FirstOrDefault(range => range.Parameter == parameter);

    /// <summary>
    /// The evaluations that a search of this case gets unless told otherwise, if it is too costly for the usual.
    /// </summary>
    internal virtual long? SearchBudgetFor(InputSet inputs) => null;

    /// <summary>Whether an evaluation of this case takes about a millisecond or more.</summary>
    internal virtual bool IsCostly(InputSet inputs) => false;

    /// <summary>A sentence on why this case does not read a parameter, where the parameter's own words would mislead.</summary>
    internal virtual string? WhyIdle(Parameter parameter, InputSet inputs) => null;

    /// <summary>What someone who optimizes this output of this case should know, if anything.</summary>
    internal virtual string? CautionAsObjective(Output output, InputSet inputs) => null;

    /// <summary>Why this case lacks the trade-off that would hold back a design variable, if it does.</summary>
    internal virtual string? WhyUnopposed(Parameter variable, InputSet inputs) => null;

    /// <summary>The options of a choice that work beyond one side of a guard, where the case's own option does not.</summary>
    internal virtual (Parameter Choice, double[] Options)? OptionsBeyond(Guard guard, bool isUpper, InputSet inputs) => null;

    private protected abstract Evaluator NewEvaluator(InputSet inputs);

    private sealed record BuiltIn(string Name, Func<GeothermalModel> Instance);
}
