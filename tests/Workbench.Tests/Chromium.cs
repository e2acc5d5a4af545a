using Microsoft.Playwright;

namespace Geotherm.Workbench.Tests;

/// <summary>The system's own Chromium, started once for the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Variable = "GEOTHERM_CHROMIUM";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    // Without these it calls its maker's servers as it starts.
    private static readonly string[] Quiet =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright _playwright;

    public static string Location { get; } = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } set ? set
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(_ => Names, Path.Combine).FirstOrDefault(File.Exists);

    public IBrowser Browser { get; private set; }

    public async Task InitializeAsync()
    {
        if (Location is not null)
        {
            Assertions.SetDefaultExpectTimeout(30_000);
            _playwright = await Playwright.CreateAsync();
            Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Location, Args = Quiet });
        }
    }

    public async Task DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}

/// <summary>A test that drives the page, and is skipped where there is no Chromium.</summary>
internal sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() =>
        Skip = Chromium.Location is null ? $"Needs Chromium on the PATH, or its path in {Chromium.Variable}." : null;
}
