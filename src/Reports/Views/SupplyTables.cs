using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The ranked sites: the head for the terminal, and every one for the run folder.</summary>
internal sealed class SupplyTables(SupplyResult result)
{
    private const int Head = 10, MostReasons = 4;

    private SupplyRequest Request => result.Request;

    public static string Word(SiteStatus status) => status switch
    {
        SiteStatus.Ok => "ok",
        SiteStatus.AboveMaxCost => "above_max_cost",
        SiteStatus.Infeasible => "infeasible",
        SiteStatus.NoData => "no_data",
        SiteStatus.Malformed => "malformed",
        _ => "filtered",
    };

    public static string FileName(string stem, SupplyResult result, ScenarioSupply scenario) =>
        result.Scenarios.Count > 1 ? $"{stem}-{scenario.Name}" : stem;

    public IEnumerable<Table> All()
    {
        yield return Summary();
        foreach (var scenario in result.Scenarios.Where(scenario => scenario.Curve.Items.Count > 0))
        {
            string title = $"The cheapest sites{(result.Scenarios.Count > 1 ? $": {scenario.Name}" : "")}";
            Field[] head = [new("rank", site => site.Rank), new("name", site => site.Site.Name), .. Figures(), .. Chosen()];
            yield return new Table(FileName("cheapest", result, scenario), title, [.. head.Select(field => field.Column)],
                scenario.Sites.Take(Math.Min(Head, scenario.Curve.Items.Count)).Select(site => Row(head, site)));
        }

        if (result.Scenarios.Any(scenario => scenario.Sites[^1].Rank == 0))
        {
            yield return LeftOff();
        }

        Field[] fields = [.. Fields()];
        yield return new Table("sites", "Every site", ["scenario", .. fields.Select(field => field.Column)],
            result.Scenarios.SelectMany(each => each.Sites, (each, site) => (Cell[])[each.Name, .. Row(fields, site)]))
        {
            FileOnly = true,
        };
    }

    /// <summary>All that is known of a site, under names that differ.</summary>
    public IEnumerable<Field> Fields()
    {
        Field[] own =
        [
            new("rank", site => site.Rank > 0 ? site.Rank : default(Cell)), new("name", site => site.Site.Name),
            new("status", site => Word(site.Status)), new("reason", site => site.Reason), .. Figures(),
            .. Request.Samples > 0 ? [new Field("feasible_share", site => site.FeasibleShare)] : Array.Empty<Field>(),
            .. Enumerable.Range(0, result.Inputs.Count).Select(InputField),
            new("line", site => site.Site.Line),
            new("warnings", site => string.Join("; ", site.Cautions.Select(SiteCautions.Describe))),
        ];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "scenario" };
        for (int i = 0; i < own.Length; i++)
        {
            // A user's own model may have an input or output called "capacity", say.
            while (!taken.Add(own[i].Column.Header))
            {
                own[i] = own[i] with { Column = own[i].Column with { Header = $"{own[i].Column.Header}_2" } };
            }
        }

        return own.Concat(
            (result.Sheet?.Passed ?? []).Select(
                (column, i) =>
                    new Field(taken.Contains(column.Name) ? $"site_{column.Heading}" : column.Heading, site =>
                        Cell.AsWritten(site.Site.Texts[i]))));
    }

    private static Cell[] Row(Field[] fields, SiteResult site) => Array.ConvertAll(fields, field => field.Of(site));

    private static double At(double[] values, int i) => i < values.Length ? values[i] : double.NaN;

    private IEnumerable<Field> Figures()
    {
        var cost = result.Cost;
        if (Request.Samples == 0)
        {
            yield return new(Wording.ColumnOf(cost), site => site.Cost);
        }
        else
        {
            var (low, high) = Request.Percentiles;
            yield return new(new($"{cost}_p50", cost.Unit), site => site.Cost);
            yield return new(new($"{cost}_p{Readable.Number(low)}", cost.Unit), site => site.Band.Low);
            yield return new(new($"{cost}_p{Readable.Number(high)}", cost.Unit),
                site => double.IsFinite(site.Band.High) ? site.Band.High : double.NaN);
        }

        yield return new(new("capacity", result.CapacityUnit), site => site.Capacity);
        yield return new(new("cumulative_capacity", result.CapacityUnit), site => site.CumulativeCapacity);
        if (result.Potentials.Count > 0)
        {
            yield return new(new("served_demand", result.CapacityUnit), site => new SupplySite(site, result.Maker).ServedDemand);
        }

        foreach (var (i, output) in result.Outputs.Index().Skip(Request.Samples == 0 ? 1 : 0))
        {
            if (result.Context.NamedOutputs.Contains(output))
            {
                yield return new(Wording.ColumnOf(output), site => At(site.Outputs, i));
            }
        }
    }

    private Field InputField(int i)
    {
        var parameter = result.Inputs[i].Parameter;
        return new(new(parameter.Key, parameter.Unit), site => Wording.CellOf(parameter, At(site.Inputs, i)));
    }

    private IEnumerable<Field> Chosen() =>
        from each in result.Inputs.Index()
        where result.Design.Any(variable => variable.Parameter == each.Item.Parameter)
            && result.Scenarios.Any(scenario => !double.IsNaN(At(scenario.Sites[0].Inputs, each.Index)))
        select InputField(each.Index);

    private Table Summary()
    {
        string unit = result.CapacityUnit;
        Column[] atPrice = Request.Price is null ? [] : ["sites at the price", new("capacity at the price", unit)];
        return new Table("scenarios", "Supply", ["scenario", "sites", "on the curve", new("capacity", unit), .. atPrice],
            result.Scenarios.Select(each => (Cell[])
            [
                each.Name, each.Sites.Count, each.Curve.Items.Count, each.Curve.Total,
                .. Request.Price is double price
                    ? [each.Curve.CountAt(price), each.Curve.CapacityAt(price)]
                    : Array.Empty<Cell>(),
            ]))
        {
            FileOnly = result.Scenarios.Count == 1,
        };
    }

    /// <summary>By reason; or, where reasons carry each site's own numbers and so are many, by status.</summary>
    private Table LeftOff() => new(
        "left-off", "Sites not on the curve", ["scenario", "status", "sites", "such as", "reason"],
        from scenario in result.Scenarios
        from status in scenario.Sites.Where(site => site.Rank == 0).GroupBy(site => site.Status)
        let isVaried = status.DistinctBy(site => site.Reason).Skip(MostReasons).Any()
        from sites in status.GroupBy(site => isVaried ? null : site.Reason)
        select new Cell[] { scenario.Name, Word(status.Key), sites.Count(), sites.First().Site.Name, sites.First().Reason });

    internal sealed record Field(Column Column, Func<SiteResult, Cell> Of);
}
