using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Geotherm.Workbench.Tests;

/// <summary>The page in a real browser. Every test also fails on a script error, or on a request to anywhere else.</summary>
public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private static readonly string Example = Bench.StudyPath("egs-power.toml");

    private readonly ConcurrentQueue<string> _faults = [];
    private Bench _bench;
    private IPage _page;

    public async Task InitializeAsync()
    {
        _bench = await Bench.Start();
        _page = await chromium.Browser.NewPageAsync(new() { ViewportSize = new() { Width = 1400, Height = 900 } });
        _page.PageError += (_, error) => _faults.Enqueue(error);
        _page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        _page.Request += (_, request) => Note(!request.Url.Contains(_bench.Url.ToString()), request.Url);
        await _page.GotoAsync(_bench.Url.ToString());
        await ShowsCostOf(Example);

        void Note(bool isFault, string text) => (isFault ? _faults : null)?.Enqueue(text);
    }

    public async Task DisposeAsync()
    {
        await _page.CloseAsync();
        await _bench.DisposeAsync();
        Assert.Empty(_faults);
    }

    [ChromiumFact]
    public async Task The_keyboard_moves_a_slider_and_everything_redraws()
    {
        string[] charts = ["#tornado", "#parts", "#profiles"];
        string[] before = await Task.WhenAll(charts.Select(chart => _page.InnerHTMLAsync(chart)));

        await _page.Keyboard.PressAsync("/");
        await _page.Keyboard.TypeAsync("flow rate per well");
        await Expect(_page.Locator("[data-key=depth].field")).ToBeHiddenAsync();
        await _page.FocusAsync("#input-flow");
        foreach (string key in (string[])["Tab", "Tab", "ArrowRight", "ArrowRight"])
        {
            await _page.Keyboard.PressAsync(key);
        }

        await Expect(_page.Locator("#input-flow")).ToHaveValueAsync("57");
        await ShowsCostOf(Example, "--set", "flow=57");
        Assert.Empty(before.Intersect(await Task.WhenAll(charts.Select(chart => _page.InnerHTMLAsync(chart)))));
        var rows = Command.JsonOf("tornado", Bench.StudyPath("egs.txt"), "--set", "flow=57").Items("rows");
        await Expect(_page.Locator("#tornado .rows .row")).ToHaveCountAsync(rows.DistinctBy(row => row.Text("input")).Count());
    }

    [ChromiumFact]
    public async Task A_slow_answer_does_not_overwrite_a_later_one()
    {
        var held = new TaskCompletionSource<IRoute>();
        await _page.RouteAsync("**/api/case", route => held.TrySetResult(route) ? Task.CompletedTask : route.ContinueAsync());
        await Type("flow", "40");
        var slow = await held.Task;
        await Type("flow", "70");

        await slow.ContinueAsync();

        await Expect(_page.Locator("body")).ToHaveAttributeAsync("aria-busy", "false");
        await ShowsCostOf(Example, "--set", "flow=70");
    }

    [ChromiumFact]
    public async Task A_setting_without_a_result_says_why_and_the_pinned_case_comes_back()
    {
        await _page.ClickAsync("#pin");
        await Type("depth", "11000 ft");
        await _page.ClickAsync("#take-as-given");
        await ShowsCostOf(Example, "--set", "depth=11000 ft");
        await Expect(_page.Locator("#cost-change")).ToContainTextAsync($"against the pinned {CostOf(Example)}");
        await Expect(_page.Locator("#changes")).ToContainTextAsync("Reservoir Depth");

        await Type("gradient", "15");
        string reason =
            Command.Run("simulate", Example, "--set", "depth=11000 ft", "--set", "gradient=15", "--json").Json.Text("reason");
        await Expect(_page.Locator("#verdict")).ToContainTextAsync(reason);
        await Type("capacity_factor", "90");
        await Expect(_page.Locator("#fault-capacity_factor")).ToContainTextAsync("For 90%, write 0.9.");

        await _page.ClickAsync("#restore");
        await ShowsCostOf(Example);
    }

    [ChromiumFact]
    public async Task The_best_design_and_the_spread_are_those_of_the_downloaded_study()
    {
        using var folder = new ScratchFolder();
        await _page.ClickAsync("#tab-optimize");
        await _page.UncheckAsync("#optimize [data-key=depth] [type=checkbox]");
        await _page.GetByRole(AriaRole.Button, new() { Name = "Optimize" }).ClickAsync();
        await _page.GetByText("Use this design").ClickAsync();
        var best = Command.JsonOf("optimize", Example, "--vary", "flow=30:140", "--vary", "fracture_count=10:200",
            "--vary", "injection_wells=2:6");
        await Expect(_page.Locator("#cost")).ToHaveTextAsync($"{best.Number("best/outputs/lcoe"):F3}");

        await _page.PressAsync("#tab-optimize", "ArrowRight");
        await _page.GetByLabel("Gradient 1, low").FillAsync("50");
        await _page.FillAsync("#montecarlo [name=samples]", "2000");
        await _page.Keyboard.PressAsync("Enter");
        var download = await _page.RunAndWaitForDownloadAsync(() => _page.ClickAsync("#download-study"));
        await download.SaveAsAsync(folder.PathOf("study.toml"));

        var sampled = Command.Run("run", folder.PathOf("study.toml"), "--json").JsonLines[^1];
        Assert.Equal("triangular(50, 55, 60)", sampled.Text("uncertain/gradient"));
        await Expect(_page.Locator("#montecarlo .answer"))
            .ToContainTextAsync($"median of {sampled.Number("statistics/lcoe/p50"):F3}");
        await Expect(_page.Locator("#montecarlo svg rect.filled")).Not.ToHaveCountAsync(0);
        await Type("flow", "60");
        await Expect(_page.Locator("#montecarlo")).ToContainTextAsync("The inputs have changed");
    }

    [ChromiumFact]
    public async Task A_change_is_priced_from_the_case_as_opened_until_that_is_turned_off()
    {
        using var folder = new ScratchFolder();
        string wider = folder.Write("wider.toml", $"base = '{Example}'\n[inputs]\nproduction_diameter = 9.5\n");
        string priced = folder.Write("priced.toml", "base = 'wider.toml'\n[as_given]\nproduction_diameter = 8.5\n");
        Assert.NotEqual(CostOf(wider), CostOf(priced));

        await Type("production_diameter", "9");
        await Type("production_diameter", "9.5");
        await ShowsCostOf(priced);
        await _page.UncheckAsync("#priced");
        await ShowsCostOf(wider);
        await _page.CheckAsync("#priced");
        await ShowsCostOf(priced);
    }

    [ChromiumFact]
    public async Task A_long_job_shows_progress_and_can_be_cancelled()
    {
        await Type("steps_per_year", "100");
        await Type("lifetime", "100");
        await _page.ClickAsync("#tab-montecarlo");
        await _page.FillAsync("#montecarlo [name=samples]", "1000000");
        await _page.Keyboard.PressAsync("Enter");
        await Expect(_page.Locator("#montecarlo .actions")).ToContainTextAsync("of 1,000,000 samples");
        await _page.GetByRole(AriaRole.Button, new() { Name = "Cancel" }).ClickAsync();
        await Expect(_page.Locator("#montecarlo .actions")).ToContainTextAsync("Cancelled.");
    }

    [ChromiumFact]
    public async Task A_dropped_file_stays_text_and_its_base_is_not_opened()
    {
        const string Title = "<img src=x onerror=alert(1)><b>Site</b>";
        await Drop("site.toml", $"title = '{Title}'\nmodel = 'getem'");
        await Expect(_page.Locator("#title")).ToHaveTextAsync(Title);
        await ShowsCostOf("--model", "getem");

        await Drop("<b>other.toml", "base = '<b>egs.txt'");
        await Expect(_page.Locator("#notice")).ToContainTextAsync("base names \"<b>egs.txt\", which was not opened");
        await Expect(_page.Locator("b")).ToHaveCountAsync(0);

        byte[] fromWindows = Encoding.Unicode.GetBytes($"\uFEFF{await File.ReadAllTextAsync(Command.Drawdown)}");
        await _page.SetInputFilesAsync("#file",
            new FilePayload { Name = "site.txt", MimeType = "text/plain", Buffer = fromWindows });
        await ShowsCostOf(Command.Drawdown);
    }

    [ChromiumFact]
    public async Task Every_model_fits_a_narrow_window()
    {
        await _page.SetViewportSizeAsync(360, 740);
        foreach (string model in Model.GeothermalModel.Names)
        {
            await _page.SelectOptionAsync("#source", new SelectOptionValue { Label = $"{model} defaults" });
            await _page.ClickAsync("#open");
            await ShowsCostOf("--model", model);
            foreach (string tab in (string[])["optimize", "montecarlo", "case"])
            {
                await _page.ClickAsync($"#tab-{tab}");
                Assert.Equal(360, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            }
        }
    }

    /// <summary>The first levelized cost of <c>simulate</c>, to the four digits that are shown.</summary>
    private static string CostOf(params string[] arguments)
    {
        double cost = Command.JsonOf(["simulate", .. arguments]).At("outputs").EnumerateObject().First().Value.GetDouble();
        return cost.ToString($"F{3 - (int)Math.Log10(cost)}");
    }

    private Task ShowsCostOf(params string[] arguments) => Expect(_page.Locator("#cost")).ToHaveTextAsync(CostOf(arguments));

    private async Task Type(string key, string text)
    {
        await _page.FillAsync($"#input-{key}", text);
        await _page.Keyboard.PressAsync("Enter");
    }

    private async Task Drop(string name, string text) => await _page.EvaluateAsync("""
        ([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """, new[] { name, text });
}
