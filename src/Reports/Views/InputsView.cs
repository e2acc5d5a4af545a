using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Execution;

namespace Geotherm.Reports.Views;

/// <summary>What a result was computed from.</summary>
internal static class InputsView
{
    public static string OriginOf(Case start) =>
        $"Geotherm {Release.Version}, model {start.Model.Name}, seed {start.Context.Seed}.";

    /// <summary>What heads the analyses of one study: the first of their answers, and the inputs that they share.</summary>
    public static Report Overview(Case start, Report first) =>
        new(start.Context.Title, first.Answer) { Inputs = first.Inputs, Origin = first.Origin };

    /// <summary>The inputs that were given, and then those that the model took from its defaults.</summary>
    public static Table Of(CaseResult start) =>
        new(
            "inputs",
            "Inputs of the base case",
            ["input", "name", "value", "unit", "source"],
            start
                .Model.Parameters.Where(parameter => start.Inputs.IsGiven(parameter) || start.Uses(parameter))
                .OrderBy(parameter => !start.Inputs.IsGiven(parameter))
                .Select(parameter =>
                    (Cell[])
                        [parameter.Key, parameter.Name, ValueOf(start, parameter), parameter.Unit, SourceOf(start, parameter)]));

    private static Cell ValueOf(CaseResult start, Parameter parameter) => start.Inputs.TableOf(parameter) switch
    {
        { Path: { } path } => Path.GetFileName(path),
        { Columns: [{ Length: > 4 } values] } => $"{values.Length} values",
        { Columns: [var values] } => string.Join(", ", values.Select(Readable.Number)),
        _ => Wording.CellOf(parameter, start.UsedValue(parameter) ?? start.ValueOf(parameter)),
    };

    private static string SourceOf(CaseResult start, Parameter parameter)
    {
        if (start.Case.IsTied(parameter))
        {
            return "tied";
        }

        if (!start.Inputs.IsGiven(parameter))
        {
            return start.ValueOf(parameter) == parameter.Default ? "default" : "derived";
        }

        // Without a result the model stopped early, so what it left unread may well matter.
        string given = start.Case.OriginOf(parameter) is { } at
            ? $"given in {at with { Source = Path.GetFileName(at.Source) }}"
            : "given";
        return (start.Inputs[parameter], start.UsedValue(parameter)) switch
        {
            (double value, double used) when value != used => $"derived; {Readable.Number(value)} was {given}",
            (not null, null) when start.Status == Status.Ok && !start.Uses(parameter) => $"{given}, but not used",
            _ => given,
        };
    }
}
