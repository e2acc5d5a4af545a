using System.Diagnostics;
using System.Net.Http.Json;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;

namespace Geotherm.Workbench.Tests;

public class ServeTests
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "geotherm.dll");

    [Fact]
    public async Task Serve_prints_its_address_and_starts_from_the_flags()
    {
        string[] arguments =
            [Program, "serve", "--model", "geophires-v1", "--set", "depth=2500 m", "--priced", "--port", "0", "--json"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        try
        {
            string url = JsonElement.Parse(await process.StandardOutput.ReadLineAsync()).Text("url");
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
            var opened = await (await client.PostAsJsonAsync($"{url}api/open", new { })).Content.ReadFromJsonAsync<JsonElement>();
            Assert.Equal(["2.5"], opened.Texts("draft/inputs/depth"));
            Assert.Equal(["true"], opened.At("draft").GetProperty("").Texts("priced"));
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public async Task Bad_arguments_are_refused_before_it_listens()
    {
        await using var other = await Bench.Start();
        Command.Run("serve", "--port", $"{other.Url.Port}").IsRefusedWith($"cannot listen on port {other.Url.Port}");
        Command.Run("serve", "--port", "70000").IsRefusedWith("from 0 to 65535");
        Command.Run("serve", "missing.toml").IsRefusedWith("no such file");
        Command.Run("serve", "--set", "depth=3").IsRefusedWith("Name a FILE");
    }

    [Fact]
    public void Simulate_does_not_load_the_web_server()
    {
        var context = new WatchedContext();
        string[] arguments = ["simulate", Command.Drawdown, "--json"];

        Assert.Equal(0, context.LoadFromAssemblyPath(Program).EntryPoint.Invoke(null, [arguments]));

        Assert.Contains("Geotherm.Model", context.Asked);
        Assert.DoesNotContain(context.Asked, name => name.Contains("AspNetCore") || name.Contains("Workbench"));
    }

    /// <summary>Loads the program afresh, and notes each assembly that it asks for.</summary>
    private sealed class WatchedContext : AssemblyLoadContext
    {
        public List<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName name)
        {
            Asked.Add(name.Name);
            string beside = Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll");
            return File.Exists(beside) ? LoadFromAssemblyPath(beside) : null;
        }
    }
}
