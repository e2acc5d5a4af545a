using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Potential;

namespace Geotherm.Studies.Formats;

/// <summary>Inputs that hold at every site, whatever its row says.</summary>
internal sealed record SupplyScenario(string Name, IReadOnlyList<(StudyInput Input, SiteValue Given)> Inputs)
{
    public bool Sets(Parameter parameter) => Inputs.Any(each => each.Input.Parameter == parameter);
}

/// <summary>The section <c>[supply]</c> and those within it: all that can be checked without the table.</summary>
internal sealed class SupplySettings
{
    public const string ColumnsSection = "supply.columns", ScenarioPrefix = "supply.scenarios.";

    private const int MaxSamples = 100_000;

    public SupplySettings(Study study, Section section)
    {
        var (model, diagnostics) = (study.Model, study.Diagnostics);
        Sites = section.Path("sites");
        Name = section.Text("name");
        Capacity = section.Text("capacity");
        Potential = PotentialSettings.Read(study, section);
        Fit = section.Text("fit");
        Ignored = section.List("ignore");
        Filters = [.. section.List("where").Select(text => SiteFilter.Read(text, diagnostics)).OfType<SiteFilter>()];
        Optional = [.. section.List("optional").Select(name => StudyInput.Find(model, name.Text, name.At, diagnostics)?.Parameter)
            .OfType<Parameter>()];
        Optimizes = section.IsOn("optimize");
        Samples = (int)(section.Whole("samples", 0, MaxSamples) ?? 0);
        BandPercent = section.Whole("band", 1, 99) ?? 80;
        Columns = [.. ReadInputs(study, ColumnsSection)];
        Scenarios = [.. ReadScenarios(study).DefaultIfEmpty(new SupplyScenario("base", []))];

        var first = study.Case.Inputs.Copy();
        foreach (var (input, given) in Scenarios[0].Inputs.Where(each => !each.Given.IsBlank))
        {
            first[input.Parameter] = given.Value;
        }

        Cost = (section.Text("cost") is var (cost, at) ? Names.FindOutput(model, cost, at, diagnostics) : null)
            ?? model.LevelizedCostOf(first);
        Price = section.Number("price", Cost.Unit);
        MaxCost = section.Number("max_cost", Cost.Unit);
    }

    public Located? Sites { get; }

    public Located? Name { get; }

    public Located? Capacity { get; }

    public PotentialSettings? Potential { get; }

    /// <summary>The input or column to fit the cost to.</summary>
    public Located? Fit { get; }

    /// <summary>Columns that pass through although they are named like inputs.</summary>
    public IReadOnlyList<Located> Ignored { get; }

    public IReadOnlyList<SiteFilter> Filters { get; }

    /// <summary>Inputs whose blanks the model may fill with its default.</summary>
    public IReadOnlyList<Parameter> Optional { get; }

    public bool Optimizes { get; }

    /// <summary>At each site; 0 for none.</summary>
    public int Samples { get; }

    /// <summary>The share of a site's samples that its band holds.</summary>
    public double BandPercent { get; }

    public (double Low, double High) Percentiles => (50 - (BandPercent / 2), 50 + (BandPercent / 2));

    /// <summary>For an input, a column's name or a distribution over columns.</summary>
    public IReadOnlyList<(StudyInput Input, Located Text)> Columns { get; }

    /// <summary>At least one.</summary>
    public IReadOnlyList<SupplyScenario> Scenarios { get; }

    public Output Cost { get; }

    public double? Price { get; }

    public double? MaxCost { get; }

    private static IEnumerable<SupplyScenario> ReadScenarios(Study study) =>
        from section in study.Sections.Settings.Select(setting => setting.Section).Distinct(StringComparer.OrdinalIgnoreCase)
        where section.StartsWith(ScenarioPrefix, StringComparison.OrdinalIgnoreCase)
        select new SupplyScenario(
            section[ScenarioPrefix.Length..],
            [.. ReadInputs(study, section).Select(each =>
                (each.Input, SiteValue.Read(each.Input, each.Text.Text, each.Text.At, study.Diagnostics)))]);

    private static List<(StudyInput Input, Located Text)> ReadInputs(Study study, string name)
    {
        var section = study.Sections[name];
        var inputs = new List<(StudyInput Input, Located Text)>();
        foreach (var setting in section.TakeAll())
        {
            if (StudyInput.Find(study.Model, setting.Key, setting.At, study.Diagnostics) is { } input
                && section.Text(setting.Key) is { } text)
            {
                // A study overrides its base, but one source that names an input twice is at fault.
                inputs.RemoveAll(earlier =>
                    earlier.Input.Parameter == input.Parameter && earlier.Input.At?.Source != setting.At.Source);
                inputs.Add((input, text));
            }
        }

        StudyInput.RejectRepeats(inputs.Select(each => each.Input), study.Diagnostics);
        study.RejectTied(inputs.Select(each => each.Input));
        return inputs;
    }
}
