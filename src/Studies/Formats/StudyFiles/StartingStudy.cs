using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// A commented study of a model's default case, or of its <see cref="StartingProject"/>. The catalogue and a tornado decide
/// what it holds.
/// </summary>
internal sealed class StartingStudy
{
    private const int RankedInputs = 10, DrawnInputs = 3, SpreadPercent = 10;

    private readonly StartingProject? _project;
    private readonly CaseResult _start;
    private readonly Output _cost;
    private readonly IReadOnlyList<DesignVariable> _design;

    /// <summary>The inputs that move the cost, from the widest swing.</summary>
    private readonly List<Parameter> _ranked;

    private StartingStudy(GeothermalModel model)
    {
        _project = StartingProject.Of(model);
        var inputs = new InputSet(model);
        foreach (var (key, value) in _project?.Inputs ?? [])
        {
            inputs[model.FindParameter(key)!] = value;
        }

        var basis = new Basis(new Case(inputs).Priced(), [], UncertainInputs.None, () => new());
        var request = new TornadoRequest { StepsPercent = [-SpreadPercent, SpreadPercent] };
        var tornado = (TornadoResult)request.Prepare(basis, new Diagnostics()).Run(new RunOptions());
        (_start, _cost) = (tornado.Base, tornado.Outputs[0]);
        _design = _project?.Design
            .Select(range => new DesignVariable(model.FindParameter(range.Key)!, range.Low, range.High)).ToList()
            ?? DesignVariable.DefaultsFor(_start);
        _ranked = [.. tornado.Rows.OrderByDescending(row => row.Swing(0)).Select(row => row.Inputs[0].Parameter)];
    }

    private static string[] Priced => [$"{PricedText.Key} = true  # the inputs below keep their cost, and every change pays"];

    private GeothermalModel Model => _start.Model;

    public static string Write(GeothermalModel model) => string.Join('\n', new StartingStudy(model).Lines());

    private string[] Lines() =>
    [
        $"# A starting study. Its inputs are {(_project is { Inputs.Count: > 0 } ? "made up, or " : "")}the defaults of the "
            + $"{Model.Name} model, and describe no real site.",
        "# \"geotherm run FILE\" runs every analysis below.",
        $"# \"geotherm params --model {Model.Name}\" lists all inputs and outputs.",
        $"format = {StudyFiles.Format}",
        $"model = {StudyWriter.Quote(Model.Name)}",
        .. _start.IsPriced ? Priced : [],
        "",
        "[inputs]",
        $"# Those that move the {_cost.Name} most come first.",
        "# A bare number is in the unit shown after the limits. Text such as \"9843 ft\" is converted.",
        .. _ranked.Take(RankedInputs).Union(_design.Select(variable => variable.Parameter))
            .Union(Model.Parameters.Where(parameter => parameter.IsNumeric && IsGiven(parameter))).SelectMany(Input),
        .. Model.Parameters.Where(IsMainOption).SelectMany(Option),
        "",
        "[design]",
        "# What the developer may choose, as [low, high].",
        .. _design.SelectMany(Range),
        "",
        "[uncertain]",
        $"# What nature and markets choose. These spreads of {SpreadPercent}% are MADE UP: put in what you know of your site.",
        "# The form is triangular(low, likeliest, high). There are also uniform(low, high), normal(mean, sd) and others.",
        .. _ranked.Where(CanBeUncertain).Take(DrawnInputs).Select(Spread),
        "",
        "[optimize]",
        $"minimize = \"{_cost.Key}\"  # {_cost.Unit}; \"p90({_cost.Key})\" designs for a bad outcome",
        Constraint(),
        "",
        "[tornado]  # moves one input at a time",
        "at = \"optimum\"",
        "",
        "[montecarlo]  # draws the uncertain inputs",
        "at = \"optimum\"",
        "samples = 10_000",
        "",
        "# [sobol]  # shares out the variance among the uncertain inputs",
        "",
    ];

    private string[] Input(Parameter parameter) =>
    [
        "",
        $"# {parameter.Name}. {parameter.Meaning}",
        $"{parameter.Key} = {Figures.Exact(_start.ValueOf(parameter)!.Value)}  # {Figures.Exact(parameter.Min)} to "
            + Figures.WithUnit(Figures.Exact(parameter.Max), parameter.Unit),
    ];

    private bool IsGiven(Parameter parameter) => _start.Inputs[parameter] is not null;

    private bool IsMainOption(Parameter parameter) =>
        parameter.Kind == ParameterKind.Choice && _start.Uses(parameter)
        && (IsGiven(parameter) || Model.Parameters.Any(other => other.DecidedBy == parameter));

    private string[] Option(Parameter parameter) =>
    [
        "",
        $"# {parameter.Name}. {parameter.Meaning}",
        .. parameter.Choices.Chunk(4).Select(choices => $"#   {string.Join(", ", choices.Select(choice => choice.Key))}"),
        (IsGiven(parameter) ? "" : "# ")
            + $"{parameter.Key} = {StudyWriter.Quote(parameter.ChoiceOf(_start.ValueOf(parameter)!.Value)!.Key)}",
    ];

    // A search would only run an unpriced variable to its limit.
    private string[] Range(DesignVariable variable)
    {
        var parameter = variable.Parameter;
        string line = $"{parameter.Key} = [{Figures.Exact(variable.Low)}, {Figures.Exact(variable.High)}]{UnitOf(parameter)}";
        return Model.UsualRange(parameter, _start.Inputs)?.Unpriced is { } reason
            ? [$"# Left out, since {reason}:", $"# {line}"]
            : [line];
    }

    private bool CanBeUncertain(Parameter parameter) =>
        parameter.Kind == ParameterKind.Number && _design.All(variable => variable.Parameter != parameter);

    private string Spread(Parameter parameter)
    {
        double value = _start.ValueOf(parameter)!.Value, reach = Math.Abs(value) * SpreadPercent / 100;
        double[] corners = [Math.Max(parameter.Min, value - reach), value, Math.Min(parameter.Max, value + reach)];
        return $"{parameter.Key} = \"triangular({string.Join(", ", corners.Select(Figures.Exact))})\"{UnitOf(parameter)}";
    }

    // Some reservoir models do not cool faster with more flow, so a free search would mine heat that is not there.
    private string Constraint() => _start.Outputs.ContainsKey("heat_mined")
        ? "subject_to = [\"heat_mined <= 100 %\"]  # of the reservoir's heat. Any output can be limited"
        : $"# subject_to = [\"capital_cost <= {Figures.Exact(Math.Ceiling(_start.Outputs["capital_cost"]))} M$\"]";

    private static string UnitOf(Parameter parameter) => parameter.Unit.Length > 0 ? $"  # {parameter.Unit}" : "";
}
