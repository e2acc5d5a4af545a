using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies;

/// <summary>What it is worth to learn each uncertain input before deciding whether to build.</summary>
public sealed class InformationAnswer
{
    internal InformationAnswer(Output npv, ValueOfInformation value, int samples, int infeasible, double infeasibleNpv) =>
        (Npv, Value, Samples, Infeasible, InfeasibleNpv) = (npv, value, samples, infeasible, infeasibleNpv);

    /// <summary>The payoff of building, in whose unit the gains are.</summary>
    public Output Npv { get; }

    /// <summary>The expected NPV, and the gain from learning each of <see cref="MonteCarloResult.Uncertain"/> or all.</summary>
    public ValueOfInformation Value { get; }

    /// <summary>Whether building is the better choice with nothing more learnt.</summary>
    public bool Builds => Value.ExpectedPayoff > 0;

    /// <summary>The number of samples used.</summary>
    public int Samples { get; }

    /// <summary>How many of them cannot work.</summary>
    public int Infeasible { get; }

    /// <summary>What each of those was taken to be worth.</summary>
    public double InfeasibleNpv { get; }
}
