using System.Globalization;
using System.Text;
using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Fields = System.Text.Json.Nodes.JsonObject;

namespace Geotherm.Reports.CaseReport;

/// <summary>The result files of GEOPHIRES-X's Monte Carlo driver, for scripts that read them.</summary>
internal static class GeophiresResultFile
{
    private const string Stem = "MC_Result";
    private const int Bins = 50;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Attachment[] Of(MonteCarloResult result)
    {
        string[] labels = [.. result.Statistics.Select(spread => LabelOf(spread.Output, result))];
        var text = new StringBuilder();
        var json = new Fields();
        foreach (var (label, spread) in labels.Zip(result.Statistics))
        {
            if (spread.Summary is { } summary)
            {
                json[label] = AppendStatistics(text.Append(label).Append(":\n"), summary);
            }
        }

        var rowsAndStatistics = new Attachment($"{Stem}.txt", stream =>
        {
            using var file = new StreamWriter(stream, leaveOpen: true);
            WriteRows(file, result, labels);
            file.Write(text);
        });
        return [rowsAndStatistics, new($"{Stem}.json", json.ToJsonString() + "\n")];
    }

    /// <summary>The label that the user wrote, unless that was one of our keys.</summary>
    private static string LabelOf(Model.Output output, AnalysisResult result) =>
        result.Context.Asked.FirstOrDefault(asked => asked.Label != output.Key && asked.Output == output)?.Label
        ?? (output.Aliases is [var label, ..] ? label : output.PartOf is null ? output.Name : output.Key);

    private static void WriteRows(TextWriter file, MonteCarloResult result, string[] labels)
    {
        var set = result.Set;
        string[] names =
            [.. set.Draws.Inputs.Select(each => each.Input.Label == each.Parameter.Key ? each.Parameter.Name : each.Input.Label)];
        var values = new double[names.Length];
        var text = new StringBuilder();
        file.Write(string.Join(", ", labels.Concat(names)) + "\n");
        foreach (int sample in Enumerable.Range(0, set.Count).Where(sample => set.ReasonOf(sample) is null))
        {
            for (int i = 0; i < labels.Length; i++)
            {
                text.Append(Invariant, $"{set.Column(i)[sample]}, ");
            }

            set.Draws.Fill(sample, values);
            text.Append('(');
            for (int i = 0; i < names.Length; i++)
            {
                text.Append(Invariant, $"{names[i]}:{values[i]};");
            }

            file.Write(text.Append(")\n"));
            text.Clear();
        }
    }

    private static Fields AppendStatistics(StringBuilder text, Summary summary)
    {
        (string Name, double Value)[] statistics =
        [
            ("minimum", summary.Min), ("maximum", summary.Max), ("median", summary.Quantile(0.5)),
            ("average", summary.Mean), ("mean", summary.Mean),
            ("standard deviation", summary.StandardDeviation * Math.Sqrt((summary.Count - 1.0) / summary.Count)),
        ];
        var json = new Fields();
        foreach (var (name, value) in statistics)
        {
            text.Append(Invariant, $"     {name}: {value:N2}\n");
            json[name] = value;
        }

        // The values are densities, whatever the label says. A constant gets a range of 1, as in NumPy.
        double margin = summary.Min == summary.Max ? 0.5 : 0;
        var histogram = summary.Histogram(summary.Min - margin, summary.Max + margin, Bins);
        double width = (histogram.Edges[^1] - histogram.Edges[0]) / Bins;
        text.Append($"bin values (as percentage): [{Spaced(histogram.Counts.Select(count => count / width / summary.Count))}]\n");
        text.Append($"bin edges: [{Spaced(histogram.Edges)}]\n");
        return json;
    }

    private static string Spaced(IEnumerable<double> values) =>
        string.Join(' ', values.Select(each => each.ToString("G9", Invariant)));
}
