using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// Finds the uncertain inputs that move no output. One may act only under some draws of the others, or only on an output that
/// was not asked for, so each is tried at its two extremes across many samples.
/// </summary>
internal static class IdleInputs
{
    private const double Tail = 1e-4;

    public static void Warn(CaseResult start, Draws draws, IReadOnlyList<Output> outputs, Effort effort, Diagnostics found)
    {
        var function = new ObjectiveFunction(start.Case, draws.Inputs.Parameters, outputs);
        for (int i = 0; i < draws.Inputs.Count; i++)
        {
            int trials = start.Uses(draws.Inputs[i].Parameter) ? effort.IdleTrials.IfRead : effort.IdleTrials.IfUnread;
            if (IsIdle(function, draws, i, outputs, trials))
            {
                var input = draws.Inputs[i];
                string why = input.Quantile(Tail) == input.Quantile(1 - Tail) ? " Its draws are all the same."
                    : start.Uses(input.Parameter) || input.Parameter.UsedOnly.Length == 0 ? ""
                    : $" It is used only {input.Parameter.UsedOnly}.";
                start.Context.WarnOrRefuse(
                    found, IdleInput, input.Input.At,
                    $"{input.Parameter.Name} cannot move {string.Join(" or ", outputs)}.{why}");
            }
        }
    }

    private static bool IsIdle(ObjectiveFunction function, Draws draws, int index, IReadOnlyList<Output> outputs, int trials)
    {
        var input = draws.Inputs[index];
        var values = new double[draws.Inputs.Count];
        bool wasTried = false;
        for (int trial = 0; trial < trials; trial++)
        {
            draws.Fill(trial, values);
            if (function.Evaluate(values) != Status.Ok)
            {
                continue;
            }

            double[] before = [.. outputs.Select(output => function[output])];
            wasTried |= !Array.TrueForAll(before, double.IsNaN);
            foreach (double probability in (double[])[Tail, 1 - Tail])
            {
                values[index] = Math.Clamp(input.Quantile(probability), input.Parameter.Min, input.Parameter.Max);
                function.Evaluate(values);
                if (!outputs.Select(output => function[output]).SequenceEqual(before))
                {
                    return false;
                }
            }
        }

        return wasTried;
    }
}
