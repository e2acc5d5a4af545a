namespace Geotherm.Model;

/// <summary>
/// The one way from a model to a calculation outside it. Whoever may start programs puts one on the <see cref="InputSet"/>.
/// Asking it is the exception to the rule that an evaluation allocates nothing and takes no lock.
/// </summary>
internal abstract class Simulator
{
    /// <summary>Whether it stands in for any reservoir model. If not, it is the program of reservoir model 6.</summary>
    public abstract bool ReplacesReservoir { get; }

    /// <summary>Any thread may ask. The same inputs get the same answer, which nobody changes.</summary>
    /// <param name="inputs">The case. What the simulator reads of it counts as used.</param>
    /// <param name="reservoir">What a temperature profile is wanted for; null if outputs are wanted.</param>
    public abstract SimulatorAnswer Ask(InputReader inputs, ReservoirConditions? reservoir);
}

/// <summary>What the chain has worked out by the time that it needs the reservoir's outlet temperature.</summary>
internal readonly record struct ReservoirConditions(
    double DepthM, double RockC, double InletC, double FlowPerWellKgS, int Producers, int Injectors, int Years);

/// <summary>A profile, outputs, or why there is neither.</summary>
/// <param name="Years">The times of a profile, which rise and reach past the lifetime; empty for outputs.</param>
/// <param name="Values">The temperature in degC at each time, or else the outputs by slot.</param>
/// <param name="Failure">Why there is no answer.</param>
internal sealed record SimulatorAnswer(double[] Years, double[] Values, Raised? Failure = null);
