using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Potential;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Runs the case at each site of a table, and ranks the sites by cost.</summary>
internal sealed class SupplyAnalysis : Analysis
{
    public const string SectionName = "supply";

    private readonly SupplySettings _settings;

    public SupplyAnalysis(Study study)
        : base(study, SectionName)
    {
        _settings = new SupplySettings(study, Settings);
        if (_settings.Optimizes)
        {
            // Its settings are checked with the rest.
            study.AnalysisNamed(Optimization.SectionName);
        }
    }

    public override IEnumerable<string> LaterFiles => _settings.Sites is { } sites ? [sites.Text] : [];

    public override string? WhyIndivisible => null;

    public override AnalysisResult Run(RunOptions options)
    {
        var path = _settings.Sites
            ?? throw new InputException(Settings.At, "name a table of sites with --sites FILE, or as sites under [supply].");
        var (found, file) = (new Diagnostics(), new Location(path.Text));
        var table = new SiteFile(Study, _settings, path, found, options.Cancellation);
        if (Study.RefusesWarnings)
        {
            WarnOfTable(table, file, found);
            Study.RefuseIfStrict(found);
        }

        var plan = new SupplyPlan(Study, _settings, table, options, found);
        var pool = new WorkerPool<SiteWorker>(options, () => new SiteWorker(plan));
        var potential = _settings.Potential is { } asked ? new PotentialSupply(asked, plan, table, found) : null;
        var fit = _settings.Fit is { } against ? CostFit.Prepare(against, plan, table, found) : null;
        foreach (var scenario in options.IsShard ? _settings.Scenarios : [])
        {
            foreach (var (sites, within) in potential?.SharedLoops(scenario) ?? [(table.Sites, scenario)])
            {
                Evaluate(sites, within);
            }
        }

        options.EndIfShard();
        var scenarios = new List<ScenarioSupply>();
        foreach (var scenario in _settings.Scenarios)
        {
            scenarios.AddRange(potential?.Run(scenario, Evaluate)
                ?? [new(scenario.Name, Evaluate(table.Sites, scenario), _settings)]);
        }

        foreach (var scenario in scenarios.Where(each => !each.IsCombined))
        {
            SiteCautions.Warn(scenario, nameScenario: scenarios.Count > 1, file, found);
        }

        WarnOfTable(table, file, found);
        var first = scenarios[0].Sites[0];
        bool hasCurve = scenarios.Exists(scenario => scenario.Curve.Items.Count > 0);
        return new SupplyResult(plan, scenarios)
        {
            Status = hasCurve ? Status.Ok : Status.Infeasible,
            Reason = hasCurve ? null : $"no site is on the curve ({first.Site.Name}, for one: {first.Reason})",
            Potential = potential,
            Fits = fit?.Invoke(scenarios) ?? [],
            Warnings = [.. Study.Diagnostics.Warnings, .. found.Warnings],
        };

        SiteResult[] Evaluate(IReadOnlyList<Site> sites, SupplyScenario scenario)
        {
            var results = new SiteResult[sites.Count];
            options.Meter?.Begin(_settings.Scenarios.Count > 1 ? $"sites of {scenario.Name}" : "sites", results.Length);
            pool.For(results.Length, (worker, i) => results[i] = worker.Evaluate(sites[(int)i], scenario), (_, i, tape) =>
                results[i] = (results[i] ?? new(sites[i], SiteStatus.Ok)).Keep(tape));
            return results;
        }
    }

    private static void WarnOfTable(SiteFile table, Location file, Diagnostics found)
    {
        if (table.Sites.Where(site => site.Status == SiteStatus.Malformed).ToList() is [var first, ..] malformed)
        {
            found.Warn(file with { Line = first.Line },
                $"{SiteCautions.Count(malformed.Count)} could not be read, first {first.Name}: {first.Reason}.");
        }

        if (table.Columns is { Latitude: not null, Longitude: not null }
            && table.Sites.Where(site => site is { Status: SiteStatus.Ok, IsPlaced: false }).ToList() is [var lost, ..] unplaced)
        {
            found.Warn(file with { Line = lost.Line }, $"the map leaves out {SiteCautions.Count(unplaced.Count)} without a "
                + $"latitude and a longitude in degrees, first {lost.Name}.");
        }
    }
}
