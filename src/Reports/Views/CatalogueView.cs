using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies.Problems;

namespace Geotherm.Reports.Views;

/// <summary>A model's parameters and outputs, or those that mention a word.</summary>
internal sealed class CatalogueView(GeothermalModel model, string word)
{
    private readonly List<Parameter> _parameters = [.. model.Parameters.Where(parameter =>
        Mentions(word, [parameter.Key, parameter.Name, parameter.Group, parameter.Meaning, .. parameter.Aliases]))];

    private readonly List<Model.Output> _outputs =
    [
        .. model.Outputs.Where(output => Mentions(word, [output.Key, output.Name, .. output.Aliases])),
    ];

    public bool IsEmpty => _parameters.Count + _outputs.Count == 0;

    public Report ToReport()
    {
        var groups = _parameters
            .GroupBy(parameter => parameter.Group)
            .Select(group => new Table(
                group.Key,
                $"Inputs: {group.Key}",
                ["key", "name", "unit", "default", "limits", "meaning"],
                group.Select(parameter =>
                    (Cell[])
                        [
                            parameter.Key,
                            parameter.Name,
                            parameter.Unit,
                            DefaultOf(parameter),
                            LimitsOf(parameter),
                            MeaningOf(parameter),
                        ])));
        var outputs = new Table(
            "outputs",
            "Outputs",
            ["key", "unit", "meaning"],
            _outputs.Select(output =>
                (Cell[])
                    [
                        output.Key,
                        output.Unit,
                        output.PartOf is null
                            ? output.Name
                            : $"Part of the {output.PartOf.Name}: {Wording.InSentence(output.Name)}",
                    ]));
        return new Report(
            $"The {model.Name} model",
            $"{_parameters.Count} input{(_parameters.Count == 1 ? "" : "s")} and "
                + $"{_outputs.Count} output{(_outputs.Count == 1 ? "" : "s")}{(word.Length > 0 ? $" mention \"{word}\"" : "")}.")
        {
            Tables = _outputs.Count > 0 ? [.. groups, outputs] : [.. groups],
        };
    }

    public string ToJson() => JsonObject.Line("params", Status.Ok, null, [], Remedy.LibraryTerms, json =>
    {
        json.Text("model", model.Name);
        json.Objects("parameters", _parameters, parameter =>
        {
            json.Text("key", json.Named(parameter.Key, parameter.Unit));
            json.Text("name", parameter.Name);
            json.Texts("aliases", parameter.Aliases);
            json.Text("group", parameter.Group);
            json.Text("kind", parameter.Kind.ToString().ToLowerInvariant());
            json.Text("unit", parameter.Unit);
            json.Number("default", parameter.Default);
            json.Number("min", parameter.Kind == ParameterKind.File ? null : parameter.Min);
            json.Number("max", parameter.Kind == ParameterKind.File ? null : parameter.Max);
            json.Objects("choices", parameter.Choices, choice =>
            {
                json.Whole("code", choice.Code);
                json.Text("key", choice.Key);
            });
            json.Text("meaning", MeaningOf(parameter));
        });
        json.Objects("outputs", _outputs, output =>
        {
            json.Text("key", json.Named(output));
            json.Text("name", output.Name);
            json.Text("unit", output.Unit);
        });
    });

    private static bool Mentions(string word, string[] texts) =>
        texts.Any(text => text.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static string DefaultOf(Parameter parameter) =>
        parameter.Default is double value ? Wording.CellOf(parameter, value).Text ?? Figures.Exact(value) : "";

    private static string LimitsOf(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Choice => "see meaning",
        ParameterKind.Switch => "true, false",
        ParameterKind.File => "a path",
        _ => $"{Figures.Exact(parameter.Min)} to {Figures.Exact(parameter.Max)}",
    };

    private static string MeaningOf(Parameter parameter) =>
        parameter.Meaning
        + (
            parameter.Choices.Count > 0
                ? $": {string.Join(", ", parameter.Choices.Select(choice => $"{choice.Code} {choice.Key}"))}"
                : "")
        + (parameter.UsedOnly.Length > 0 ? $". Used only {parameter.UsedOnly}" : "");
}
