using System.Text.Json;
using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests;

public class ConflictTests
{
    private static readonly string[] Study =
    [
        Path.Combine(Repository.Root, "studies", "egs.txt"), "--set", "well_cost_curve=deviated_large_intermediate1",
        "--vary", "depth=2:5", "--vary", "flow=30:140", "--vary", "injection_temperature=40:80", "--vary", "injection_wells=2:6",
    ];

    [Theory]
    [InlineData("net_power>=22 capital_cost<=120 lcoe<=20", "net_power", "capital_cost")]
    [InlineData("capital_cost<=140 lcoe<=20 net_power>=40", "net_power")]
    [InlineData("om_cost<=9 pumping_power<=0.3 net_power>=24", "pumping_power", "net_power")]
    public void Fewest_constraints_are_named_and_each_concession_is_enough(string given, params string[] blamed)
    {
        var run = Optimize(given.Split(' '));

        Assert.Equal(3, run.Exit);
        string[] members = [.. run.Json.Items("conflict").Select(member => member.Text("constraint"))];
        Assert.Equal(blamed, members.Select(member => member.Split(' ')[0]));
        foreach (var (index, output) in blamed.Index())
        {
            string eased = Regex.Matches(run.Json.Text("reason"), $@"{output} [<>]= [\d.]+")[1].Value;
            Assert.Equal(0, Optimize([.. members.Select((member, i) => i == index ? eased : member)]).Exit);
        }
    }

    [Fact]
    public void Opposite_bounds_must_each_yield_to_the_other()
    {
        JsonElement[] members = Optimize(["net_power>=22", "net_power<=20"]).Json.Items("conflict");

        Close.To(20, members[0].Number("attainable"), 1e-4);
        Close.To(22, members[1].Number("attainable"), 1e-4);
    }

    private static Command Optimize(string[] constraints) =>
        Command.Run(["optimize", .. Study, "--json", .. constraints.SelectMany(text => (string[])["--subject-to", text])]);
}
