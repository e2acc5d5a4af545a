using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Runs the case at each site of a table, and ranks the sites by cost.</summary>
internal sealed class SupplyAnalysis : Analysis
{
    public const string SectionName = "supply";

    private readonly SupplyRequest _request;

    public SupplyAnalysis(SupplyRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        _request = request.Scenarios.Count > 0 ? request : request with { Scenarios = [new("base")] };
        Checked(request.Samples, SupplyRequest.SampleLimits, found);
        Checked(request.BandPercent, SupplyRequest.BandLimits, found);
        Case.CheckVaried(request.Sites.Inputs, found);
        foreach (var scenario in request.Scenarios)
        {
            scenario.Check(Case, found);
        }

        if (request.Scenarios.CountBy(scenario => scenario.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            found.Error(RepeatedSetting, At, $"there are two scenarios called {repeated}. Rename one.");
        }

        if (request.Price is double.NaN || request.MaxCost is double.NaN)
        {
            found.Error(BadValue, At, "the price and the highest cost must be numbers, not NaN.");
        }

        if (request.Optimize)
        {
            basis.OptimizationChecked(found);
        }
    }

    public override IEnumerable<string> LaterFiles => _request.Sites.Unread is { } file ? [file.Path] : [];

    protected override AnalysisResult Compute(RunOptions options)
    {
        var found = new Diagnostics();
        var table = TableOf(found, options.Cancellation);
        if (Context.RefusesWarnings)
        {
            WarnOfTable(table, found);
            Context.RefuseIfStrict(found);
        }

        var plan = new SupplyPlan(Basis, _request, table, options, found);
        var maker = _request.Assessment?.Begin(plan, found) ?? new CurveMaker(plan);
        var fit = _request.FitTo is { } against ? CostFit.Prepare(against, _request.PlaceOf("fit"), plan, found) : null;
        var scenarios = Rank(plan, maker, options);
        foreach (var scenario in scenarios.Where(each => !each.IsCombined))
        {
            SiteCautions.Warn(scenario, nameScenario: scenarios.Count > 1, table.PlaceOf(), found);
        }

        WarnOfTable(table, found);
        var first = scenarios[0].Sites[0];
        bool hasCurve = scenarios.Exists(scenario => scenario.Curve.Items.Count > 0);
        return new SupplyResult(plan, maker, scenarios)
        {
            Status = hasCurve ? Status.Ok : Status.Infeasible,
            Reason = hasCurve ? null : $"no site is on the curve ({first.Site.Name}, for one: {first.Reason})",
            Fits = fit?.Invoke(scenarios) ?? [],
            Diagnostics = [.. Context.Found.Warnings, .. found.Warnings],
        };
    }

    private SiteTable TableOf(Diagnostics found, CancellationToken cancellation) => _request.Sites switch
    {
        { Unread: { } file } => file.Read(_request, found, cancellation),
        { Sites: [] } =>
            throw new InputException(MissingSetting, At, "there are no sites.", new("Name them with {supply.sites}.")),
        var own => (long)own.Sites.Count * _request.Scenarios.Count <= SiteTable.MaxResults
            ? own
            : throw new InputException(TooLarge, At, SiteTable.TooMany),
    };

    private List<ScenarioSupply> Rank(SupplyPlan plan, CurveMaker maker, RunOptions options)
    {
        var pool = new WorkerPool<SiteWorker>(options, () => new SiteWorker(plan));
        var loops = _request.Scenarios.Select(maker.LoopsOf).ToList();
        var results = new Queue<SiteResult[]>(Evaluate(loops.SelectMany(each => each)));
        return [.. _request.Scenarios.Zip(loops).SelectMany(each => maker.Curves(
            each.First, [.. each.Second.Select(_ => results.Dequeue())], further => Evaluate([further]).Single()))];

        IEnumerable<SiteResult[]> Evaluate(IEnumerable<SiteLoop> asked) =>
            pool.MapEach(asked.Select(loop => (loop, Results: new SiteResult[loop.Sites.Count])), stage =>
            {
                var ((sites, scenario), results) = stage;
                options.Meter?.Begin(loops.Count > 1 ? $"sites of {scenario.Name}" : "sites", results.Length);
                return new(
                    results.Length,
                    (worker, i) => results[i] = worker.Evaluate(sites[(int)i], scenario),
                    (_, i, checkpoint) => results[i] = (results[i] ?? new(sites[i], SiteStatus.Ok)).SaveOrRestore(checkpoint));
            }).Select(stage => stage.Results);
    }

    private static void WarnOfTable(SiteTable table, Diagnostics found)
    {
        if (table.Sites.Where(site => site.Status == SiteStatus.Malformed).ToList() is [var first, ..] malformed)
        {
            found.Warn(SkippedRow, table.PlaceOf(first.Line),
                $"{SiteCautions.Count(malformed.Count)} could not be read, first {first.Name}: {first.Reason}.");
        }

        if (table.Sheet is { HasCoordinates: true }
            && table.Sites.Where(site => site is { Status: SiteStatus.Ok, IsPlaced: false }).ToList() is [var lost, ..] unplaced)
        {
            found.Warn(MissingSetting, table.PlaceOf(lost.Line),
                $"the map leaves out {SiteCautions.Count(unplaced.Count)} without a latitude and a longitude in degrees, "
                    + $"first {lost.Name}.");
        }
    }
}
