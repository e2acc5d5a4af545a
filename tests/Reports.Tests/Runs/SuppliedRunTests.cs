using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests.Runs;

/// <summary>Runs of a program's own model and typed requests, which no record can rebuild.</summary>
public sealed class SuppliedRunTests : IDisposable
{
    private const int Samples = 1000;

    private static readonly Dictionary<string, Func<Study, double, AnalysisRequest>> Requests = new()
    {
        ["montecarlo.Samples was 3, and is now 4"] = (study, x) => Sampling(study) with { Samples = (int)x },
        ["montecarlo.Seed was not given, and is now 0"] = (study, x) => Sampling(study) with { Seed = x == 3 ? null : 0 },
        ["montecarlo.Uncertain[0].Distribution was uniform(2, 3), and is now uniform(2, 4)"] =
            (study, x) => Sampling(study) with { Uncertain = [new(study.Input("depth"), Distribution.Uniform(2, x))] },
        ["montecarlo.Targets[0].Relation was <, and is now <="] =
            (study, x) => Sampling(study) with { Targets = [Target.AtMost(study.Output("lcoh"), 9, strictly: x == 3)] },
        ["montecarlo.Correlations was not given, and is now empty"] =
            (study, x) => Sampling(study) with { Correlations = x == 3 ? null : [] },
        ["sweep.Axes[0].Values[1] was 3, and is now 4"] =
            (study, x) => new SweepRequest { Axes = [SweepAxis.Between(study.Input("depth"), 2, x, 2)] },
        ["tornado.Inputs[0].Values[1] was 3, and is now 4"] =
            (study, x) => new TornadoRequest { Inputs = [TornadoInput.Between(study.Input("depth"), 2, x)] },
        ["optimize.Constraints[0].Value was 3, and is now 4"] =
            (study, x) => new OptimizationRequest { Constraints = [Constraint.AtLeast(study.Output("heat_output"), x)] },
        ["supply.Sites.Sites was 50 items"] = (study, x) => new SupplyRequest(Enumerable.Range(0, 50).Aggregate(
            new SiteTable(study.Input("depth")), (table, i) => table.Add($"site {i}", [i == 49 ? x : 2])))
        {
            Capacity = study.Output("heat_output"),
        },
        ["request 1 was SobolRequest, and is now MorrisRequest"] = (study, x) =>
            (x == 3 ? new SobolRequest() : (AnalysisRequest)new MorrisRequest()) with { Uncertain = Sampling(study).Uncertain },
    };

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Changes => [.. Requests.Keys];

    private string Folder => _folder.PathOf("run");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Cancelled_run_goes_on_where_it_stopped_to_the_bytes_of_an_unbroken_one()
    {
        static AnalysisRequest[] Twice(Study study) => [Sampling(study), Sampling(study) with { Seed = 2 }];
        int whole = 0, first = 0, second = 0;
        using var stop = new CancellationTokenSource();
        var alone = new RunOptions { Threads = 1 };
        RecordedRun.Run(Doublet(() => whole++), _folder.PathOf("unbroken"), Twice, alone);

        var stopping = Doublet(() =>
        {
            if (++first == whole - (Samples / 2))
            {
                stop.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(
            () => RecordedRun.Run(stopping, Folder, Twice, alone with { Cancellation = stop.Token }));
        var resumed = RecordedRun.Run(Doublet(() => second++), Folder, Twice, alone);

        Assert.InRange(second, 1, whole - Samples);
        Assert.Equal(FolderContents.Of(_folder.PathOf("unbroken")), FolderContents.Of(Folder));
        Assert.Equal([1, 2], resumed.Results.Cast<MonteCarloResult>().Select(result => result.Seed));
        Assert.True(File.Exists(_folder.PathOf("run/montecarlo-2/result.json")));
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void Changed_request_is_refused_by_name(string change)
    {
        Begin(Doublet(), study => [Requests[change](study, 3)]);

        var fault = Assert.Throws<InputException>(
            () => RecordedRun.Run(Doublet(), Folder, study => [Requests[change](study, 4)]));

        Assert.Contains(change, fault.Message);
        Begin(Doublet(), study => [Requests[change](study, 3)]);
    }

    [Fact]
    public void Changed_model_is_refused()
    {
        Begin(Doublet(), study => [Sampling(study)]);

        var fault = Assert.Throws<InputException>(
            () => RecordedRun.Run(Doublet(fixedCostUsd: 5e6), Folder, study => [Sampling(study)]));

        Assert.Contains("the model's lcoh for the case was", fault.Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Record_alone_is_not_enough_and_says_so(bool isModelOwn)
    {
        RecordedRun.Run(
            isModelOwn ? Doublet() : new StudyBuilder(), Folder,
            isModelOwn ? null : study => [new SweepRequest { Axes = [SweepAxis.Between(study.Input("depth"), 2, 3, 2)] }]);

        Assert.Contains("must supply them again", Assert.Throws<InputException>(() => RecordedRun.Resume(Folder)).Message);
        Assert.Throws<InputException>(() => RecordedRun.Repeat(Folder, _folder.PathOf("again")));
        Assert.False(Path.Exists(_folder.PathOf("again")));
    }

    [Fact]
    public void Requests_at_fault_leave_no_folder()
    {
        Assert.Throws<InputException>(() => RecordedRun.Run(Doublet(), Folder, _ => []));
        Assert.Throws<InputException>(() => RecordedRun.Run(Doublet(), Folder, study => [Sampling(study) with { Samples = -1 }]));

        Assert.False(Path.Exists(Folder));
    }

    private static MonteCarloRequest Sampling(Study study) =>
        new() { Samples = Samples, Uncertain = [new(study.Input("depth"), Distribution.Uniform(2, 4))] };

    private static StudyBuilder Doublet(Action onEvaluation = null, double fixedCostUsd = 4e6)
    {
        var catalogue = new Catalogue();
        var depth = catalogue.Number("depth", "Depth", "km", byDefault: 3, limits: new(1, 6));
        catalogue.DesignVariable(depth, usually: new(2, 5));
        var lcoh = catalogue.LevelizedCost("lcoh", "Levelized cost of heat", "USD/MWh");
        var heat = catalogue.Output("heat_output", "Heat", "MW");
        return StudyBuilder.For(catalogue.ToModel("doublet", (inputs, outcome) =>
        {
            onEvaluation?.Invoke();
            outcome.Set(heat, 5 * inputs[depth]);
            outcome.Set(lcoh, (fixedCostUsd + (1e6 * inputs[depth] * inputs[depth])) / (250_000 * inputs[depth]));
        }));
    }

    private void Begin(StudyBuilder study, Func<Study, IReadOnlyList<AnalysisRequest>> requests) =>
        Assert.Throws<OperationCanceledException>(
            () => RecordedRun.Run(study, Folder, requests, new() { Cancellation = new(canceled: true) }));
}
