using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Wells;

/// <summary>Darcy–Weisbach friction in a well, with the friction factor of Colebrook (1939) or of laminar flow.</summary>
internal readonly struct Colebrook(double flowKgS, double diameterM, double roughnessM = 1e-4)
{
    private const double TurbulentReynolds = 2300;
    private const double TwoOverLn10 = 0.868_588_963_806_503_6;

    private readonly double _reynoldsPaS = 4 * flowKgS / (Math.PI * diameterM);
    private readonly double _roughness = roughnessM / (3.7 * diameterM);

    // The pressure gradient in kPa/m is this times the friction factor, over the density.
    private readonly double _scale =
        8e-3 * flowKgS * flowKgS / (Math.PI * Math.PI * diameterM * diameterM * diameterM * diameterM * diameterM);

    public double GradientKPaPerM(double densityKgPerM3, double viscosityPaS)
    {
        double reynolds = _reynoldsPaS / viscosityPaS;
        if (reynolds < TurbulentReynolds)
        {
            return 64 / reynolds * _scale / densityKgPerM3;
        }

        double root = Solve(2.51 / reynolds);
        return _scale / (root * root * densityKgPerM3);
    }

    /// <summary>The gradient at each time. As in GEOPHIRES, the mean Reynolds number picks one regime for all times.</summary>
    [MethodImpl(Lanes.Loop)]
    public void FillGradient(Series densityKgPerM3, Series viscosityPaS, Series gradientKPaPerM)
    {
        var viscosities = viscosityPaS.Summarize();
        Span<Lanes> density = densityKgPerM3.Blocks, viscosity = viscosityPaS.Blocks;
        var gradient = gradientKPaPerM.Reset(viscosityPaS.Length);
        Lanes scale = _scale;
        if (_reynoldsPaS / viscosities.Max < TurbulentReynolds && MeanReynolds(viscosityPaS) < TurbulentReynolds)
        {
            for (int i = 0; i < gradient.Length; i++)
            {
                gradient[i] = 64 / _reynoldsPaS * viscosity[i] * scale / density[i];
            }

            return;
        }

        // The root moves little with viscosity. Its second-order expansion is good to 1e-5 while the viscous term moves the
        // logarithm's argument by under 5%, as it does in most wells; otherwise solve at each step.
        double slope = 2.51 / _reynoldsPaS,
            middlePaS = (viscosities.Min + viscosities.Max) / 2,
            halfPaS = viscosities.Max - middlePaS;
        double middle = Solve(slope * middlePaS);
        if (slope * halfPaS * middle < 0.05 * (_roughness + (slope * middlePaS * middle)))
        {
            var (first, second) = Derivatives(slope * middlePaS, middle);
            Lanes linear = first * slope, quadratic = second * slope * slope / 2;
            for (int i = 0; i < gradient.Length; i++)
            {
                var offsetPaS = viscosity[i] - middlePaS;
                var root = Lanes.MulAdd(Lanes.MulAdd(quadratic, offsetPaS, linear), offsetPaS, middle);
                gradient[i] = scale / (root * root * density[i]);
            }

            return;
        }

        for (int i = 0; i < gradient.Length; i++)
        {
            var viscous = slope * viscosity[i];
            var root = NewtonStep(NewtonStep(middle, viscous), viscous);
            gradient[i] = scale / (root * root * density[i]);
        }
    }

    private double MeanReynolds(Series viscosityPaS)
    {
        double sum = 0;
        foreach (double viscosity in viscosityPaS.Values)
        {
            sum += _reynoldsPaS / viscosity;
        }

        return sum / viscosityPaS.Length;
    }

    /// <summary>The root x = 1/√f of x + 2·log₁₀(roughness + viscous·x) = 0, to 1e-7.</summary>
    private double Solve(double viscous)
    {
        double root = -TwoOverLn10 * Math.Log(_roughness + (7 * viscous));
        for (double step = 1; Math.Abs(step) > 2e-3; root -= step)
        {
            double argument = _roughness + (viscous * root);
            step = (root + (TwoOverLn10 * Math.Log(argument))) * argument / (argument + (TwoOverLn10 * viscous));
        }

        return root;
    }

    /// <summary>The first two derivatives of the root by the viscous term, by implicit differentiation.</summary>
    private (double First, double Second) Derivatives(double viscous, double root)
    {
        double argument = _roughness + (viscous * root), divisor = argument + (TwoOverLn10 * viscous);
        double first = -TwoOverLn10 * root / divisor;
        return (first, ((first * first * argument / TwoOverLn10) - (2 * TwoOverLn10 * first)) / divisor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes NewtonStep(Lanes root, Lanes viscous)
    {
        var argument = Lanes.MulAdd(viscous, root, _roughness);
        var residual = Lanes.MulAdd(Elementary.Log(argument), TwoOverLn10, root);
        return root - (residual * argument / Lanes.MulAdd(viscous, TwoOverLn10, argument));
    }
}
