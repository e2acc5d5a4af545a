using Geotherm.Model;

namespace Geotherm.Studies.Analyses;

/// <summary>Solves the study's design problem at one site, on the calling thread. Any thread may call it.</summary>
internal sealed class SiteOptimizer(Optimization optimization, RunOptions options)
{
    /// <summary>Writes the best design into the slots, and returns why there is none, if that is so.</summary>
    /// <param name="start">The case at the site.</param>
    /// <param name="isHeld">Whether the site or the scenario gives an input, which is then not the optimizer's to choose.</param>
    /// <param name="slots">The inputs of the site.</param>
    /// <exception cref="InputException">The problem makes no sense at this site.</exception>
    public string? Choose(CaseResult start, Func<Parameter, bool> isHeld, double[] slots)
    {
        var posed = optimization.ProblemFor(start);
        if (posed.CommonDraws?.Parameters.FirstOrDefault(isHeld) is { } drawn)
        {
            throw start.Fault(ConflictingSettings, null,
                $"the optimizer draws {drawn} from [uncertain], so a site or a scenario cannot set it.");
        }

        var problem = posed.Holding(isHeld);
        var chosen = optimization.Solver.Choose(problem, options, mayScan: true);
        foreach (var (variable, value) in chosen.Failure is null ? problem.Variables.Zip(chosen.Values) : [])
        {
            slots[variable.Parameter.Slot] = value;
        }

        return chosen.Failure;
    }
}
