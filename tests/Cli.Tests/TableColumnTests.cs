using System.Globalization;
using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>Tables whose columns must be chosen by their headings. The figures are those of tests/data/cases/README.md.</summary>
public sealed class TableColumnTests : IDisposable
{
    private const double ProfileLcoe = 9.891, TownLcoh = 13.66;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("profile-from-zero.csv")]
    [InlineData("profile-3-columns.csv")]
    [InlineData("profile-pandas.csv")]
    [InlineData("profile-numpy.txt")]
    [InlineData("profile-calendar.csv")]
    public void Profile_of_the_cases_is_read(string name) =>
        Close.To(ProfileLcoe, WithProfile(Table(name)).Json.Number("outputs/lcoe"), 1e-4);

    [Theory]
    [InlineData("T (degF);time (months)|356;0|339,8;120|323,6;240|307,4;360")]
    [InlineData("# t(yr) P(bar) T(K)|0 160 453.15|10 150 444.15|20 140 435.15|30 130 426.15")]
    [InlineData("#time,pressure,temp|#d,bar,C|0,160,180|3650,150,171|7300,140,162|10950,130,153")]
    [InlineData("\"TIME(S)\",\"PRES\",\"TEMP\"|0,1E7,180|3.1536E8,1E7,171|6.3072E8,1E7,162|9.4608E8,1E7,153")]
    [InlineData("year,T_injection_C,T_production_C|0,55,180|10,55,171|20,55,162|30,55,153")]
    [InlineData("\"time\" \"T\"|\"1\" 0 180|\"2\" 10 171|\"3\" 20 162|\"4\" 30 153")]
    [InlineData("\ttime\tT|0\t0\t180|1\t10\t171|2\t20\t162|3\t30\t153")]
    [InlineData("days,T|0,180.0|\"3,650\",171.0|\"7,300\",162.0|\"10,950\",153.0")]
    [InlineData("days;T|0;180,0|3.650;171,0|7.300;162,0|10.950;153,0")]
    [InlineData("time\tP\tT\tflow|0\t\t180\t50|10\t150\t171\t50|20\t\t162\t50|30\t130\t153\t")]
    [InlineData("0\t\t180|10\t171|20\t162|30\t\t\t153")]
    [InlineData("Made up, by hand||x,y|0,180|10,171|20,162|30,153")]
    [InlineData("date,T|2025-07-01,180|2035-07-01,171|2045-07-01,162|2055-07-01,153")]
    [InlineData("Datum;Temperatur|15.03.2025;180|15.03.2035;171|15.03.2045;162|15.03.2055;153")]
    [InlineData("1/6/2025 00:00,180|1/6/2035 00:00,171|1/6/2045 00:00,162|1/6/2055 00:00,153")]
    [InlineData("% Time (d)   Outlet temperature (degF)|0 356|3650 339.8|7300 323.6|10950 307.4")]
    [InlineData("# time in days, temperature|0 180|3650 171|7300 162|10950 153")]
    [InlineData("days since start,T (degF avg)|0,356|3650,339.8|7300,323.6|10950,307.4")]
    [InlineData("date,T|45658,180|49310,171|52963,162|56615,153")]
    public void Profile_is_read_in_any_plain_form(string rows) =>
        Close.To(ProfileLcoe, WithProfile(_folder.Write("p.csv", rows.Replace('|', '\n'))).Json.Number("outputs/lcoe"), 1e-4);

    [Theory]
    [InlineData("year,Tprod,Rock temperature (degC)")]
    [InlineData("year,Tprod,T_inj")]
    [InlineData("year,Tout,Tin (degC)")]
    [InlineData("year,Tres,Injection temperature")]
    [InlineData("year,T (Well 1),T_in (degC)")]
    [InlineData("Year (#),T (oC),pressure")]
    [InlineData("year,Temperature (avg.),flow")]
    public void Second_column_stands_against_one_that_holds_something_else(string header) =>
        IsTheProfile($"{header}|0,180,55|10,171,55|20,162,55|30,153,55");

    [Theory]
    [InlineData("# exported every 6 months, production temperature")]
    [InlineData("# Simulated for 10950 days, TOUGH2")]
    [InlineData("Simulated for 10950 days, TOUGH2")]
    [InlineData("# Temperature profile")]
    [InlineData("Temperature profile")]
    [InlineData("Temperature (degC) profile")]
    [InlineData("# Temperature profile for the EGS case, from TOUGH2")]
    [InlineData("% Time (a)   Temperature (degC)")]
    public void Title_or_remark_does_not_change_how_a_profile_is_read(string title)
    {
        IsTheProfile($"{title}|0,180|10,171|20,162|30,153");
        IsTheProfile($"{(title[0] is '#' or '%' ? "" : "# ")}{title}|0 180|10 171|20 162|30 153");
    }

    [Fact]
    public void Error_value_in_a_profile_is_named_with_its_line() =>
        WithProfile(Table("profile-error-cell.csv")).IsRefusedWith("profile-error-cell.csv:4: error: \"#DIV/0!\"");

    [Fact]
    public void Calendar_start_is_noted() =>
        Assert.Contains("the first, 2025, is taken as the start", WithProfile(Table("profile-calendar.csv")).Error);

    [Theory]
    [InlineData("#N/A,180|10,171|30,153", "p.csv:1: error: \"#N/A\"")]
    [InlineData("days;T|0;180|10,950;153", "may part thousands or decimals")]
    [InlineData("time,other,T|0,160,|30,130,153", "p.csv:2: error")]
    [InlineData("time (yr),pressure (bar)|0,180|30,153", "\"pressure (bar)\" has a unit that does not fit")]
    [InlineData("01/02/2025,180|01/03/2025,170|01/04/2025,160", "may have its day or its month first")]
    public void Profile_that_is_not_plain_is_refused(string rows, string phrase) =>
        WithProfile(_folder.Write("p.csv", rows.Replace('|', '\n'))).IsRefusedWith(phrase);

    [Theory]
    [InlineData("0,160,180|30,130,153", "3 columns and no header")]
    [InlineData("time,T1 (degC),T2 (degC)|0,180,170|30,153,150", "\"T1 (degC)\" is read as the temperature, not \"T2")]
    [InlineData("time,a1,b1|0,180,170|30,153,150", "\"a1\" is read as the temperature, not \"b1\"")]
    [InlineData("time,other,T|0,180,170|30,153,150", "\"T\" is read as the temperature, not \"other\"")]
    [InlineData("time,pressure|0,180|30,153", "seems to hold something else")]
    [InlineData("step,P,T|0,180,170|30,153,150", "\"step\" is read as years")]
    [InlineData("0,180|10950,153", "If they are in another unit")]
    public void Profile_that_is_read_by_a_guess_is_warned_of(string rows, string phrase) =>
        Assert.Contains(phrase, WithProfile(_folder.Write("p.csv", rows.Replace('|', '\n'))).Error);

    [Fact]
    public void Demand_is_taken_from_the_column_that_is_headed_so()
    {
        Close.To(TownLcoh, WithDemand(Table("demand-day-hour.csv")).Json.Number("outputs/lcoh"), 5e-4);
        WithDemand(Table("demand-day-hour.csv"), "--set", "demand_column=2").IsRefusedWith("\"hour\", so it holds the time");
    }

    [Theory]
    [InlineData(4, "day,hour,demand (MW)", "{1},{2},{4}")]
    [InlineData(2, "hour,demand (MW)", "{3},{4}")]
    [InlineData(4, "time,load", "{5:yyyy-MM-dd HH:mm},{4}")]
    [InlineData(2, "date,time,MW", "{5:dd/MM/yyyy},{5:HH:mm},{4}")]
    [InlineData(1, "hour,heat price,supply (MW),demand (MW)", "{0},7.5,90,{4}")]
    [InlineData(1, "hour,Heat demand,Boiler capacity (MW)", "{0},{4},90")]
    [InlineData(1, "hour,Heating,Cooling (MW)", "{0},{4},9")]
    [InlineData(1, "hour,Verbrauch,heat price", "{0},{4},7.5")]
    [InlineData(1, "hour,Verbrauch,Erzeugung (MW)", "{0},{4},90")]
    [InlineData(1, "Hour,MW per hour", "{0},{4}")]
    [InlineData(1, "Hour,Consumption per hour", "{0},{4}")]
    [InlineData(1, "Hour,Typical year", "{0},{4}")]
    [InlineData(1, "Hour,Demand (kW thermal)", "{0},{6}")]
    [InlineData(1, "Hour,Demand (incl. losses)", "{0},{4}")]
    [InlineData(1, "Hour,Demand (DH)", "{0},{4}")]
    [InlineData(1, "time (yr),demand", "{7:F4},{4}")]
    [InlineData(4, ",MW", "{0},{4}")]
    [InlineData(2, "step,heat (kWh)", "{0},{6}")]
    public void Demand_is_found_and_averaged_to_hours(int perHour, string header, string row) => Close.To(
        TownLcoh, WithDemand(DemandFile(header, row, perHour, 8760 * perHour)).Json.Number("outputs/lcoh"), 5e-4);

    [Fact]
    public void Second_column_is_warned_of_where_another_is_as_likely() => Assert.Contains(
        "2 is read, not 3", WithDemand(DemandFile("hour,north (MW),south (MW)", "{0},{4},{4}", 1, 8760)).Error);

    [Fact]
    public void Two_years_of_hours_are_not_taken_for_half_hours()
    {
        var run = WithDemand(DemandFile(",MW", "{0},{4}", 1, 2 * 8760));

        Close.To(TownLcoh, run.Json.Number("outputs/lcoh"), 5e-4);
        Assert.Contains("Only the first 8760 hours", run.Error);
    }

    [Theory]
    [InlineData(4, "time,MW", "{5:s},{4}", "its times show 96 to a day")]
    [InlineData(1, "hour,demand (m3/h)", "{0},{4}", "has a unit that does not fit")]
    [InlineData(1, "hour,demand (kBtu)", "{0},{4}", "has a unit that does not fit")]
    [InlineData(1, "hour,T (degC),demand (m3/h)", "{0},5,{4}", "\"demand (m3/h)\" has a unit")]
    [InlineData(1, "day,hour,north (MW),south (MW)", "{1},{2},{4},{4}", "do not show which column")]
    [InlineData(1, "hour,MW", "{0},#REF!", "on line 2: \"#REF!\"")]
    public void Demand_that_is_not_plain_is_refused(int perHour, string header, string row, string phrase) =>
        WithDemand(DemandFile(header, row, perHour, 8760)).IsRefusedWith(phrase);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Demand_of_hardly_any_rows_is_refused(int rows) =>
        WithDemand(DemandFile("hour,MW", "{0},{4}", 1, rows)).IsRefusedWith("District Heating Demand File Name");

    [Fact]
    public void Sites_take_every_heading_that_plainly_means_an_input()
    {
        var run = Command.Run(
            "supply", Command.Egs, "--sites", Table("sites-unread-columns.csv"), "--out", _folder.PathOf("run"));

        Assert.Contains("\"Depth_km\" as depth, \"Geothermal gradient (°C/km)\" as gradient, \"Flow rate (kg/s)\" as flow. "
            + "Only carried: name.", run.Out);
    }

    [Theory]
    [InlineData("\"Depth, m\"", 3200, "depth", 3.2)]
    [InlineData("Depth in m", 3200, "depth", 3.2)]
    [InlineData("depth/km", 3.2, "depth", 3.2)]
    [InlineData("Total Depth (ft)", 10_000, "depth", 3.048)]
    [InlineData("gradient_C_per_km", 61, "gradient", 61)]
    [InlineData("flow_kg_s", 61, "flow", 61)]
    [InlineData("injection-temperature.degF", 122, "injection_temperature", 50)]
    public void Unit_is_read_however_the_heading_holds_it(string heading, double cell, string key, double value)
    {
        string table = _folder.Write("t.csv", FormattableString.Invariant($"name,{heading}\nA,{cell}\n"));
        double lcoe = Command.JsonOf("simulate", Command.Egs, "--set", FormattableString.Invariant($"{key}={value}"))
            .Number("outputs/lcoe");

        Close.To(lcoe, Command.JsonOf("batch", Command.Egs, table).Number("outputs/lcoe"), 1e-9);
        Close.To(lcoe, FirstSite(Command.JsonOf("supply", Command.Egs, "--sites", table)).Number("cost"), 1e-9);
    }

    [Theory]
    [InlineData("well_depth,gradient", true)]
    [InlineData("Depth to target (m),gradient", true)]
    [InlineData("Depth_ft,depth", true)]
    [InlineData("gradient_C_per_km [km],depth", true)]
    [InlineData("heat flow (mW/m2),depth", false)]
    [InlineData("depth_min,depth", false)]
    public void Site_column_that_may_mean_an_input_is_warned_of(string headings, bool isWarned)
    {
        var json = Command.JsonOf(
            "supply", Command.Egs, "--sites", _folder.Write("t.csv", $"{headings}\n4,{(headings.EndsWith('h') ? 3 : 55)}\n"));

        Assert.Equal([headings.Split(',')[0]], json.Texts("carried_columns"));
        Assert.Equal(isWarned, json.Texts("warnings").Any(warning => warning.Contains("sets no input")));
    }

    [Fact]
    public void Column_of_text_passes_through_a_batch_but_a_misnamed_input_does_not()
    {
        Assert.Equal("checked", Command.JsonOf("batch", Command.Egs, Table("cases-remarks.csv")).Text("Remarks"));
        Assert.Equal(
            "ok", Command.JsonOf("batch", Command.Egs, _folder.Write("s.csv", "depth,status\n3,drilled\n")).Text("status"));
        Assert.Equal("OK", Command.JsonOf("batch", Command.Egs, _folder.Write("c.csv", "depth,check\n3,OK\n")).Text("check"));
        Command.Run("batch", Command.Egs, _folder.Write("n.csv", "depth,size\n3,4\n"))
            .IsRefusedWith("\"size\" is not a parameter");
    }

    [Theory]
    [InlineData("Read me\nExported on Monday\n", "Read me")]
    [InlineData("Owner,Remarks\nMade-up Power,checked\n", "Owner")]
    public void File_of_text_alone_is_no_table_of_cases(string text, string heading) =>
        Command.Run("batch", Command.Egs, _folder.Write("notes.csv", text)).IsRefusedWith($"\"{heading}\" is not a parameter");

    [Theory]
    [InlineData("cycle", "double_flash")]
    [InlineData("Plant kind", "double flash")]
    [InlineData("Use ramey", "yes")]
    public void Column_of_options_under_an_unknown_name_is_refused(string heading, string cell) =>
        Command.Run("batch", Command.Egs, _folder.Write("o.csv", $"depth,{heading}\n3,{cell}\n")).IsRefusedWith($"\"{heading}\"");

    [Fact]
    public void Price_index_on_a_base_of_100_is_refused() => Command
        .Run("simulate", "--model", "getem", "--set", $"price_index_file={Table("ppi-base-100.csv")}", "--json")
        .IsRefusedWith("ppi-base-100.csv:2", "1, not 100");

    private static string Table(string name) => Repository.Data($"cases/tables/{name}");

    private static JsonElement FirstSite(JsonElement supply) => supply.Items("scenarios")[0].Items("sites")[0];

    private static Command WithProfile(string path) =>
        Command.Run("simulate", Command.Egs, "--set", "reservoir_model=5", "--set", $"profile_file={path}", "--json");

    private static Command WithDemand(string path, params string[] more) =>
        Command.Run(["simulate", Table("town.txt"), "--set", $"demand_file={path}", "--json", .. more]);

    private void IsTheProfile(string rows)
    {
        var json = WithProfile(_folder.Write("p.csv", rows.Replace('|', '\n'))).Json;

        Close.To(ProfileLcoe, json.Number("outputs/lcoe"), 1e-4);
        Assert.DoesNotContain(json.Texts("warnings"), warning => warning.Contains("p.csv"));
    }

    /// <summary>The town's demand again. A row may show its number, day, hour, hours so far, MW, date, kWh or years.</summary>
    private string DemandFile(string header, string row, int perHour, int rows)
    {
        double[] hourlyMw =
            [.. File.ReadLines(Table("demand-day-hour.csv")).Skip(1).Select(line => double.Parse(line.Split(',')[2]))];
        return _folder.Write("demand.csv", $"{header}\n" + string.Concat(Enumerable.Range(0, rows).Select(i =>
        {
            var (hour, mw) = (i / perHour, hourlyMw[i / perHour % 8760]);
            return string.Format(
                CultureInfo.InvariantCulture, row + "\n", i + 1, (hour / 24) + 1, hour % 24, (double)i / perHour, mw,
                new DateTime(2025, 1, 1).AddMinutes(i * 60 / perHour), 1000 * mw / perHour, i / 8760.0 / perHour);
        })));
    }
}
