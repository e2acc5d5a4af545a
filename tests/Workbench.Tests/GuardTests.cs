using System.Net;
using System.Net.Http.Json;
using System.Text;
using Geotherm.Model;

namespace Geotherm.Workbench.Tests;

public class GuardTests
{
    [Theory]
    [InlineData("Host", "other.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:9000", HttpStatusCode.OK)]
    public async Task Only_its_own_page_is_answered(string header, string value, HttpStatusCode status)
    {
        await using var bench = await Bench.Start();
        bench.Client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(status, (await bench.Client.PostAsJsonAsync("api/open", new { model = "getem" })).StatusCode);
    }

    [Fact]
    public async Task The_page_is_on_loopback_and_may_load_nothing_from_outside()
    {
        await using var bench = await Bench.Start();
        var page = await bench.Client.GetAsync("");
        Assert.Equal("127.0.0.1", bench.Url.Host);
        Assert.StartsWith("default-src 'none'; script-src 'self';",
            Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
        Assert.Equal(HttpStatusCode.NotFound, (await bench.Client.GetAsync("Geotherm.Workbench.dll")).StatusCode);
    }

    [Fact]
    public async Task A_file_that_a_request_names_is_not_opened()
    {
        using var folder = new ScratchFolder();
        string basis = folder.Write("base.txt", "Gradient 1, 60\n"), table = folder.Write("profile.txt", "0, 190\n30, 170\n");
        await using var bench = await Bench.Start();

        string[] texts = [$"base = '{basis}'", "base = 'base.txt'", $"[inputs]\nprofile_file = '{table}'"];
        foreach (string text in texts)
        {
            Assert.Contains("was not opened", await bench.Refused("open", new { name = folder.PathOf("study.toml"), text }));
        }

        Assert.Contains("was not opened",
            await bench.Refused("open",
                new { name = "site.txt", text = $"Reservoir Model, 5\nReservoir Output File Name, {table}" }));
        Assert.Contains("is not an example", await bench.Refused("open", new { example = basis }));
        Assert.Contains("Name a model", await bench.Refused("open", new { name = basis }));
        Assert.Contains("is not a key",
            await bench.Refused("case", (await bench.Open(new { model = "geophires" })).With("", "base", basis)));
        Assert.Contains("is not a section",
            await bench.Refused("case", (await bench.Open(new { model = "geophires" })).With("supply", "sites", table)));
        var opened = await bench.Ask("open", new { name = "sites.toml", text = $"[supply]\nsites = '{table}'" });
        Assert.Contains("[supply] is left out", Assert.Single(opened.Items("warnings")).Text("text"));
    }

    [Fact]
    public async Task No_input_of_any_model_takes_a_path_from_a_request()
    {
        using var folder = new ScratchFolder();
        string table = folder.Write("profile.txt", "0, 190\n30, 170\n");
        await using var bench = await Bench.Start();
        var files = from model in GeothermalModel.Names
                    from parameter in GeothermalModel.Find(model).Parameters
                    where parameter.Kind >= ParameterKind.File
                    select (model, parameter.Key);
        Assert.NotEmpty(files);
        foreach (var (model, key) in files)
        {
            var draft = (await bench.Open(new { model })).With("inputs", key, table);
            foreach (string path in (string[])["case", "study", "report", "optimize", "montecarlo"])
            {
                Assert.Contains("was not opened", await bench.Refused(path, draft));
            }
        }
    }

    [Theory]
    [InlineData("{", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("null", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("""{"inputs": {"depth": 3}}""", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("""{"inputs": {"depth": [null]}}""", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("""{"inputs": {"depth": []}}""", "application/json", HttpStatusCode.UnprocessableEntity)]
    [InlineData("{}", "text/plain", HttpStatusCode.UnsupportedMediaType)]
    public async Task A_malformed_request_is_refused_in_words(string body, string type, HttpStatusCode status)
    {
        await using var bench = await Bench.Start();
        var response = await bench.Client.PostAsync("api/case", new StringContent(body, Encoding.UTF8, type));
        Assert.Equal(status, response.StatusCode);
        Assert.Contains("\"errors\":[{\"text\":", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_large_request_is_refused()
    {
        await using var bench = await Bench.Start(limits: new Limits { RequestBytes = 2048 });
        Assert.Contains("limit of 2 kB",
            await bench.Refused("open", new { text = new string('#', 3000) }, HttpStatusCode.RequestEntityTooLarge));
    }

    [Fact]
    public async Task The_report_is_a_download_in_which_a_title_stays_text()
    {
        await using var bench = await Bench.Start();
        var draft = (await bench.Open(new { model = "district-heating" })).With("", "title", "<b>Site</b>");
        var response = await bench.Client.PostAsJsonAsync("api/report", draft);
        string html = await response.Content.ReadAsStringAsync();
        Assert.Equal("attachment", response.Content.Headers.ContentDisposition.DispositionType);
        Assert.Contains("&lt;b&gt;Site&lt;/b&gt;: tornado", html);
        Assert.DoesNotContain("<b>Site", html);
    }
}
