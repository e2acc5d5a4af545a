using Geotherm.Model;
using Geotherm.Reports.CaseReport;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Reports.Views;

/// <summary>Presents the result of one kind of analysis, to people as a <see cref="Report"/> and to programs as JSON.</summary>
internal abstract class View(AnalysisResult result, string analysis)
{
    /// <summary>The version of the JSON objects and the run folder.</summary>
    public const int Format = 1;

    /// <summary>With no terms, remedies are in those of the library.</summary>
    public static View Of(AnalysisResult result, Terms? terms = null)
    {
        // A simulation is spared the reflection, which would lengthen every start.
        var view = result is CaseResult simulated
            ? new SimulationView(simulated)
            : (View)Activator.CreateInstance(TypeFor(result.GetType()), result)!;
        view.Terms = terms ?? view.Terms;
        return view;
    }

    /// <summary>The view of an <c>XResult</c> is the <c>XView</c> of this namespace, whose constructor takes it.</summary>
    public static Type TypeFor(Type result) =>
        Type.GetType($"{typeof(View).Namespace}.{result.Name[..^"Result".Length]}View", throwOnError: true)!;

    public string AnalysisName => analysis;

    /// <summary>How the front end names a setting.</summary>
    protected Terms Terms { get; private set; } = Remedy.LibraryTerms;

    protected string ExtrapolationTerm => Terms(Optimization.SectionName, "allow_extrapolation", null);

    protected string Title => $"{result.Title}: {analysis}{(result.IsPriced ? ", priced" : "")}";

    /// <summary>One object on one line.</summary>
    public void PrintJson(TextWriter text)
    {
        using var sink = new TextSink(text);
        WriteJson(sink);
        sink.Flush();
    }

    private void WriteJson(Stream stream)
    {
        JsonObject.Write(stream, analysis, result.Status, result.ReasonIn(Terms), result.Diagnostics, Terms, WriteAll);
        stream.Write("\n"u8);
    }

    private void WriteAll(JsonObject json)
    {
        json.Text("file", result.File);
        json.Text("model", result.Model.Name);
        json.Whole("seed", result.Seed);
        json.Flag("priced", result.IsPriced);
        if (result.SimulatorRuns is long runs)
        {
            json.Whole("simulator_runs", runs);
        }

        WriteFields(json);
    }

    public Report ToReport()
    {
        var report = result.Status == Status.Ok ? Describe() : DescribeFailure();
        return report with
        {
            Notes = result.SimulatorRuns is > 1 and long runs
                ? [.. report.Notes, $"The simulator has run {Wording.Count(runs)} times."]
                : report.Notes,
            Warnings = [.. result.Diagnostics.Select(warning => warning.ToString(Terms))],
            Files = [.. report.Files, .. NativeFiles.Of(result), new Attachment("result.json", WriteJson)],
            Inputs = InputsView.Of(result as CaseResult ?? result.Subject.Original.Evaluate()),
            Origin = InputsView.OriginOf(result.Subject),
        };
    }

    /// <summary>The report of a result whose status is ok.</summary>
    protected abstract Report Describe();

    protected virtual Report DescribeFailure() => new(Title, $"No feasible result: {result.ReasonIn(Terms)}.");

    /// <summary>Writes the analysis' own fields, whatever the status.</summary>
    protected abstract void WriteFields(JsonObject json);
}
