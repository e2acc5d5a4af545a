using Geotherm.Model.DistrictHeating;
using Geotherm.Model.Geophires;
using Geotherm.Model.GeophiresV1;
using Geotherm.Model.Getem;

namespace Geotherm.Model;

/// <summary>A catalogue of parameters and outputs, and a pure function from one to the other.</summary>
public abstract class GeothermalModel
{
    /// <summary>The key of the switch that mends a model's known mistakes, where it has any.</summary>
    internal const string CorrectionsKey = "corrections";

    private readonly Dictionary<string, Parameter> _parametersByName = new(StringComparer.OrdinalIgnoreCase);

    private protected GeothermalModel(string name, Catalogue catalogue)
    {
        Name = name;
        Catalogue = catalogue;
        foreach (var parameter in catalogue.Parameters)
        {
            _parametersByName.Add(parameter.Key, parameter);
            _parametersByName[parameter.Name] = parameter;
            foreach (string alias in parameter.Aliases)
            {
                _parametersByName.Add(alias, parameter);
            }
        }
    }

    /// <summary>The names of the built-in models.</summary>
    public static IReadOnlyList<string> Names { get; } = ["geophires", "geophires-v1", "getem", "district-heating"];

    /// <summary>The name that <c>--model</c> and study files use.</summary>
    public string Name { get; }

    /// <summary>Every input.</summary>
    public IReadOnlyList<Parameter> Parameters => Catalogue.Parameters;

    /// <summary>Every output, the levelized costs first.</summary>
    public IReadOnlyList<Output> Outputs => Catalogue.Outputs;

    internal Catalogue Catalogue { get; }

    /// <summary>What a developer may choose, with usual limits. An optimizer takes those that act in the case.</summary>
    internal abstract IReadOnlyList<DesignRange> DesignRanges { get; }

    /// <summary>The built-in model of that name, in any letter case, or null.</summary>
    public static GeothermalModel? Find(string name) => name.ToLowerInvariant() switch
    {
        "geophires" => GeophiresModel.Instance,
        "getem" => GetemModel.Instance,
        "geophires-v1" => V1Model.Instance,
        "district-heating" => DistrictModel.Instance,
        _ => null,
    };

    /// <summary>The parameter with that key, name or alias, in any letter case, or null.</summary>
    public Parameter? FindParameter(string name) => _parametersByName.GetValueOrDefault(name);

    /// <summary>The output with that key, name or GEOPHIRES-X report label, in any letter case, or null.</summary>
    public Output? FindOutput(string name) => Catalogue.Outputs.Find(output =>
        name.Equals(output.Key, StringComparison.OrdinalIgnoreCase)
        || (output.PartOf is null && name.Equals(output.Name, StringComparison.OrdinalIgnoreCase))
        || output.Aliases.Contains(name, StringComparer.OrdinalIgnoreCase));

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

    /// <summary>A sentence on why this case does not read a parameter, where the parameter's own words would mislead.</summary>
    internal virtual string? WhyIdle(Parameter parameter, InputSet inputs) => null;

    /// <summary>What someone who optimizes this output of this case should know, if anything.</summary>
    internal virtual string? CautionAsObjective(Output output, InputSet inputs) => null;

    /// <summary>Why this case lacks the trade-off that would hold back a design variable, if it does.</summary>
    internal virtual string? WhyUnopposed(Parameter variable, InputSet inputs) => null;

    private protected abstract Evaluator NewEvaluator(InputSet inputs);
}

/// <summary>A design variable and its usual limits.</summary>
/// <param name="Parameter">What is chosen.</param>
/// <param name="Low">The usual lower limit.</param>
/// <param name="High">The usual upper limit.</param>
/// <param name="Unpriced">Why the model favours the upper limit at no cost, if it does.</param>
internal sealed record DesignRange(Parameter Parameter, double Low, double High, string? Unpriced = null)
{
    /// <summary>It is a matter of design only in a case that reads this parameter.</summary>
    public Parameter Needs { get; init; } = Parameter;
}
