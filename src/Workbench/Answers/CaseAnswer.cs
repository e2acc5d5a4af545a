using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Studies;

namespace Geotherm.Workbench.Answers;

/// <summary>All that redraws when a slider moves.</summary>
internal sealed record CaseAnswer(Status Status, string? Reason, Quantity Cost, IReadOnlyList<Message> Warnings)
{
    /// <summary>The outputs that <c>simulate</c> prints.</summary>
    public IEnumerable<Quantity> Outputs { get; init; } = [];

    /// <summary>The contributors to the cost, the largest first.</summary>
    public IEnumerable<Quantity> Parts { get; init; } = [];

    public IEnumerable<Profile> Profiles { get; init; } = [];

    public IEnumerable<Swing> Tornado { get; init; } = [];

    /// <summary>The value of each input that acts in the case, given or derived.</summary>
    public Dictionary<string, string> Used { get; init; } = [];

    /// <summary>The variables that <c>optimize</c> would choose, with their limits.</summary>
    public Dictionary<string, double[]> UsualDesign { get; init; } = [];

    public static CaseAnswer Of(TornadoResult tornado)
    {
        var (result, cost) = (tornado.Base, tornado.Outputs[0]);
        var model = result.Model;
        var outputs = model.Outputs.Where(output => result[output] is not null).ToList();
        return new CaseAnswer(result.Status, result.ReasonIn(PageTerms.Of), QuantityOf(cost), Message.AllOf(tornado.Diagnostics))
        {
            Outputs = outputs.Where(output => output is { PartOf: null, IsMinor: false }).Select(QuantityOf),
            Parts = outputs.Where(part => part.PartOf == cost && result[part] != 0).OrderByDescending(part => result[part])
                .Select(QuantityOf),
            Profiles = result.Profiles.Select(profile => profile with { Unit = Readable.Unit(profile.Unit) }),
            Tornado = tornado.Rows.Select(Swing.Of),
            Used = model.Parameters.Where(result.Uses).ToDictionary(
                parameter => parameter.Key,
                parameter => result.ValueOf(parameter) is double value ? StudyText.Spell(parameter, value) : ""),
            UsualDesign = DesignVariable.DefaultsFor(result).ToDictionary(
                variable => variable.Input.Parameter.Key, variable => (double[])[variable.Low, variable.High]),
        };

        Quantity QuantityOf(Output output) => new(output.Key, output.Name, Readable.Unit(output.Unit), result[output]);
    }
}

internal sealed record Quantity(string Key, string Name, string Unit, double? Value);

/// <summary>One row of the tornado.</summary>
internal sealed record Swing(string Key, string Name, IEnumerable<Step> Steps)
{
    public static Swing Of(TornadoRow row) => new(
        row.Label, row.Name, row.Points.Select(point => new Step(point.Percent, point.Value, point.Outputs[0], point.Reason)));
}

/// <summary>One step of an input, and the cost there or the reason that there is none.</summary>
internal sealed record Step(double Percent, double Value, double Cost, string? Reason);
