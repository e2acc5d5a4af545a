using Geotherm.Model;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Simulators;

/// <summary>A simulator that is a program.</summary>
internal abstract class ProgramSimulator(OutsideRuns runs, bool isSlow) : CachedSimulator(runs.Answers, isSlow)
{
    private const double HottestC = 600;

    /// <summary>A history may end this share short of the lifetime, since a simulator may round its end time.</summary>
    private const double ShortfallAllowed = 1e-3;

    public OutsideRuns Runs => runs;

    /// <summary>Checks a history of temperatures, and holds its last one beyond its end.</summary>
    protected static SimulatorAnswer ProfileOf(double[] years, double[] temperaturesC, int lifetimeYears)
    {
        int step = Enumerable.Range(0, years.Length).FirstOrDefault(i => i > 0 && !(years[i] > years[i - 1]), -1);
        int stray = Array.FindIndex(temperaturesC, value => value is not (> 0 and <= HottestC));
        string? fault =
            years.Length != temperaturesC.Length ? $"gave {years.Length} times but {temperaturesC.Length} temperatures"
            : years.Length == 0 ? "gave no temperature"
            : step >= 0 ? $"gave times that do not rise, at point {step + 1}"
            : stray >= 0 ? $"gave a temperature of {Figures.Round(temperaturesC[stray])}, outside 0 to {HottestC} degC"
            : years[^1] < (1 - ShortfallAllowed) * lifetimeYears
                ? $"stopped at {Figures.Round(years[^1])} of the {lifetimeYears} years"
            : null;
        return fault is not null
            ? throw new BadAnswerException(fault)
            : new([.. years, years[^1] + lifetimeYears], [.. temperaturesC, temperaturesC[^1]]);
    }
}
