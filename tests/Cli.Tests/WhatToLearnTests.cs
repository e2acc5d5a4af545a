namespace Geotherm.Cli.Tests;

public class WhatToLearnTests
{
    private static readonly string TestWell = Path.Combine(Repository.Root, "studies", "egs-test-well.toml");

    private static System.Text.Json.JsonElement Run(params string[] more) =>
        Command.JsonOf(["montecarlo", TestWell, "--samples", "2000", .. more]);

    [Fact]
    public void The_gradient_drives_the_spread_and_pays_for_a_test_well()
    {
        var json = Run();
        Assert.Equal("gradient", json.At("importance/lcoe/inputs").EnumerateObject().First().Name);
        Assert.InRange(json.Number("importance/lcoe/inputs/gradient/spearman"), -1, -0.8);
        Assert.InRange(
            json.Number("value_of_information/inputs/gradient/value"), 4, json.Number("value_of_information/everything/value"));
        Close.To(json.Number("statistics/npv/mean"), json.Number("value_of_information/expected_npv"), 1e-9);
    }

    [Fact]
    public void Importance_uses_only_the_first_20000_results() =>
        Assert.Equal(
            Command.JsonOf("montecarlo", TestWell, "--samples", "20000").At("importance").GetRawText(),
            Command.JsonOf("montecarlo", TestWell).At("importance").GetRawText());

    [Fact]
    public void A_plant_that_cannot_work_counts_as_a_stated_loss()
    {
        var json = Run("--vary", "gradient=discrete(10: 0.2, 65: 0.8)");
        double loss = json.Number("value_of_information/infeasible_npv"), share = json.Number("infeasible") / 2000;
        Assert.InRange(share, 0.15, 0.25);
        Close.To(-json.Number("base/outputs/capital_cost"), loss, 1e-12);
        Close.To((share * loss) + ((1 - share) * json.Number("statistics/npv/mean")),
            json.Number("value_of_information/expected_npv"), 1e-9);
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("cannot work count as an NPV of"));

        var own = Run("--vary", "gradient=discrete(10: 0.2, 65: 0.8)", "--infeasible-npv", "-10");
        Close.To(10 * share, own.Number("value_of_information/inputs/gradient/value"), 1e-9);
    }

    [Fact]
    public void A_draw_outside_the_limits_is_no_failed_plant()
    {
        var json = Run("--vary", "capacity_factor=normal(0.95, 0.05)");
        Assert.Equal(0, json.Number("value_of_information/infeasible"));
        Assert.Equal(2000 - json.Number("infeasible"), json.Number("value_of_information/samples"));
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("value of information leaves out"));
    }

    [Fact]
    public void A_decision_that_nothing_changes_is_said_in_words() =>
        Assert.Contains(
            "the same whatever is learnt", Run("--set", "electricity_sale_price=0.01").Text("value_of_information/conclusion"));
}
