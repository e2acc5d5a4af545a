using Geotherm.Model;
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
    public SupplyPlan(Basis basis, SupplyRequest request, SiteTable table, RunOptions options, Diagnostics found)
    {
        (Basis, Start, Request, Table, Cost) = (basis, basis.Case.Evaluate(), request, table, request.CostIn(basis.Case));
        var (model, at) = (Start.Model, request.PlaceOf(""));
        if (table.Sheet?.Capacity is null)
        {
            Capacity = request.Capacity
                ?? CapacityKeys.GetValueOrDefault(Cost.Key, []).Select(model.FindOutput).OfType<Output>().FirstOrDefault()
                ?? throw Start.Fault(
                    MissingSetting, at, $"no capacity goes with {Cost}.", new("Name an output with {supply.capacity}."));
        }

        Output?[] needed = [Cost, Capacity, .. request.Assessment?.Outputs ?? []];
        Outputs = [.. needed.OfType<Output>().Union(Start.Context.NamedOutputs)];
        var ofScenarios = request.Scenarios.SelectMany(scenario => scenario.Changes).ToList();
        var given = table.Inputs.Concat(ofScenarios.Select(each => each.Input)).ToList();
        if (request.Optimize)
        {
            Optimizer = new SiteOptimizer(basis.Optimization, options);
            Design = basis.Design.Count > 0
                ? [.. basis.Design.Select(variable => variable.Input)]
                : [.. from range in model.DesignRangesFor(basis.Case.Inputs) where range.Held is null select range.Parameter];
        }

        Inputs = [.. given.Concat(Design).DistinctBy(input => input.Parameter)];
        Drawn = [.. Basis.Uncertain.Parameters.Union(given.Select(input => input.Parameter))];
        bool hasSpreads = ofScenarios.Exists(each => each.Spread is not null)
            || table.Sites.Any(site => Array.Exists(site.Values, value => value.Spread is not null));
        if (Request.Samples > 0)
        {
            Probabilities = hasSpreads || Basis.Uncertain.Count > 0
                ? SiteSampler.Probabilities(basis, Drawn.Length, Request.Samples)
                : throw Start.Fault(MissingSetting, at,
                    "there are samples to draw, but nothing is uncertain.",
                    new("Give a distribution with {uncertain.}, or in a cell of the table."));
        }
        else if (hasSpreads)
        {
            found.Warn(StandInDistributions, at,
                "each distribution of a site or a scenario stands at its median. To draw from them, give samples.");
        }

        WarnOfOverlaps(at, found);
    }

    public CaseResult Start { get; }

    public Basis Basis { get; }

    public SupplyRequest Request { get; }

    public SiteTable Table { get; }

    public Output Cost { get; }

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
    public bool Fills(Parameter parameter) => Start.Case.Inputs.IsGiven(parameter) || Request.Optional.Contains(parameter)
        || (Request.Optimize && Basis.Design.Any(variable => variable.Parameter == parameter))
        || (Request.Samples > 0 && Basis.Uncertain.Parameters.Contains(parameter));

    private void WarnOfOverlaps(Location? at, Diagnostics found)
    {
        if (Table.Inputs.Count == 0)
        {
            found.Warn(MissingSetting, at,
                "no column sets an input, so every site has the same cost.",
                new("Map columns to inputs with {supply.columns.}."));
        }

        foreach (var parameter in Table.Inputs.Select(input => input.Parameter))
        {
            string? overlap =
                Request.Scenarios.Any(scenario => scenario.Sets(parameter)) ? "a scenario that sets it overrides the column"
                : Request.Optimize && Basis.Design.Any(variable => variable.Parameter == parameter)
                    ? "it is optimized only where its cell is blank"
                : Request.Samples > 0 && Basis.Uncertain.Parameters.Contains(parameter)
                    ? "its distribution for all sites holds only where its cell is blank"
                : Start.Case.OriginOf(parameter) is { Line: 0, Source: var flag } ? $"{flag} fills only its blank cells"
                : null;
            if (overlap is not null)
            {
                found.Warn(
                    OverlappingSettings, at, $"the table gives {parameter}, and {overlap}.",
                    Table.Sheet is null ? null : new("To leave a column unused, name it in ignore."));
            }
        }
    }
}
