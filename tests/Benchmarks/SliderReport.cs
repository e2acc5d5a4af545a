using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Geotherm.Workbench.Hosting;

namespace Geotherm.Benchmarks;

/// <summary>A slider's round trip over loopback: the draft out, and the case with its whole tornado back and parsed.</summary>
internal static class SliderReport
{
    private const int WarmUps = 50, Moves = 200;
    private const double BudgetMs = 50;

    private static readonly (string Example, string Input)[] Sliders =
    [
        ("egs-power.toml", "flow"), ("geophires-v1/case1-electricity.toml", "flow"), ("getem/hydro-c.toml", "flow"),
        ("getem/hydro-e.toml", "flow"), ("district-heating/town.toml", "temperature"),
    ];

    /// <summary>Fails if any 95th percentile is over the budget.</summary>
    public static async Task<int> RunAsync()
    {
        await using var server = await WorkbenchServer.StartAsync(null, 0);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Url };
        Console.WriteLine($"{"example",-38}{"inputs",8}{"median ms",11}{"p95 ms",9}{"CPU ms",9}");
        double worst = 0;
        foreach (var (example, input) in Sliders)
        {
            var draft = (await Post("api/open", new JsonObject { ["example"] = example }))["draft"];
            double start = double.Parse((string)(await Post("api/case", draft))["used"][input]);
            var (times, rows, cpu) = (new List<double>(), 0, TimeSpan.Zero);
            for (int move = -WarmUps; move < Moves; move++)
            {
                cpu = move == 0 ? Environment.CpuUsage.TotalTime : cpu;
                draft["inputs"][input] = new JsonArray($"{start * (1 + (0.1 * move / Moves))}");
                long began = Stopwatch.GetTimestamp();
                rows = (await Post("api/case", draft))["tornado"].AsArray().Count;
                times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            }

            double cpuMs = (Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds / Moves;
            double[] sorted = [.. times.Skip(WarmUps).Order()];
            double slow = sorted[Moves * 95 / 100];
            Console.WriteLine($"{example,-38}{rows,8}{sorted[Moves / 2],11:F1}{slow,9:F1}{cpuMs,9:F1}");
            worst = Math.Max(worst, slow);
        }

        Console.WriteLine($"The slowest 95th percentile is {worst:F1} ms, against a budget of {BudgetMs} ms.");
        return worst <= BudgetMs ? 0 : 1;

        async Task<JsonNode> Post(string path, JsonNode body)
        {
            using var response = await client.PostAsJsonAsync(path, body);
            return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
        }
    }
}
