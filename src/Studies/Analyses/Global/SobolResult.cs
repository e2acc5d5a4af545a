using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>The share of each output's variance that is due to each uncertain input.</summary>
public sealed class SobolResult : GlobalResult
{
    internal SobolResult(Experiment experiment, IReadOnlyList<SobolIndices> indices, IReadOnlyList<SobolIndex> feasibility)
        : base(experiment) => (Indices, Feasibility) = (indices, feasibility);

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<SobolIndices> Indices { get; }

    /// <summary>The indices of whether a run is feasible; empty unless some are and some are not.</summary>
    public IReadOnlyList<SobolIndex> Feasibility { get; }

    /// <summary>The indices of one output.</summary>
    /// <exception cref="KeyNotFoundException">It was not analysed.</exception>
    public SobolIndices this[Output output] =>
        Indices.FirstOrDefault(each => each.Output == output) ?? throw NotAnalysed(output);
}

/// <summary>The Sobol indices of one output. Each list falls from its largest, and is empty if no run has it.</summary>
/// <param name="Output">The output.</param>
/// <param name="Inputs">One entry for each input or group.</param>
/// <param name="Pairs">One entry for each pair of them, if second-order indices were asked for.</param>
/// <param name="OfRank">The indices of the output's rank, if a few extreme runs rule its variance.</param>
public sealed record SobolIndices(
    Output Output, IReadOnlyList<SobolIndex> Inputs, IReadOnlyList<SobolPair> Pairs, IReadOnlyList<SobolIndex> OfRank);

/// <summary>The share of a variance that is due to one input or group.</summary>
/// <param name="Name">Its name, as the user gave it.</param>
/// <param name="First">The share that it causes on its own.</param>
/// <param name="Total">The share that it has a part in, on its own or with others.</param>
public sealed record SobolIndex(string Name, Estimate First, Estimate Total)
{
    /// <summary>An input whose total index is surely below this can be fixed at any value.</summary>
    private const double Negligible = 0.01;

    /// <summary>How to read the indices, such as "negligible" or "only noise"; null if they need no remark.</summary>
    public string? Note => this switch
    {
        { Total: { Value: 0, High: 0 } } => "no effect",
        { Total.High: < Negligible } => "negligible",
        { Total.IsNoise: true } => "only noise",
        { First.IsNoise: true } => "first is only noise",
        _ when Total.Low - First.High > First.High => "acts mostly with others",
        _ => null,
    };
}

/// <summary>The share of a variance that two inputs or groups cause together.</summary>
/// <param name="Name">One of them.</param>
/// <param name="Other">The other.</param>
/// <param name="Second">The share, beyond their first-order indices.</param>
public sealed record SobolPair(string Name, string Other, Estimate Second);
