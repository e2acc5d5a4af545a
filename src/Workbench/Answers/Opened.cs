using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Studies;
using Geotherm.Workbench.Drafts;

namespace Geotherm.Workbench.Answers;

/// <summary>A study that has been opened, with all that the page needs to build its form.</summary>
internal sealed record Opened(Draft Draft, IReadOnlyList<Field> Fields, IReadOnlyList<Message> Warnings, bool HasPricedChanges)
{
    public static Opened Of(Study study) => new(
        Draft.Of(study), [.. study.Model.Parameters.Select(parameter => Field.Of(parameter, study.Model))],
        Message.AllOf(study.Diagnostics), study.Model.HasPricedChanges);
}

/// <summary>A parameter of the catalogue.</summary>
internal sealed record Field(
    string Key, string Name, string Group, ParameterKind Kind, string Unit, double Min, double Max, double? Default,
    string Meaning)
{
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public IEnumerable<string> Options { get; init; } = [];

    public string UsedOnly { get; init; } = "";

    public bool IsEditable { get; init; }

    /// <summary>The usual limits of a design variable.</summary>
    public double[]? Usual { get; init; }

    public static Field Of(Parameter of, GeothermalModel model) =>
        new(of.Key, of.Name, of.Group, of.Kind, Readable.Unit(of.Unit), of.Min, of.Max, of.Default, of.Meaning)
        {
            Aliases = of.Aliases,
            Options = of.Choices.Select(choice => choice.Key),
            UsedOnly = of.UsedOnly,
            IsEditable = Confinement.IsSelfContained(of),
            Usual = model.DesignRanges.FirstOrDefault(range => range.Parameter == of) is { } usual
                ? [usual.Low, usual.High] : null,
        };
}
