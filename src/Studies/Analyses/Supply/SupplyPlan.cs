using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Potential;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What is the same at every site, worked out once and shared by all threads.</summary>
internal sealed class SupplyPlan
{
    /// <summary>For each levelized cost, the outputs that measure its product, the best first.</summary>
    private static readonly Dictionary<string, string[]> CapacityKeys = new()
    {
        ["lcoe"] = ["net_power"],
        ["lcoh"] = ["heat_capacity", "heat_output"],
        ["lcoc"] = ["cooling_output"],
    };

    /// <exception cref="InputException">The settings make no sense for this table.</exception>
    public SupplyPlan(Study study, SupplySettings settings, SiteFile table, RunOptions options, Diagnostics found)
    {
        (Start, Settings, Columns) = (study.Simulate(), settings, table.Columns);
        var (model, at) = (study.Model, study.Sections[SupplyAnalysis.SectionName].At);
        if (Columns.Capacity is null)
        {
            string[] keys = settings.Capacity is { } named ? [named.Text] : CapacityKeys.GetValueOrDefault(settings.Cost.Key, []);
            Capacity = keys.Select(model.FindOutput).FirstOrDefault(output => output is not null)
                ?? throw Start.Fault(at, $"name the capacity that goes with {settings.Cost}: an output, or a column.");
        }

        Output?[] needed = settings.Potential is null
            ? [settings.Cost, Capacity] : [settings.Cost, Capacity, .. PotentialSupply.Outputs];
        Outputs = [.. needed.OfType<Output>().Union(study.NamedOutputs)];
        var ofScenarios = settings.Scenarios.SelectMany(scenario => scenario.Inputs).ToList();
        var given = Columns.Inputs.Select(source => source.Input).Concat(ofScenarios.Select(each => each.Input)).ToList();
        if (settings.Optimizes)
        {
            Optimizer = new SiteOptimizer(study, options);
            Design = study.Design.Count > 0 ? [.. study.Design.Select(variable => variable.Input)]
                :
                [
                    .. model
                        .DesignRangesFor(study.Case.Inputs)
                        .Select(range => new StudyInput(range.Parameter, range.Parameter.Key)),
                ];
        }

        Inputs = [.. given.Concat(Design).DistinctBy(input => input.Parameter)];
        Drawn = [.. study.Uncertain.Parameters.Union(given.Select(input => input.Parameter))];
        bool hasSpreads = ofScenarios.Exists(each => each.Given.Spread is not null)
            || table.Sites.Any(site => Array.Exists(site.Values, value => value.Spread is not null));
        if (settings.Samples > 0)
        {
            Probabilities = hasSpreads || study.Uncertain.Count > 0
                ? SiteSampler.Probabilities(study, Drawn.Length, settings.Samples)
                : throw Start.Fault(at, "there are samples to draw, but nothing is uncertain. Give a distribution under "
                    + "[uncertain] or [supply.columns], or in a cell.");
        }
        else if (hasSpreads)
        {
            found.Warn(at, "each distribution of a site or a scenario stands at its median. To draw from them, give samples.");
        }

        WarnOfOverlaps(study, at, found);
    }

    public CaseResult Start { get; }

    public SupplySettings Settings { get; }

    public SiteColumns Columns { get; }

    /// <summary>Null where a column gives the capacity.</summary>
    public Output? Capacity { get; }

    /// <summary>The cost first.</summary>
    public Output[] Outputs { get; }

    /// <summary>All that may differ between sites or scenarios.</summary>
    public StudyInput[] Inputs { get; }

    /// <summary>What the optimizer may choose.</summary>
    public IReadOnlyList<StudyInput> Design { get; } = [];

    public SiteOptimizer? Optimizer { get; }

    /// <summary>The input of each dimension of <see cref="Probabilities"/>. The study's come first, for their copula.</summary>
    public Parameter[] Drawn { get; }

    public double[][] Probabilities { get; } = [];

    /// <summary>Whether a site with a blank for this input can do without it.</summary>
    public bool Fills(Parameter parameter) => Start.Case.Inputs.IsGiven(parameter) || Settings.Optional.Contains(parameter)
        || (Settings.Optimizes && Start.Study.Design.Any(variable => variable.Parameter == parameter))
        || (Settings.Samples > 0 && Start.Study.Uncertain.Parameters.Contains(parameter));

    private void WarnOfOverlaps(Study study, Location? at, Diagnostics found)
    {
        if (Columns.Inputs.Count == 0)
        {
            found.Warn(at, "no column sets an input, so every site has the same cost. Map columns under [supply.columns].");
        }

        foreach (var parameter in Columns.Inputs.Select(source => source.Input.Parameter))
        {
            string? overlap =
                Settings.Scenarios.Any(scenario => scenario.Sets(parameter)) ? "a scenario that sets it overrides the column"
                : Settings.Optimizes && study.Design.Any(variable => variable.Parameter == parameter)
                    ? "it is optimized only where its cell is blank"
                : Settings.Samples > 0 && study.Uncertain.Parameters.Contains(parameter)
                    ? "its distribution under [uncertain] holds only where its cell is blank"
                : Start.Case.OriginOf(parameter) is { Line: 0, Source: var flag } ? $"{flag} fills only its blank cells"
                : null;
            if (overlap is not null)
            {
                found.Warn(at, $"the table gives {parameter}, and {overlap}. To leave a column unused, name it in ignore.");
            }
        }
    }
}
