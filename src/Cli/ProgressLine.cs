using System.Globalization;
using Geotherm.Reports;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli;

/// <summary>
/// Shows how far long work has come, on one line that is rewritten and at last wiped. Short work shows nothing.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    // A line that wraps cannot be rewritten.
    private const int MaxWidth = 79;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.25), Patience = TimeSpan.FromSeconds(1);

    private readonly ManualResetEventSlim _ended = new();
    private readonly Thread _painter;

    public ProgressLine(TextWriter screen, string title, int columns)
    {
        // The pool's threads are all busy with the work itself.
        _painter = new Thread(() => Paint(screen, title, columns > 1 ? Math.Min(columns - 1, MaxWidth) : MaxWidth))
        {
            IsBackground = true,
        };
        _painter.Start();
    }

    public WorkMeter Meter { get; } = new();

    /// <summary>Such as "40% of 1,000,000 samples, about 12 s left".</summary>
    public static string Describe(string unit, long done, long? total, TimeSpan elapsed)
    {
        if (unit.Length == 0 || done >= total)
        {
            return "working";
        }

        if (total is not long all)
        {
            return $"{Wording.Count(done)} {unit} in {Duration(elapsed.TotalSeconds)}";
        }

        string left = done > 0 && elapsed >= Pause ? $", about {Duration(elapsed.TotalSeconds * (all - done) / done)} left" : "";
        return $"{100 * done / all}% of {Wording.Count(all)} {unit}{left}";
    }

    public void Dispose()
    {
        _ended.Set();
        _painter.Join();
        _ended.Dispose();
    }

    private static string Duration(double seconds) => seconds switch
    {
        < 90 => $"{Math.Ceiling(seconds)} s",
        < 90 * 60 => $"{Math.Round(seconds / 60)} min",
        _ => string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:0.#} h"),
    };

    private void Paint(TextWriter screen, string title, int width)
    {
        int painted = 0;
        try
        {
            for (var wait = Patience; !_ended.Wait(wait); wait = Pause)
            {
                var (unit, done, total, elapsed) = Meter.Reading;
                string line = string.Concat(Readable.Line($"{title}: {Describe(unit, done, total, elapsed)}").Take(width));
                screen.Write("\r" + line.PadRight(painted));
                painted = line.Length;
            }

            screen.Write(painted > 0 ? $"\r{new string(' ', painted)}\r" : "");
        }
        catch (IOException)
        {
            // The terminal has gone, which is no reason to lose the work.
        }
    }
}
