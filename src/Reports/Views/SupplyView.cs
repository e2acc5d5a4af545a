using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

internal sealed class SupplyView(SupplyResult result) : View(result, SupplyAnalysis.SectionName)
{
    private readonly SupplyTables _tables = new(result);
    private readonly PotentialView? _potential = result.Potentials.Count > 0 ? new(result) : null;
    private readonly CostFitView _fits = new(result);

    private SupplyRequest Request => result.Request;

    protected override Report Describe() => new(Title, Answer())
    {
        Notes = [.. result.Scenarios.Count > 1 ? result.Scenarios.Select(Answer) : [], .. ColumnsNotes(), .. Notes()],
        Tables = [.. Tables()],
        Figures = [SupplyCharts.Curves(result), .. _potential?.Charts() ?? [], .. _fits.Charts(), .. SupplyCharts.Maps(result)],
        Files = [.. result.Scenarios.Where(each => each.Sites.Any(site => site.Site.IsPlaced)).Select(GeoJson)],
    };

    protected override Report DescribeFailure() =>
        base.DescribeFailure() with { Tables = [.. Tables()], Notes = ColumnsNotes() };

    protected override void WriteFields(JsonObject json)
    {
        json.Text("cost", json.Named(result.Cost));
        json.Text(json.Named("capacity", result.CapacityUnit), result.CapacityName);
        json.Named("cumulative_capacity", result.CapacityUnit);
        json.Number(json.Named("price", result.Cost.Unit), result.Price);
        json.Number(json.Named("max_cost", result.Cost.Unit), result.MaxCost);
        json.Whole("samples", result.Samples);
        json.Numbers("percentiles", result.Percentiles is var (low, high) ? [low, high] : []);
        json.Objects("input_columns", result.InputColumns, each =>
        {
            json.Text("column", each.Heading);
            json.Text("input", each.Input.Key);
        });
        json.Texts("carried_columns", result.CarriedColumns);
        _potential?.WriteTotals(json);
        _fits.Write(json);
        json.Objects("scenarios", result.Curves, curve =>
        {
            json.Text("name", curve.Name);
            json.Number("total_capacity", curve.TotalCapacity);
            json.Number("capacity_at_price", result.Price is double price ? curve.CapacityAt(price) : null);
            if (_potential is not null)
            {
                json.Number(json.Named("served_demand", "MW"), curve.ServedDemand);
            }

            json.Objects("sites", curve.Sites, site => WriteSite(json, site));
        });
    }

    private void WriteSite(JsonObject json, SupplySite site)
    {
        json.Text("name", site.Name);
        json.Whole("line", site.Line);
        json.Text("status", SupplyTables.Word(site.Status));
        json.Text("reason", site.Reason);
        json.Nested("inputs", site.Inputs.Index().Where(each => !double.IsNaN(each.Item)),
            each => json.Number(json.Named(result.Inputs[each.Index]), each.Item));
        json.Outputs(site.Outputs.Count > 0 ? result.Outputs : [], site.Outputs);
        json.Number("cost", site.Cost);
        if (result.Samples > 0)
        {
            json.Number("cost_low", site.Band.Low);
            json.Number("cost_high", site.Band.High);
            json.Number("feasible_share", site.FeasibleShare);
        }

        json.Number("capacity", site.Capacity);
        json.Number("cumulative_capacity", site.CumulativeCapacity);
        if (_potential is not null)
        {
            json.Flag("exceeds_potential", site.ExceedsPotential);
        }
    }

    private IEnumerable<Table> Tables() => [.. _potential?.Tables() ?? [], .. _fits.Tables(), .. _tables.All()];

    private Attachment GeoJson(ScenarioSupply scenario) => new(
        $"{SupplyTables.FileName("sites", result, scenario)}.geojson",
        stream => SupplyGeoJson.Write(stream, scenario, [.. _tables.Fields()]));

    /// <summary>Of several curves it gives only the span. The notes tell each in full.</summary>
    private string Answer()
    {
        var curves = result.Scenarios.Select(scenario => scenario.Curve).Where(curve => curve.Items.Count > 0).ToList();
        if (curves.Count < 2)
        {
            return string.Join(" ", result.Scenarios.Select(Answer));
        }

        double cheapest = curves.Min(curve => curve.Items[0].Cost), dearest = curves.Max(curve => curve.Items[^1].Cost);
        string atPrice = Request.Price is not double price ? ""
            : cheapest > price ? $" No site costs {Cost(price)} or less."
            : $" Of that, {Span(curves.Select(curve => curve.CapacityAt(price)))} costs no more than {Cost(price)}.";
        return $"The {curves.Count} curves supply {Span(curves.Select(curve => curve.Total))}, "
            + $"at {Readable.Number(cheapest)} to {Cost(dearest)}.{atPrice}";
    }

    private string Span(IEnumerable<double> capacities) => capacities.Order().ToList() is var sorted && sorted[0] < sorted[^1]
        ? $"{Readable.Number(sorted[0])} to {Capacity(sorted[^1])}"
        : Capacity(sorted[0]);

    private string Answer(ScenarioSupply scenario)
    {
        var curve = scenario.Curve;
        string name = result.Scenarios.Count > 1 ? $"{scenario.Name}: " : "";
        if (curve.Items.Count == 0)
        {
            return $"{name}no site is on the curve.";
        }

        string atPrice = Request.Price is not double price ? ""
            : $" Of that, {Capacity(curve.CapacityAt(price))} costs no more than {Cost(price)}"
            + (scenario.Band is var (low, high)
                ? $" ({Readable.Number(high.CapacityAt(price))} to {Capacity(low.CapacityAt(price))} across the band)."
                : ".");
        return $"{name}{Wording.Count(curve.Items.Count)} of {SiteCautions.Count(scenario.Sites.Count)} "
            + $"{(curve.Items.Count == 1 ? "supplies" : "supply")} {Capacity(curve.Total)}, "
            + $"at {Readable.Number(curve.Items[0].Cost)} to {Cost(curve.Items[^1].Cost)}.{atPrice}";
    }

    private string Capacity(double value) => Wording.Quantity(value, result.CapacityUnit);

    private string Cost(double value) => Wording.Quantity(value, result.Cost.Unit);

    // A table that a program has made has no columns to tell of.
    private string[] ColumnsNotes() => result.Sheet is null ? [] : [ColumnsNote()];

    private string ColumnsNote()
    {
        var setting = result.InputColumns.Select(each =>
            each.Heading == each.Input.Key ? each.Input.Key : $"\"{each.Heading}\" as {each.Input.Key}").ToList();
        var carried = result.CarriedColumns;
        return (setting.Count == 0 ? "No column sets an input." : $"Columns that set inputs: {string.Join(", ", setting)}.")
            + (carried.Count == 0 ? "" : $" Only carried: {string.Join(", ", carried)}.");
    }

    private IEnumerable<string> Notes()
    {
        string design = Request.Optimize ? ", and each site has its own best design" : "";
        yield return $"The capacity is {result.CapacityName}{design}. "
            + "sites.csv lists every site, with the reason for any that is not on the curve.";
        if (_potential is not null)
        {
            yield return PotentialView.Note;
        }

        if (Request.Samples > 0)
        {
            var (low, high) = Request.Percentiles;
            yield return (_potential is null ? "Costs and capacities" : "Costs")
                + $" are medians of {Wording.Count(Request.Samples)} samples at each site. The band "
                + $"runs from every site at its own P{Readable.Number(low)} cost to every site at its own "
                + $"P{Readable.Number(high)}. It is wider than the spread of the whole curve if the sites' luck is independent.";
        }
    }
}
