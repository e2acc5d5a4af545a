using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Tests.Agreement;

namespace Geotherm.Studies.Tests.Reading;

/// <summary>District heating from files of a made-up year, whose results have a closed form.</summary>
public class DistrictFileTests
{
    private const string Plant = "End-Use Option, 2\nPower Plant Type, 7\nReservoir Depth, 3\nGradient 1, 35\n";
    private const string Demand = Plant + "District Heating Demand File Name, year.csv\n";
    private const string Daily = "District Heating Demand Data Time Resolution, 2\n";
    private const string DegreeDays =
        Plant + "demand_option, 2\nTemperature File Name, year.csv\nhousing_units, 5000\nanchor_demand, 2\ncensus_division, 4\n";

    [Theory]
    [InlineData(",MW\n", "{0},12.5", 8760, "")]
    [InlineData("Town, made up\n\nhour,demand (kW)\n", "{0},12500", 8784, "")]
    [InlineData(";MW\n", "{0};12,5", 8760, "")]
    [InlineData("hour\tdemand\n-\tkW\n", "{0}\t12500", 8760, "")]
    [InlineData("", "{0},12.5", 8760, "")]
    [InlineData("time,note,MW\n", "2021-01-01 00:00,ok,12.5", 8760, "demand_column, 3")]
    [InlineData("day,demand\n", "{0},300", 365, Daily)]
    [InlineData("day,mean (MW)\n", "{0},12.5", 366, Daily)]
    public void A_steady_demand_is_read_in_any_form(string header, string row, int rows, string more) =>
        Close.To(12.5 * 8.76, Value(Run(Demand + more, Year(header, row, rows)), "heat_demand"), 1e-12);

    [Theory]
    [InlineData("hour,T\n", "{0},8.3", 10)]
    [InlineData("hour,T (degF)\n", "{0},46.94", 10)]
    [InlineData("hour,T\n", "{0},25", 0)]
    public void Degree_days_give_the_demand_of_the_homes(string header, string row, double degrees) => Close.To(
        365 * ((5000 * ((2.266 * degrees) + 13.19) / 1e6) + (2 * 0.024)),
        Value(Run(DegreeDays, Year(header, row, 8760)), "heat_demand"), 1e-9);

    [Theory]
    [InlineData("{0},12.5", 365, "", "it has 365 rows")]
    [InlineData("{0},12.5", 8760, Daily, "does not hold a year")]
    [InlineData("{0},12.5", 8760, "demand_column, 3", "last column is 2")]
    [InlineData("12.5,{0}", 8760, "", "numbers of the rows")]
    [InlineData("{0},n/a", 8760, "", "on line 2, in column 2")]
    [InlineData("{0},-1", 8760, "", "demand of 0 or more")]
    [InlineData("{0},\"2,500\"", 8760, "", "lacks a clear demand")]
    [InlineData("{0},0", 8760, "", "needs no heat")]
    [InlineData("{0},12.5", 8760, "boiler_efficiency, 0", "no amount of fuel")]
    public void A_file_that_is_no_year_of_demand_is_an_error(string row, int rows, string more, string reason) =>
        Assert.Contains(reason, Run(Demand + more, Year("hour,MW\n", row, rows)).Reason);

    [Theory]
    [InlineData("", 1.2 * 10)]
    [InlineData("housing_units, 2000", 1.2 * 39)]
    [InlineData("population, 50000", 1.2 * 75)]
    [InlineData("road_length, 8\npopulation, 50000", 1.2 * 6)]
    [InlineData("network_length, 3\nroad_length, 8", 1.2 * 3)]
    [InlineData("fixed_network_cost, 7\nnetwork_length, 3", 7)]
    public void The_network_is_priced_from_the_first_input_given(string more, double cost) =>
        Close.To(cost, Value(Run(Demand + more, Year(",MW\n", "{0},30", 8760)), "network_cost"), 1e-12);

    [SharedFact]
    public void Corrections_put_the_boiler_s_efficiency_into_the_cost()
    {
        var result = ReferenceCase.Simulate(Repository.Shared("reference/geophires-x-examples/example12_DH.txt"));
        result.Inputs[result.Inputs.Model.FindParameter("corrections")] = 1;
        result.Evaluate();
        Close.To(13.96, Value(result, "lcoh"), 0, 0.005);
    }

    private static double Value(Evaluator result, string key) =>
        result[result.Inputs.Model.FindOutput(key)] ?? throw new InvalidOperationException(result.Reason);

    private static string Year(string header, string row, int rows) =>
        header + string.Join('\n', Enumerable.Range(1, rows).Select(i => string.Format(CultureInfo.InvariantCulture, row, i)));

    private static Evaluator Run(string input, string year)
    {
        using var folder = new ScratchFolder();
        folder.Write("year.csv", year);
        return ReferenceCase.Simulate(folder.Write("case.txt", input));
    }
}
