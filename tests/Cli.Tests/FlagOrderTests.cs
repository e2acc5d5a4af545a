using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>A run resumes only if its settings come in the order of its record, which may be an earlier release's.</summary>
public sealed class FlagOrderTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        "simulate --tie injection_wells=production_wells --set depth=3 --output lcoe --seed 3 --strict --model geophires",
        ".model .strict .seed .outputs inputs.depth ties.injection_wells")]
    [InlineData(
        "tornado --steps=10 --reoptimize --group om_costs --vary gradient",
        "tornado. tornado.vary tornado.groups.om_costs tornado.reoptimize tornado.steps")]
    [InlineData(
        "sweep --allow-extrapolation --subject-to net_power>=1 --minimize lcoe --reoptimize --vary depth=2:4:2",
        "sweep. sweep.vary sweep.reoptimize optimize.minimize optimize.subject_to optimize.allow_extrapolation")]
    [InlineData(
        "supply --vary depth=2:4 --uncertain flow=uniform(40,60) --samples 2 --sites @",
        "supply. supply.sites supply.samples uncertain.flow design.depth supply.optimize")]
    public void Flags_are_recorded_in_the_order_of_the_first_release(string command, string expected)
    {
        string sites = _folder.Write("sites.csv", "name,gradient\na,55\n");

        var run = Command.Run(
            [.. command.Split(' ').Select(word => word == "@" ? sites : word), Command.Egs, "--out", _folder.PathOf("run")]);

        Assert.True(run.Exit == 0, run.Error);
        var record = JsonElement.Parse(File.ReadAllText(_folder.PathOf("run/record/run.json")));
        var settings = record.Items("studies")[0].Items("settings");
        Assert.Equal(expected, string.Join(' ', settings.Select(each => $"{each.Text("section")}.{each.Text("key")}")));
    }
}
