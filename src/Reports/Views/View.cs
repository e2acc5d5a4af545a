using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>Presents the result of one kind of analysis, to people as a <see cref="Report"/> and to programs as JSON.</summary>
internal abstract class View(AnalysisResult result, string analysis)
{
    /// <summary>The version of the JSON objects and the run folder.</summary>
    public const int Format = 1;

    public static View Of(AnalysisResult result) => result switch
    {
        CaseResult simulated => new SimulationView(simulated),
        OptimizationResult { Problem.Goals.Count: > 1 } front => new FrontView(front),
        OptimizationResult optimized => new OptimizationView(optimized),
        TornadoResult tornado => new TornadoView(tornado),
        SweepResult sweep => new SweepView(sweep),
        BreakevenResult breakeven => new BreakevenView(breakeven),
        MonteCarloResult sampled => new MonteCarloView(sampled),
        SobolResult shares => new SobolView(shares),
        MorrisResult screened => new MorrisView(screened),
        SupplyResult supply => new SupplyView(supply),
        _ => throw new ArgumentException($"There is no view of a {result.GetType().Name}.", nameof(result)),
    };

    public string AnalysisName => analysis;

    protected string Title => $"{result.Study.Title}: {analysis}";

    /// <summary>One object on one line.</summary>
    public void PrintJson(TextWriter text)
    {
        using var sink = new TextSink(text);
        WriteJson(sink);
        sink.Flush();
    }

    private void WriteJson(Stream stream)
    {
        JsonObject.Write(stream, analysis, result.Status, result.Reason, result.Warnings, WriteAll);
        stream.Write("\n"u8);
    }

    private void WriteAll(JsonObject json)
    {
        json.Text("file", result.Study.File);
        json.Text("model", result.Study.Model.Name);
        json.Whole("seed", result.Study.Seed);
        if (result.Study.Runs is { } runs)
        {
            json.Whole("simulator_runs", runs.Count);
        }

        WriteFields(json);
    }

    public Report ToReport()
    {
        var report = result.Status == Status.Ok ? Describe() : DescribeFailure();
        return report with
        {
            Notes = result.Study.Runs is { Count: > 1 } runs
                ? [.. report.Notes, $"The simulator has run {Wording.Count(runs.Count)} times."]
                : report.Notes,
            Warnings = result.Warnings,
            Files = [.. report.Files, new Attachment("result.json", WriteJson)],
            Inputs = InputsView.Of(result as CaseResult ?? result.Study.Simulate()),
            Origin = InputsView.OriginOf(result.Study),
        };
    }

    /// <summary>The report of a result whose status is ok.</summary>
    protected abstract Report Describe();

    protected virtual Report DescribeFailure() => new(Title, $"No feasible result: {result.Reason}.");

    /// <summary>Writes the analysis' own fields, whatever the status.</summary>
    protected abstract void WriteFields(JsonObject json);
}
