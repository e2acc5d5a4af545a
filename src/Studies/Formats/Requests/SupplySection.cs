using Geotherm.Model;
using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Potential;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[supply]</c> and the sections within it. The table itself is read when the analysis runs.</summary>
internal static class SupplySection
{
    private const string Name = SupplyAnalysis.SectionName;

    public static Usage Describe()
    {
        var optimize = Flag.Switch(Name, "optimize", "Find the best design at each site");
        return new(
            "Rank a table of sites by cost, and draw their supply curve.",
            "studies/egs.txt --sites studies/egs-sites.csv --price 9 --optimize --vary depth=2:5",
            [
                Flag.Value(Name, "sites", "FILE", "A CSV with a row for each site; columns named like inputs set them"),
                Flag.Pairs(
                    "--column", $"{Name}.columns", "NAME=COLUMN", "Take an input from this column, or a distribution of columns"),
                Flag.List(Name, "where", "COLUMN<=VALUE", "Keep only the sites that pass, as in \"population>=1000\""),
                Flag.Value(Name, "capacity", "OUT", "The output or column to accumulate; by default the net power or the heat"),
                Flag.Value(Name, "price", "COST", "A price to compare with"),
                Flag.Value(Name, "max_cost", "COST", "List dearer sites, but leave them off the curve"),
                optimize,
                OptimizeSection.Variables("A design variable; it implies --optimize")
                    with { Split = range => range.Split(':'), Implies = optimize, Turn = 1 },
                Flag.Value(Name, "samples", "N", "How many samples to draw at each site (default none)"),
                UncertainText.FlagOf("--uncertain", "An input that is uncertain at every site"),
            ]);
    }

    public static SupplyRequest Read(Section section, Basis basis)
    {
        var (start, model, diagnostics) = (basis.Case, basis.Case.Model, section.Diagnostics);
        var (path, name, capacity) = (section.Path("sites"), section.Text("name"), section.Text("capacity"));
        var capacityOutput = capacity is null ? null : model.FindOutput(capacity.Text);
        var (assessment, fit) = (ReadPotential(section, model), section.Text("fit"));
        var layout = new SiteLayout(
            name, capacityOutput is null ? capacity : null, section.List("ignore"),
            section.Each("where", text => SiteFilter.Read(text, diagnostics)), ReadInputs(model, section.Within("columns")));
        start.CheckVaried(layout.Columns.Select(each => each.Input), diagnostics);
        var unread = path is null ? null : new UnreadSites(
            path.Text, (request, found, cancellation) => SiteFile.Read(start, layout, request, path, found, cancellation));
        var request = new SupplyRequest(new() { Unread = unread })
        {
            Capacity = capacityOutput,
            Assessment = assessment,
            FitTo = fit?.Text,
            Optional = section.Each("optional", each => Names.FindInput(model, each.Text, each.At, diagnostics)?.Parameter),
            Optimize = section.IsOn("optimize"),
            Samples = (int)(section.Whole(SupplyRequest.SampleLimits) ?? 0),
            BandPercent = (int)(section.Whole(SupplyRequest.BandLimits) ?? SupplyRequest.UsualBandPercent),
            Scenarios = [.. section.NamesWithin("scenarios").Select(each => ReadScenario(each, model, section))],
            Cost = section.Text("cost") is var (cost, at) ? Names.FindOutput(model, cost, at, diagnostics) : null,
        };
        string unit = request.CostIn(start).Unit;
        return request with { Price = section.Number("price", unit), MaxCost = section.Number("max_cost", unit) };
    }

    private static Scenario ReadScenario(string name, GeothermalModel model, Section supply) => new(
        name,
        [
            .. from each in ReadInputs(model, supply.Within($"scenarios.{name}"))
               let given = SiteText.Read(each.Input, each.Text.Text, each.Text.At, supply.Diagnostics)
               where !given.IsBlank
               select new InputChange(each.Input, given.Value) { Spread = given.Spread },
        ]);

    private static List<InputText> ReadInputs(GeothermalModel model, Section section) =>
        section.ByInput(model, (input, setting) => section.Text(setting.Key) is { } text ? new InputText(input, text) : null);

    /// <summary>Null if no potential is asked for.</summary>
    private static Assessment? ReadPotential(Section section, GeothermalModel model)
    {
        if (section.List("potential") is not [var (_, at), ..] names)
        {
            return null;
        }

        var diagnostics = section.Diagnostics;
        var known = ResourceCategory.All.Select(category => category.Name).ToList();
        foreach (var unknown in names.Where(name => !known.Contains(name.Text, StringComparer.OrdinalIgnoreCase)))
        {
            diagnostics.Error(BadValue, at, $"potential has \"{unknown.Text}\", but takes {string.Join(", ", known)}.");
        }

        if (model != DistrictModel.Instance)
        {
            diagnostics.Error(
                ConflictingSettings, at, $"potential needs the model {DistrictModel.Instance.Name}, not {model.Name}.");
            return null;
        }

        if (section.Find("capacity") is { } capacity)
        {
            diagnostics.Error(
                ConflictingSettings, capacity.At, "with potential, the curves accumulate thermal potential. Remove capacity.");
        }

        return PotentialSupply.Of(
            [.. ResourceCategory.All.Where(category =>
                names.Any(name => name.Text.Equals(category.Name, StringComparison.OrdinalIgnoreCase)))],
            at);
    }
}
