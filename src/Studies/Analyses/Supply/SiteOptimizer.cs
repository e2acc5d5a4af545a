using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Solves the study's design problem at one site, on the calling thread. Any thread may call it.</summary>
internal sealed class SiteOptimizer
{
    private readonly Optimization _optimization;
    private readonly RunOptions _oneThread;
    private readonly bool _mayChooseMethod;

    public SiteOptimizer(Study study, RunOptions options)
    {
        _optimization = (Optimization)study.AnalysisNamed(Optimization.SectionName);
        _oneThread = options.WithinPiece;
        var section = study.Sections[Optimization.SectionName];
        _mayChooseMethod = !study.IsSlow && section.Find("budget") is null
            && (section.Text("method")?.Text ?? "auto").Equals("auto", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Writes the best design into the slots, and returns why there is none, if that is so.</summary>
    /// <param name="start">The case at the site.</param>
    /// <param name="isHeld">Whether the site or the scenario gives an input, which is then not the optimizer's to choose.</param>
    /// <param name="slots">The inputs of the site.</param>
    /// <exception cref="InputException">The problem makes no sense at this site.</exception>
    public string? Choose(CaseResult start, Func<Parameter, bool> isHeld, double[] slots)
    {
        var posed = _optimization.ProblemFor(start);
        if (posed.CommonDraws?.Parameters.FirstOrDefault(isHeld) is { } drawn)
        {
            throw start.Fault(null, $"the optimizer draws {drawn} from [uncertain], so a site or a scenario cannot set it.");
        }

        var free = posed.Variables.Where(variable => !isHeld(variable.Parameter));
        var problem = posed with { Goals = [posed.Goal], Variables = [.. free] };
        if (problem.Variables.Count == 0)
        {
            var broken = problem.BrokenBy(new DesignFunction(problem).Try([]))
                .Where(limit => limit is Constraint or GuardLimit { Guard.IsOfSite: true });
            return broken.Any() ? $"no design keeps {Limit.List(broken)}" : null;
        }

        if (_mayChooseMethod && problem.Variables is [{ Parameter: { Kind: ParameterKind.Number } only }]
            && LineSearch.Minimize(problem) is double best)
        {
            slots[only.Slot] = best;
            return null;
        }

        var search = _optimization.Search(problem, _oneThread);
        if (!search.Best.Score.IsFeasible)
        {
            return search.WhyNone();
        }

        foreach (var (variable, value) in problem.Variables.Zip(search.Values))
        {
            slots[variable.Parameter.Slot] = value;
        }

        return null;
    }
}
