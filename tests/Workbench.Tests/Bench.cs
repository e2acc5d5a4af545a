using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Geotherm.Studies;
using Geotherm.Workbench.Hosting;

namespace Geotherm.Workbench.Tests;

/// <summary>A workbench on a free port of loopback, and a client of it.</summary>
internal sealed class Bench(WorkbenchServer server) : IAsyncDisposable
{
    public HttpClient Client { get; } = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Url };

    public Uri Url => server.Url;

    public static string StudyPath(string name) => Path.Combine(Repository.Root, "studies", name);

    public static async Task<Bench> Start(Study launched = null, Limits limits = null) =>
        new(await WorkbenchServer.StartAsync(launched, 0, limits));

    /// <summary>The draft of a source, as the page would hold it.</summary>
    public async Task<JsonNode> Open(object source) => JsonNode.Parse((await Ask("open", source)).At("draft").GetRawText());

    /// <summary>A search that takes many seconds, unless it is stopped.</summary>
    public async Task<JsonNode> LongSearch() => (await Open(new { example = "egs-risk.toml" }))
        .With("optimize", "samples", "4096").With("inputs", "steps_per_year", "12");

    public async Task<string> Download(string path, object body)
    {
        using var response = await Client.PostAsJsonAsync($"api/{path}", body);
        string text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, text);
        return text;
    }

    public async Task<JsonElement> Ask(string path, object body) => JsonElement.Parse(await Download(path, body));

    /// <summary>The errors of a request that must be refused.</summary>
    public async Task<string> Refused(string path, object body, HttpStatusCode status = HttpStatusCode.UnprocessableEntity)
    {
        using var response = await Client.PostAsJsonAsync($"api/{path}", body);
        Assert.Equal(status, response.StatusCode);
        var refusal = await response.Content.ReadFromJsonAsync<JsonElement>();
        return string.Join('\n', refusal.Items("errors").Select(error => error.Text("text")));
    }

    /// <summary>Watches a job until it has ended, or meets a condition.</summary>
    public async Task<JsonElement> Follow(JsonElement job, Func<JsonElement, bool> until = null)
    {
        while (job.Text("state") == "running" && until?.Invoke(job) != true)
        {
            await Task.Delay(10);
            job = await Client.GetFromJsonAsync<JsonElement>($"api/jobs/{job.Text("id")}");
        }

        return job;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
    }
}

internal static class DraftEdits
{
    public static JsonNode With(this JsonNode draft, string section, string key, params string[] values)
    {
        (draft[section] ??= new JsonObject())[key] = JsonSerializer.SerializeToNode(values);
        return draft;
    }
}
