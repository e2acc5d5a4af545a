using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs;
using Geotherm.Model.Reservoirs.SlenderBody;
using MathNet.Numerics;

namespace Geotherm.Model.Tests.Reservoirs;

public class SlenderBodyTests
{
    private const double Conductivity = 2.5, Diffusivity = 1e-6, RadiusM = 0.1;

    private static readonly LoopFluid Water = new(1000, 4200, 0.68, 6e-4);
    private static readonly Ground Rock =
        new(Conductivity, Diffusivity, RadiusM, RadiusM, new TimePlan(5, 1e4, 120, 30 * TimeGrid.SecondsPerYear),
            Accuracy.OfLevel(5));

    // One pipe whose parts lie too far apart to cool each other.
    private static readonly LoopShape OnePipe = new(3000, 3000, 3500, 1.4, 1000, 100, 1, 150);

    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    public void A_lone_pipe_in_uniform_rock_meets_the_line_source(double flowKgS)
    {
        var loop = new SlenderBodyLoop();
        Assert.Equal(LoopEnding.Solved, loop.Run(OnePipe, Rock, new Operation(Water, flowKgS, 20, 120, 0), asGeophires: false));
        double lengthM = (2 * loop.Mesh.WellLengthM) + loop.Mesh.MeanLateralLengthM, film =
            Water.FilmResistance(flowKgS, RadiusM);

        // The Laplace transform of the outlet's warming, for an endless line source behind a film.
        double Warming(double s) => 100 / s * (1 - Math.Exp(-lengthM / (flowKgS * 4200)
            / (film + (SpecialFunctions.BesselK0(RadiusM * Math.Sqrt(s / Diffusivity)) / (Math.Tau * Conductivity)))));

        foreach (int step in (int[])[80, 95, 110, 124])
        {
            Close.To(Invert(Warming, loop.Times[step]), loop.OutletC[step] - 20, 0.01, what: $"warming at step {step}");
        }
    }

    [Fact]
    public void The_water_carries_off_what_the_rock_gives_whatever_the_shape_and_bores()
    {
        var (random, loop) = (new Random(1), new SlenderBodyLoop());
        for (int round = 0; round < 12; round++)
        {
            double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
            var shape =
                new LoopShape(2500, Between(2500, 3200), 4500, Between(0.5, 1), 100, Between(15, 150), random.Next(1, 6), 120);
            var operation = new Operation(Water, Between(10, 80), 30, 15, 0.05) { Implicitness = Between(0.7, 1) };
            Assert.Equal(LoopEnding.Solved, loop.Run(shape, Rock with { LateralRadiusM = Between(0.05, 0.2) }, operation, false));

            // Late in life, when the water in the wells stores next to nothing.
            double drawnW = loop.Flows(120).ToArray().Select((flow, a) => flow * loop.Mesh.Elements[a].LengthM).Sum();
            Close.To(drawnW, operation.FlowKgS * 4200 * (loop.OutletC[120] - 30), 0.01, what: "heat carried off");
        }
    }

    [Fact]
    public void Laterals_that_lie_closer_give_less_heat()
    {
        var loop = new SlenderBodyLoop();
        double[] outletC = Array.ConvertAll<double, double>([2, 10, 30, 100], spacingM =>
        {
            var shape = new LoopShape(3000, 3000, 5000, 0.7, 100, spacingM, 4, 250);
            Assert.Equal(LoopEnding.Solved, loop.Run(shape, Rock, new Operation(Water, 40, 40, 15, 0.04), asGeophires: false));
            return loop.OutletC[^1];
        });
        Assert.Equal(outletC.Order(), outletC);
    }

    [Fact]
    public void The_analytical_lateral_meets_slender_body_theory()
    {
        var loop = new SlenderBodyLoop();
        loop.Run(OnePipe, Rock, new Operation(Water, 20, 20, 120, 0), asGeophires: false);
        double lengthM = (2 * loop.Mesh.WellLengthM) + loop.Mesh.MeanLateralLengthM;
        var lateral = new Yuan2021Lateral(Conductivity, Conductivity / Diffusivity, lengthM, RadiusM, 20 * 4200, TransitS: 0);
        Close.To(loop.OutletC[110] - 20, 100 * (1 - lateral.UnheatedShare(loop.Times[110])), 0.01);
    }

    [Fact]
    public void The_Bessel_functions_agree_with_MathNet()
    {
        for (double x = 1e-6; x < 300; x *= 1.3)
        {
            Close.To(SpecialFunctions.BesselK(0, x), Bessel.K0(x), 1e-13, what: $"K0({x})");
            double modulus = Math.Pow(SpecialFunctions.BesselJ(1, x), 2) + Math.Pow(SpecialFunctions.BesselY(1, x), 2);
            Close.To(modulus, Bessel.SquaredModulus1(x), 1e-10, what: $"modulus({x})");
        }
    }

    /// <summary>Stehfest's method with eight terms.</summary>
    private static double Invert(Func<double, double> transform, double seconds)
    {
        double[] weights = [-1 / 3.0, 145 / 3.0, -906, 16394 / 3.0, -43130 / 3.0, 18730, -35840 / 3.0, 8960 / 3.0];
        return Math.Log(2) / seconds * weights.Select((weight, j) => weight * transform((j + 1) * Math.Log(2) / seconds)).Sum();
    }
}
