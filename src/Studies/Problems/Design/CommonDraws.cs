using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies.Problems;

/// <summary>
/// Fixed draws of the uncertain inputs. Every design meets the same ones (common random numbers), so that the objective is an
/// ordinary function and differences between designs are not noise. Sobol points make a few hundred of them go further.
/// </summary>
internal sealed class CommonDraws
{
    public CommonDraws(UncertainInputs inputs, long seed, int count, Sampling sampling = Sampling.Sobol)
    {
        Inputs = inputs;
        Parameters = [.. inputs.Parameters];
        var source = inputs.Draws(seed, sampling, count);
        var kept = new List<double[]>(count);
        for (int index = 0; index < count; index++)
        {
            double[] values = new double[Parameters.Length];
            source.Fill(index, values);
            if (Parameters.Zip(values).All(draw => draw.First.Allows(draw.Second)))
            {
                kept.Add(values);
            }
        }

        (Draws, OutsideLimits) = (kept, count - kept.Count);
    }

    public UncertainInputs Inputs { get; }

    public Parameter[] Parameters { get; }

    public IReadOnlyList<double[]> Draws { get; }

    /// <summary>Draws left out because they are outside an input's limits, which no design can help.</summary>
    public int OutsideLimits { get; }
}
