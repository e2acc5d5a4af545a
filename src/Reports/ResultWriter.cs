using System.Globalization;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Reports;

/// <summary>Presents results as the <c>geotherm</c> command does, whatever the caller's culture.</summary>
public static class ResultWriter
{
    /// <summary>The answer and its tables, as plain text. The result's warnings are not in it.</summary>
    public static string ToText(AnalysisResult result) => Written(text => TerminalReport.Write(text, View.Of(result).ToReport()));

    /// <summary>The object that <c>--json</c> prints, on one line.</summary>
    public static string ToJson(AnalysisResult result) => Written(text => View.Of(result).PrintJson(text)).TrimEnd();

    /// <summary>Writes the tables, plots and JSON of each result, and one page and one workbook for them all.</summary>
    /// <param name="folder">It is made if need be. One that holds results already is refused.</param>
    /// <param name="results">One or more. Several get a subfolder each.</param>
    /// <returns>The path of the page, <c>report.html</c>.</returns>
    /// <exception cref="IOException">The folder is refused or cannot be written to. The message says why.</exception>
    public static string WriteFolder(string folder, params IReadOnlyList<AnalysisResult> results)
    {
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentOutOfRangeException.ThrowIfZero(results.Count);
        return LibraryCall.Make(() => Fill(folder, results));
    }

    private static string Fill(string folder, IReadOnlyList<AnalysisResult> results)
    {
        using var writer = new RunWriter(RunFolder.Create(folder, ""));
        var views = results.Select(result => View.Of(result)).ToList();
        foreach (var (view, name) in views.Zip(SafeFile.Numbered(views.Select(view => view.AnalysisName))))
        {
            writer.Write(view.ToReport(), results.Count == 1 ? null : name);
        }

        var study = results[0].Subject.Original;
        return writer.Finish(results.Count == 1 ? null
            : results.All(result => result.Subject.Original == study) ? InputsView.Overview(study, writer.Chapters[0].Report)
            : new Report("Several studies", $"{results.Count} results follow, each with its own inputs."));
    }

    internal static string Written(Action<TextWriter> write) => LibraryCall.Make(() =>
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(text);
        return text.ToString();
    });
}
