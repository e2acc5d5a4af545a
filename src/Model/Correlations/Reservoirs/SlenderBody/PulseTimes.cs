using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>Times that are evenly spaced from 0 to a transition, and from there geometrically to the end.</summary>
internal readonly record struct TimePlan(int EvenPoints, double TransitionS, int GeometricPoints, double EndS)
{
    public int Steps => EvenPoints + GeometricPoints - 1;

    public double FirstGeometricS => TransitionS * EvenPoints / (EvenPoints - 1);
}

/// <summary>The times of a plan. Pulse j is the heat flow from time j − 1 to time j.</summary>
internal sealed class PulseTimes
{
    private double[] _seconds = [], _logAges = [];

    public TimePlan Plan { get; private set; }

    public int Steps => Plan.Steps;

    public double ShortestStepS { get; private set; }

    public double LongestStepS { get; private set; }

    public double this[int index] => _seconds[index];

    /// <summary>Where a step's row starts in a triangular table with one entry for each earlier time.</summary>
    public static int Row(int step) => step * (step - 1) / 2;

    public double StepS(int step) => _seconds[step] - _seconds[step - 1];

    /// <summary>The logarithm of the seconds since each earlier time.</summary>
    public ReadOnlySpan<double> LogAges(int step) => _logAges.AsSpan(Row(step), step);

    public void Reset(TimePlan plan)
    {
        if (plan == Plan)
        {
            return;
        }

        Plan = plan;
        var seconds = Scratch.Take(ref _seconds, Steps + 1);
        var logAges = Scratch.Take(ref _logAges, Row(Steps + 1));
        (seconds[0], ShortestStepS, LongestStepS) = (0, double.PositiveInfinity, 0);
        for (int i = 1; i <= Steps; i++)
        {
            double share = (i - plan.EvenPoints) / (plan.GeometricPoints - 1.0);
            seconds[i] = i < plan.EvenPoints
                ? plan.TransitionS * i / (plan.EvenPoints - 1)
                : plan.FirstGeometricS * Math.Pow(plan.EndS / plan.FirstGeometricS, share);
            (ShortestStepS, LongestStepS) = (Math.Min(ShortestStepS, StepS(i)), Math.Max(LongestStepS, StepS(i)));
            for (int j = 0; j < i; j++)
            {
                logAges[Row(i) + j] = Math.Log(seconds[i] - seconds[j]);
            }
        }
    }
}
