using Geotherm.Model;

namespace Geotherm.Studies.Problems;

internal enum Operation
{
    Constant,
    Input,
    Negate,
    Round,
    Ceil,
    Floor,
    Sqrt,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

/// <summary>One step of a formula in postfix order. For an input, <paramref name="Value"/> is its default.</summary>
internal readonly record struct Step(Operation Operation, double Value = 0, int Slot = 0);

/// <summary>Arithmetic on a model's inputs, compiled to their slots. Evaluating allocates nothing.</summary>
internal sealed class Formula(Step[] steps, IReadOnlyList<Parameter> sources)
{
    // In doubles 0.07 * 100 is a hair above 7, and must not be rounded up to 8.
    private const double RoundingNoise = 1e-12;

    private readonly int _operands = steps.Count(step => step.Operation is Operation.Constant or Operation.Input);

    /// <summary>The inputs that it reads.</summary>
    public IReadOnlyList<Parameter> Sources => sources;

    public static double Noise(double value) => RoundingNoise * Math.Abs(value);

    public static double Ceil(double value) => Math.Ceiling(Denoised(value));

    /// <summary>The value for inputs given by slot, where NaN stands for the default.</summary>
    public double Evaluate(ReadOnlySpan<double> slots)
    {
        Span<double> stack = stackalloc double[_operands];
        int top = -1;
        foreach (var step in steps)
        {
            if (step.Operation <= Operation.Input)
            {
                stack[++top] =
                    step.Operation == Operation.Constant || double.IsNaN(slots[step.Slot]) ? step.Value : slots[step.Slot];
            }
            else if (step.Operation < Operation.Add)
            {
                stack[top] = Apply(step.Operation, stack[top]);
            }
            else
            {
                top--;
                stack[top] = Apply(step.Operation, stack[top], stack[top + 1]);
            }
        }

        return stack[0];
    }

    private static double Denoised(double value) =>
        Math.Abs(value - Math.Round(value)) <= Noise(value) ? Math.Round(value) : value;

    private static double Apply(Operation operation, double x) => operation switch
    {
        Operation.Negate => -x,
        Operation.Round => Math.Round(Denoised(2 * x) / 2, MidpointRounding.AwayFromZero),
        Operation.Ceil => Ceil(x),
        Operation.Floor => Math.Floor(Denoised(x)),
        _ => Math.Sqrt(x),
    };

    private static double Apply(Operation operation, double left, double right) => operation switch
    {
        Operation.Add => left + right,
        Operation.Subtract => left - right,
        Operation.Multiply => left * right,
        Operation.Divide => left / right,
        Operation.Power => Math.Pow(left, right),
        Operation.Min => Math.Min(left, right),
        _ => Math.Max(left, right),
    };
}
