using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>
/// A question about a case. It takes the place of its analysis' section in a study. What it leaves null of the parts that
/// analyses share is taken from the study: the seed, the outputs, the variables, the uncertain inputs and the optimization.
/// </summary>
public abstract record AnalysisRequest
{
    private protected AnalysisRequest()
    {
    }

    /// <summary>The seed of every random choice, from 0.</summary>
    public long? Seed { get; init; }

    /// <summary>The outputs to analyse. With none, it is the levelized cost.</summary>
    public IReadOnlyList<Output>? Outputs { get; init; }

    /// <summary>What nature and markets choose, for an analysis that draws samples.</summary>
    public IReadOnlyList<UncertainInput>? Uncertain { get; init; }

    /// <summary>How the uncertain inputs move together. With null, the study's hold among those still uncertain.</summary>
    public IReadOnlyList<Correlation>? Correlations { get; init; }

    /// <summary>The name of the analysis' section and command.</summary>
    internal abstract string Name { get; }

    /// <summary>Where a key was written, with "" for the section as a whole. A program's own request has no places.</summary>
    internal Func<string, Location?> PlaceOf { get; init; } = _ => null;

    /// <summary>Checks the request against a case, and reports its faults.</summary>
    internal Analysis Prepare(Basis basis, Diagnostics found) => Create(Overriding(basis, found), found);

    private protected abstract Analysis Create(Basis basis, Diagnostics found);

    private protected virtual Basis Overriding(Basis basis, Diagnostics found)
    {
        if (Seed < 0)
        {
            found.Error(BadValue, null, $"seed is {Seed}, but must not be negative.");
        }

        if (Seed is not null || Outputs is not null)
        {
            var context = basis.Case.Context;
            AskedOutput[] asked = [.. Outputs?.Select(output => new AskedOutput(output, output.Key, null)) ?? context.Asked];
            basis = basis.With(start: basis.Case.With(context with { Seed = Seed ?? context.Seed, Asked = asked }));
        }

        if (Uncertain is null && Correlations is null)
        {
            return basis;
        }

        var inputs = Uncertain ?? basis.Uncertain;
        bool IsDrawn(StudyInput named) => inputs.Any(input => input.Parameter == named.Parameter);
        var correlations = Correlations ?? [.. basis.Uncertain.Pairs.Where(pair => IsDrawn(pair.First) && IsDrawn(pair.Second))];
        return basis.With(uncertain: UncertainInputs.Of(basis.Case.Model, inputs, correlations, found));
    }
}

/// <summary>A request whose answer is of a known type.</summary>
/// <typeparam name="TResult">The type of its result.</typeparam>
public abstract record AnalysisRequest<TResult> : AnalysisRequest
    where TResult : AnalysisResult
{
    private protected AnalysisRequest()
    {
    }
}

/// <summary>A request that varies the case as given, or its best design.</summary>
/// <typeparam name="TResult">The type of its result.</typeparam>
public abstract record VariationRequest<TResult> : AnalysisRequest<TResult>
    where TResult : AnalysisResult
{
    private protected VariationRequest()
    {
    }

    /// <summary>Whether to start from the best design, and not from the case as given.</summary>
    public bool AtOptimum { get; init; }

    /// <summary>What "best" means, and how to search for it.</summary>
    public OptimizationRequest? Optimization { get; init; }

    private protected override Basis Overriding(Basis basis, Diagnostics found) =>
        base.Overriding(basis, found).Optimizing(Optimization, found);
}
