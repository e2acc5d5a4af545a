using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests;

public class OwnKeyTests
{
    [Fact]
    public void Output_called_capacity_gets_a_column_of_its_own()
    {
        var catalogue = new Catalogue();
        var x = catalogue.Number("x", "X", "", 2, new(0, 6));
        var (cost, capacity) = (catalogue.LevelizedCost("cost", "Cost", "$"), catalogue.Output("capacity", "Capacity", "t"));
        var study = StudyBuilder.For(catalogue.ToModel("mine", (inputs, outcome) =>
        {
            outcome.Set(cost, inputs[x]);
            outcome.Set(capacity, 77);
        })).Build();

        var sites = new SiteTable(x).Add("only", [1]);
        var result = study.Run(new SupplyRequest(sites) { Capacity = capacity, Outputs = [capacity] });

        using var folder = new ScratchFolder();
        ResultWriter.WriteFolder(folder.Root, result);

        string table = Assert.Single(Directory.GetFiles(folder.Root, "sites.csv", SearchOption.AllDirectories));
        string[] headings = File.ReadLines(table).First().Split(',');
        Assert.Contains("capacity_2 (t)", headings);
        Assert.Distinct(headings);
    }
}
