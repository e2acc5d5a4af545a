using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Geotherm.Workbench.Tests;

public class RemedyTests
{
    private static readonly string Source = Path.Combine(Repository.Root, "src");

    [Fact]
    public void Every_setting_in_a_remedy_is_named_by_a_control_that_the_page_has()
    {
        string page = File.ReadAllText(Path.Combine(Source, "Workbench", "Page", "index.html"));
        var settings = (
            from file in Directory.GetFiles(Path.Combine(Source, "Studies"), "*.cs", SearchOption.AllDirectories)
            let text = File.ReadAllText(file)
            from setting in Regex.Matches(text, @"\{(inputs|design|uncertain|optimize|montecarlo)\.([a-z_]*)[=}]")
            select (Section: setting.Groups[1].Value, Key: setting.Groups[2].Value)).Distinct().ToList();
        Assert.Contains(("optimize", "allow_extrapolation"), settings);

        foreach (var (section, key) in settings.Concat([("", "seed"), ("", "parameters"), ("", "out"), ("", "allow_exec")]))
        {
            string term = PageTerms.Of(section, key, null);
            Assert.DoesNotContain("--", term);
            Assert.All(Regex.Matches(term, "\"(.+?)\""), control => Assert.Contains($">{control.Groups[1].Value}<", page));
        }
    }

    [Theory]
    [InlineData("case", "inputs", "zzzzqq", "1", "unknown_name", "\"Show unused\" lists them.")]
    [InlineData("case", "inputs", "reservoir_model", "6", "not_allowed",
        "If you trust it, allow that with the command line, since the workbench starts no program.")]
    [InlineData("optimize", "optimize", "minimize", "p90(lcoe)", "missing_setting",
        "Name them with the list \"Uncertain inputs\".")]
    [InlineData("optimize", "optimize", "method", "nsga2", "conflicting_settings",
        "Name several with the fields \"Minimize\" and \"Maximize\".")]
    [InlineData("optimize", "optimize", "budget", "1000001", "bad_value", "must be a whole number from 1 to 1,000,000.")]
    [InlineData("case", "sweep", "depth", "1", "unknown_name", "\"sweep\" is not a section that the workbench reads.")]
    public async Task Refusal_has_a_code_and_a_remedy_for_the_page(
        string route, string section, string key, string value, string code, string ending)
    {
        await using var bench = await Bench.Start();
        var draft = (await bench.Open(new { example = "egs.txt" })).With(section, key, value);

        using var response = await bench.Client.PostAsJsonAsync($"api/{route}", draft);

        var error = Assert.Single((await response.Content.ReadFromJsonAsync<JsonElement>()).Items("errors"));
        Assert.Equal(code, error.Text("code"));
        Assert.EndsWith(ending, error.Text("text"));
    }

    [Theory]
    [InlineData("optimize", "budget", "20", "unfinished_search",
        "Use method = auto under [optimize] in the file from \"Download study\", with no budget there.")]
    [InlineData("montecarlo", "samples", "50", "stand_in_distributions",
        "Give your own distributions with the list \"Uncertain inputs\"")]
    [InlineData("montecarlo", "precision", "0.01%", "too_few_samples", "Allow more with the field \"Samples\".")]
    public async Task Warning_of_a_job_has_a_code_and_a_remedy_for_the_page(
        string analysis, string key, string value, string code, string remedy)
    {
        await using var bench = await Bench.Start();
        var draft = (await bench.Open(new { example = "egs.txt" }))
            .With("montecarlo", "samples", "50").With(analysis, key, value);

        var job = await bench.Follow(await bench.Ask(analysis, draft));

        Assert.Contains(job.Items("answer/warnings"), each => each.Text("code") == code && each.Text("text").Contains(remedy));
        string report = await bench.Client.GetStringAsync($"api/jobs/{job.Text("id")}/report");
        Assert.DoesNotMatch(" --[a-z]", job.GetRawText() + report.Split("</style>", 2)[1]);
    }
}
