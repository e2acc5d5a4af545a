using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Asks what it is worth to learn each uncertain input before deciding whether to build.</summary>
internal sealed class InformationQuestion
{
    public const string Key = "value_of_information", InfeasibleKey = "infeasible_npv";

    private const int MaxSamples = 200_000;

    /// <summary>
    /// A failure is no better than this share of the working samples. Their minimum would drift with their number.
    /// </summary>
    private const double BadQuantile = 0.01;

    private readonly Output _npv;
    private readonly Location? _at;
    private readonly double? _infeasibleNpv;

    private InformationQuestion(Output npv, Location? at, double? infeasibleNpv) =>
        (_npv, _at, _infeasibleNpv) = (npv, at, infeasibleNpv);

    /// <summary>Null if the request does not ask, or after an error.</summary>
    public static InformationQuestion? Of(MonteCarloRequest request, GeothermalModel model, Diagnostics found)
    {
        var npv = model.FindOutput("npv");
        double? infeasibleNpv = request.InfeasibleNpv;
        if (infeasibleNpv is not (null or <= 0))
        {
            found.Error(BadValue, request.PlaceOf(InfeasibleKey),
                $"{InfeasibleKey} is {(infeasibleNpv > 0 ? "positive" : "NaN")}, but a plant that cannot work earns nothing. "
                    + "Write a loss with a minus sign.");
        }

        if (!request.ValueOfInformation)
        {
            if (infeasibleNpv is not null)
            {
                found.Warn(IdleInput, request.PlaceOf(InfeasibleKey), $"{InfeasibleKey} has no effect alone.",
                    new($"Ask for {Remedy.Setting(MonteCarlo.SectionName, Key)} too."));
            }

            return null;
        }

        var at = request.PlaceOf(Key);
        if (npv is null)
        {
            found.Error(MissingOutput, at, $"the value of information is a gain in NPV, but the {model.Name} model has no npv.");
            return null;
        }

        return new(npv, at, infeasibleNpv);
    }

    /// <summary>The outputs to sample, with the NPV among them.</summary>
    public IReadOnlyList<Output> Extend(IReadOnlyList<Output> outputs, CaseResult start)
    {
        start.Require(_npv, _at);
        return [.. outputs.Union([_npv])];
    }

    /// <summary>Null if too few samples have a result.</summary>
    public InformationAnswer? Answer(CaseResult start, SampleSet set, IReadOnlyList<Output> outputs, Diagnostics found)
    {
        // A draw outside an input's limits is no state of the world, so it is not a failed plant either.
        Parameter[] parameters = [.. set.Draws.Inputs.Parameters];
        int impossible = 0;
        var (inputs, npvs) = SampleColumns.Take(set, outputs.ToList().IndexOf(_npv), MaxSamples, (values, npv) =>
        {
            bool possible = !double.IsNaN(npv) || parameters.Zip(values).All(pair => pair.First.Allows(pair.Second));
            impossible += possible ? 0 : 1;
            return possible;
        });
        if (npvs.Length < Importance.MinSamples || Summary.Of(npvs) is not { } working)
        {
            found.Warn(TooFewSamples, _at,
                $"the value of information needs at least {Importance.MinSamples} samples, and some with an NPV.");
            return null;
        }

        int workingSample = Array.FindIndex(npvs, double.IsFinite), failed = npvs.Length - working.Count;
        var built = start.Status == Status.Ok
            ? start : start.With(parameters.Select((each, i) => (each, inputs[i][workingSample])));
        double capital = built.Outputs.GetValueOrDefault("capital_cost"), bad = working.Quantile(BadQuantile);
        var (loss, basis) = _infeasibleNpv is double given ? (given, $"as {InfeasibleKey} says")
            : bad < -capital ? (bad, "the 1st percentile of the other samples")
            : (-capital, "the loss of the whole capital cost");
        if (failed > 0)
        {
            found.Warn(
                NoResult, _at,
                $"for the value of information, the {SampleTally.Share(failed, npvs.Length)} in which the plant cannot "
                + $"work count as an NPV of {Figures.Round(loss, _npv.Unit)}, {basis}.",
                _infeasibleNpv is null ? new("Give your own figure with {montecarlo.infeasible_npv}.") : null);
        }

        if (impossible > 0)
        {
            found.Warn(DrawsOutsideLimits, _at,
                $"the value of information leaves out the {SampleTally.Share(impossible, npvs.Length + impossible)} "
                + "drawn outside an input's limits.");
        }

        var value = ValueOfInformation.Of(inputs, Array.ConvertAll(npvs, npv => double.IsNaN(npv) ? loss : npv));
        return new(_npv, value, npvs.Length, failed, loss);
    }
}
