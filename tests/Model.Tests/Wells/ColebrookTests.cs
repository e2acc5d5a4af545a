using Geotherm.Model.Numerics;
using Geotherm.Model.Wells;
using MathNet.Numerics.RootFinding;

namespace Geotherm.Model.Tests.Wells;

public class ColebrookTests
{
    private const double Density = 900;

    [Theory]
    [InlineData(60, 0.2, 1.5e-4, 1.7e-4)] // A narrow range of viscosity, which is expanded about its middle.
    [InlineData(60, 0.2, 1e-4, 3e-4)]
    [InlineData(5, 0.5, 1e-4, 1.09e-4)]
    [InlineData(5, 0.5, 1e-4, 1e-3)] // A wide range, which is solved at each step.
    [InlineData(1, 0.76, 2e-5, 1.8e-3)]
    [InlineData(500, 0.0254, 2e-5, 1.8e-3)]
    public void Turbulent_gradient_solves_the_Colebrook_equation(double flowKgS, double diameterM, double lowPaS, double highPaS)
    {
        foreach (var (viscosityPaS, gradient) in Gradients(flowKgS, diameterM, lowPaS, highPaS))
        {
            double reynolds = 4 * flowKgS / (Math.PI * viscosityPaS * diameterM);
            double friction = Bisection.FindRoot(
                f => (1 / Math.Sqrt(f)) + (2 * Math.Log10((1e-4 / (3.7 * diameterM)) + (2.51 / (reynolds * Math.Sqrt(f))))),
                1e-3, 1, 1e-12);
            double speed = 4 * flowKgS / (Math.PI * Density * diameterM * diameterM);
            double expected = friction * Density * speed * speed / (2000 * diameterM);
            Close.To(expected, gradient, 2e-5);
            if (reynolds > 2300)
            {
                Close.To(expected, new Colebrook(flowKgS, diameterM).GradientKPaPerM(Density, viscosityPaS), 1e-6);
            }
        }
    }

    [Fact]
    public void Laminar_gradient_is_that_of_Hagen_and_Poiseuille()
    {
        foreach (var (viscosityPaS, gradient) in Gradients(1, 0.7, 1e-3, 1.7e-3))
        {
            double expected = 128 * viscosityPaS / (Math.PI * Density * Math.Pow(0.7, 4)) / 1000;
            Close.To(expected, gradient, 1e-12);
            Close.To(expected, new Colebrook(1, 0.7).GradientKPaPerM(Density, viscosityPaS), 1e-12);
        }
    }

    private static IEnumerable<(double ViscosityPaS, double Gradient)> Gradients(
        double flowKgS, double diameterM, double low, double high)
    {
        Series density = new(), viscosity = new(), gradient = new();
        density.Fill(21, Density);
        viscosity.Reset(21);
        MathNet.Numerics.Generate.LinearSpaced(21, low, high).CopyTo(viscosity.Values);
        viscosity.Pad();
        new Colebrook(flowKgS, diameterM).FillGradient(density, viscosity, gradient);
        return viscosity.Values.ToArray().Zip(gradient.Values.ToArray());
    }
}
