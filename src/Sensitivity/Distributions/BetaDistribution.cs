using MathNet.Numerics;

namespace Geotherm.Sensitivity.Distributions;

/// <summary>
/// Inverting the incomplete beta function takes microseconds, so the quantile is tabulated, as the log-odds of the value
/// against the log-odds of the probability. That curve is smooth and straight in both tails, whatever the shapes.
/// </summary>
internal sealed class BetaDistribution : Distribution
{
    // 608 steps each way reach log-odds of 38, beyond the last double below 1.
    private const int Middle = 608;
    private const double Step = 1.0 / 16;

    private readonly double _alpha;
    private readonly double _beta;
    private readonly (double LogOdds, double RisePerStep)[] _nodes = new (double, double)[(2 * Middle) + 1];

    public BetaDistribution(double alpha, double beta, double min, double max)
        : base(min, max)
    {
        _alpha = alpha;
        _beta = beta;
        _nodes[Middle] = Solve(0, Math.Log(alpha / beta));
        for (int i = 1; i <= Middle; i++)
        {
            var (above, below) = (_nodes[Middle + i - 1], _nodes[Middle - i + 1]);
            _nodes[Middle + i] = Solve(i * Step, above.LogOdds + above.RisePerStep);
            _nodes[Middle - i] = Solve(-i * Step, below.LogOdds - below.RisePerStep);
        }
    }

    public override double Mean => Min + ((Max - Min) * _alpha / (_alpha + _beta));

    public override string ToString() => Spell($"beta({_alpha}, {_beta}, {Min}, {Max})");

    private protected override double QuantileInside(double probability)
    {
        double position = Math.Max(0, (Math.Log(probability / (1 - probability)) / Step) + Middle);
        int cell = (int)position;
        double t = position - cell;
        var (left, right) = (_nodes[cell], _nodes[cell + 1]);

        // Cubic Hermite interpolation.
        double rise = right.LogOdds - left.LogOdds;
        double bend = ((1 - t) * (left.RisePerStep - rise)) - (t * (right.RisePerStep - rise));
        return Min + ((Max - Min) * SpecialFunctions.Logistic(left.LogOdds + (t * (rise + ((1 - t) * bend)))));
    }

    private protected override double CumulativeInside(double value) =>
        SpecialFunctions.BetaRegularized(_alpha, _beta, (value - Min) / (Max - Min));

    /// <summary>Newton's method for the log-odds of the value at which the probability has the target log-odds.</summary>
    private (double LogOdds, double RisePerStep) Solve(double target, double logOdds)
    {
        double logBeta = SpecialFunctions.BetaLn(_alpha, _beta);
        double slope = 0;
        double change = 1;
        for (int i = 0; i < 50 && Math.Abs(change) > 1e-9; i++)
        {
            double x = SpecialFunctions.Logistic(logOdds);
            double rest = SpecialFunctions.Logistic(-logOdds);

            // Work with the nearer tail, whose probability keeps its digits.
            bool lower = x < (_alpha + 1) / (_alpha + _beta + 2);
            double tail = lower
                ? SpecialFunctions.BetaRegularized(_alpha, _beta, x)
                : SpecialFunctions.BetaRegularized(_beta, _alpha, rest);
            slope = tail * (1 - tail) / Math.Exp((_alpha * Math.Log(x)) + (_beta * Math.Log(rest)) - logBeta);
            change = slope * (target - ((lower ? 1 : -1) * SpecialFunctions.Logit(tail)));
            logOdds += change;
        }

        return (logOdds, slope * Step);
    }
}
