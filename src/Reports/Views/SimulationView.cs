using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>One case: its outputs, its cost by contributor and its course over the years.</summary>
internal sealed class SimulationView(CaseResult result) : View(result, "simulate")
{
    /// <summary>Several cases side by side. A case without a result has an empty column.</summary>
    public static Report Compare(IReadOnlyList<CaseResult> results)
    {
        var outputs = results.SelectMany(Shown).DistinctBy(output => output.Key);
        var rows = outputs.Select(output =>
            (Cell[])[output.Key, output.Unit, .. results.Select(result => ValueOf(result, output.Key))]);
        string[] paths = [.. results.Select(result => result.File ?? result.Title)];
        string[] names = [.. paths.Select(path => Path.GetFileName(path))];
        names = names.Distinct().Count() == names.Length ? names : paths;
        Column[] columns = ["output", "unit", .. names.Select(name => new Column(name))];
        var costs = (
            from named in results.Zip(names)
            from cost in named.First.Model.Outputs
            where cost.IsLevelizedCost && named.First[cost] is not null
            group (Name: named.Second, Value: named.First[cost]!.Value) by (cost.Key, cost.Name, cost.Unit)).ToList();
        var lowest = costs
            .Select(cost => (cost.Key, Count: cost.Count(), Least: cost.MinBy(each => each.Value)))
            .Select(cost =>
                $"the {(cost.Count > 1 ? "lowest" : "only")} {cost.Key.Name} is "
                    + $"{Wording.Quantity(cost.Least.Value, cost.Key.Unit)}, in {cost.Least.Name}");
        return new Report(
            "simulate",
            $"{results.Count} cases side by side: {(costs.Count > 0 ? string.Join("; ", lowest) : "none has a result")}.")
        {
            Figures =
            [
                .. costs.Where(cost => cost.Count() > 1).Select(cost => new BarChart(
                    cost.Key.Key, $"{cost.Key.Name} of each case", Wording.AxisOf(cost.Key.Name, cost.Key.Unit),
                    [.. cost.Select(each => each.Name)], [new BarSeries("", [.. cost.Select(each => each.Value)])])),
            ],
            Tables =
            [
                new Table(
                    "outputs",
                    "Outputs",
                    columns,
                    rows.Prepend(["status", "", .. results.Select(result => (Cell)Wording.Of(result.Status))])),
            ],
            Notes =
            [
                .. results
                    .Where(result => result.Reason is not null)
                    .Select(result => $"{result.File}: {result.Reason}."),
            ],
        };
    }

    protected override Report Describe()
    {
        var costs = result.Model.Outputs.Where(output => output.IsLevelizedCost && result[output] is not null).ToList();
        var headline = costs.DefaultIfEmpty(result.Model.LevelizedCostOf(result.Inputs));
        string answer = Wording.List(
            headline.Select(cost => $"{cost.Name} is {Wording.Quantity(result[cost]!.Value, cost.Unit)}"));
        var splits = costs.Where(cost => PartsOf(cost).Count > 0).ToList();
        var courses = result.Profiles.GroupBy(profile => result.Profiles.First(same => same.Years.SequenceEqual(profile.Years)));
        return new Report(Title, $"The {Wording.InSentence(answer)}.")
        {
            Tables =
            [
                new Table("outputs", "Outputs", ["output", "meaning", "value", "unit"],
                    Shown(result).Select(output => (Cell[])[output.Key, output.Name, result.AsSimulated(output), output.Unit])),
                .. splits.Select(SplitTable),
                .. courses.Select((course, i) => ProfileTable([.. course], isYearly: i > 0 && IsYearly(course.Key))),
            ],
            Figures = [.. splits.Select(SplitChart), .. ProfileCharts.Of(result.Profiles)],
        }.WithCashFlow(result.CashFlow);
    }

    protected override void WriteFields(JsonObject json)
    {
        var outputs = result.Model.Outputs;
        double[] values = new double[outputs.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = result.AsSimulated(outputs[i]) ?? double.NaN;
        }

        json.Outputs(outputs, values);
        json.CashFlow(result.CashFlow);
        if (result.Context.WantsSeries)
        {
            json.Series(result.Profiles);
        }
    }

    private static bool IsYearly(Model.Profile profile) =>
        profile.Years.Skip(1).Zip(profile.Years, (next, year) => next - year).All(step => step == 1);

    private static Cell ValueOf(CaseResult result, string key) =>
        result.Outputs.TryGetValue(key, out double value) ? value : default(Cell);

    private static IEnumerable<Model.Output> Shown(CaseResult result) => result.Context.NamedOutputs.Any()
        ? result.Context.NamedOutputs
        : result.Model.Outputs.Where(output => output is { PartOf: null, IsMinor: false }
            && result.AsSimulated(output) is not null);

    private Table ProfileTable(IReadOnlyList<Model.Profile> profiles, bool isYearly) => new(
        isYearly ? "yearly" : "profile", isYearly ? "By year" : "Over the years",
        [new Column("time", "yr"), .. profiles.Select(profile => new Column(profile.Key, profile.Unit))],
        profiles[0].Years.Select((year, i) => (Cell[])[year, .. profiles.Select(profile => (Cell)profile.Values[i])]))
    { FileOnly = !result.Context.WantsSeries };

    private List<Model.Output> PartsOf(Model.Output cost) =>
        [
            .. result
                .Model.Outputs.Where(part => part.PartOf == cost && result[part] is not (null or 0))
                .OrderByDescending(part => result[part]),
        ];

    private Table SplitTable(Model.Output cost) =>
        new(
            $"{cost.Key}-contributors",
            $"{cost.Name} by contributor",
            ["contributor", Wording.ColumnOf(cost), new Column("share", "%")],
            PartsOf(cost).Select(part => (Cell[])[part.Name, result[part], 100 * result[part] / result[cost]]));

    private BarChart SplitChart(Model.Output cost) =>
        new(
            $"{cost.Key}-contributors",
            $"{cost.Name} by contributor",
            Wording.AxisOf(cost),
            [.. PartsOf(cost).Select(part => part.Name)],
            [new BarSeries("", [.. PartsOf(cost).Select(part => result[part]!.Value)])]);
}
