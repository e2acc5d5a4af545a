using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// A request that has been checked against a case. Its constructor reports the faults, so that a study with several analyses
/// fails before any of them has run.
/// </summary>
internal abstract class Analysis(AnalysisRequest request, Basis basis)
{
    public AnalysisRequest Request => request;

    public string Name => request.Name;

    public Basis Basis => basis;

    /// <summary>The files that it reads only when it runs.</summary>
    public virtual IEnumerable<string> LaterFiles => [];

    /// <summary>About how many bytes its tables take as CSV, where that is large and known in advance.</summary>
    public virtual long TableBytes => 0;

    /// <summary>Why it has no loop of independent pieces, as a clause; null if it has one.</summary>
    public virtual string? WhyIndivisible => null;

    protected Case Case => basis.Case;

    protected CaseContext Context => basis.Case.Context;

    /// <summary>Where the request was written.</summary>
    protected Location? At => request.PlaceOf("");

    /// <summary>Computes the result. A refusal carries the warnings from reading.</summary>
    /// <exception cref="InputException">The request makes no sense for the case.</exception>
    public AnalysisResult Run(RunOptions options) => Run(options, Compute);

    /// <summary>Does work of this analysis under its name in the journal, and lets it cancel the simulator.</summary>
    protected T Run<T>(RunOptions options, Func<RunOptions, T> compute)
    {
        var simulator = AnswerCache.Of(Case);
        var outer = simulator?.Cancellation ?? default;
        simulator?.Cancellation = options.Cancellation;
        try
        {
            return compute(options with { Analysis = Name });
        }
        catch (InputException fault)
        {
            throw fault.After(Context.Found.Warnings);
        }
        finally
        {
            simulator?.Cancellation = outer;
        }
    }

    protected abstract AnalysisResult Compute(RunOptions options);

    /// <summary>A whole number of the request; null if it gives none, and after an error.</summary>
    protected long? Checked(long? value, WholeLimits limits, Diagnostics found) =>
        limits.Checked(value, request.PlaceOf(limits.Key), found);

    /// <summary>The case that the analysis varies.</summary>
    /// <exception cref="InputException">Its inputs contradict each other.</exception>
    protected CaseResult BaseCase(bool atOptimum, RunOptions options)
    {
        if (!atOptimum)
        {
            return Case.Evaluate().UnlessInputError();
        }

        if (basis.Optimization.BestCase(options) is not { } best)
        {
            var none = basis.Optimization.Run(options);
            throw new InputException(
                NoResult, At, $"[{Name}] is to run at the optimum, but the optimization has none: {none.Obstacle}.",
                none.Remedy is { } remedy ? new($"{remedy.Template}.") : null);
        }

        // A seed and outputs of the optimization's own hold for its search alone.
        return ReferenceEquals(best.Context, Context) ? best : best.Case.With(Context).Evaluate();
    }
}
