namespace Geotherm.Studies.Analyses;

/// <summary>
/// The end of a search as a design to build: with the values that the model used, and no change that earns nothing.
/// </summary>
internal sealed class Optimum
{
    /// <param name="search">The search.</param>
    /// <param name="conflict">Why it found no feasible design, if that is known.</param>
    /// <param name="solver">What searched.</param>
    /// <param name="options">Those of the analysis.</param>
    public Optimum(DesignSearch search, Conflict? conflict, DesignSolver solver, RunOptions options)
    {
        (Search, Conflict, Solver, Values) = (search, conflict, solver, search.Values);
        if (search.Best.Score.IsFeasible)
        {
            Values = AsUsed(Values);
            Values = Problem.Objectives.Count == 1 ? AsUsed(new IdleChanges(search, solver, options).Undo(Values)) : Values;
            Best = Problem.CaseAt(Values);
        }
    }

    public DesignSearch Search { get; }

    public DesignSolver Solver { get; }

    public DesignProblem Problem => Search.Problem;

    public Conflict? Conflict { get; }

    public double[] Values { get; }

    /// <summary>Null if no design is feasible.</summary>
    public CaseResult? Best { get; }

    /// <summary>What each changed variable contributes to the gain; none if the start has no value to gain on.</summary>
    public IEnumerable<(StudyInput Input, double Amount)> Savings()
    {
        var (function, changed, start) = (Problem.CreateFunction(), Problem.ChangedIn(Values), Problem.StartValues);
        double GainWith(bool[] isMade)
        {
            double[] design = [.. start];
            foreach (int i in changed.Where((_, place) => isMade[place]))
            {
                design[i] = Values[i];
            }

            return -function.Try(design).Score.Objective;
        }

        return changed.Length > Solver.Effort.MostChangesToShare || double.IsNaN(GainWith(new bool[changed.Length]))
            ? []
            : changed.Zip(Shapley.Of(changed.Length, GainWith), (i, amount) => (Problem.Variables[i].Input, amount));
    }

    /// <summary>
    /// Where the model overrides a variable, as it does a depth beyond the temperature cap, takes the value used.
    /// </summary>
    private double[] AsUsed(double[] values)
    {
        var best = Problem.CaseAt(values);
        double[] used = [.. values];
        foreach (int i in Problem.ChangedIn(values))
        {
            var variable = Problem.Variables[i];
            if (variable.IsRange && best.UsedValue(variable.Parameter) is double value && variable.Allows(value))
            {
                used[i] = value;
            }
        }

        return used.SequenceEqual(values) || Problem.CreateFunction().Try(used).Score.IsFeasible ? used : values;
    }
}
