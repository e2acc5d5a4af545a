using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>The thermal properties of rock.</summary>
internal readonly record struct Rock(double ConductivityWPerMK, double HeatJPerM3K)
{
    public double DiffusivityM2PerS => ConductivityWPerMK / HeatJPerM3K;

    /// <summary>
    /// The argument of <see cref="SingleFracture"/> after one year, given the flow's heat capacity per fracture area.
    /// </summary>
    public double SingleFractureArgument(double flowWPerM2K) =>
        Math.Sqrt(ConductivityWPerMK * HeatJPerM3K / TimeGrid.SecondsPerYear) / flowWPerM2K;
}

/// <summary>Equal, evenly spaced fractures, and the dimensionless numbers that the reservoir models make of them.</summary>
internal readonly record struct FractureSet(double Count, double HeightM, double WidthM, double SeparationM)
{
    private const double FilmCoefficientWPerM2K = 500;

    /// <summary>The spacing number and the time scale of Gringarten, Witherspoon and Ohnishi (1975).</summary>
    public (double A, double TauPerYear) GringartenNumbers(Rock rock, double flowWPerK)
    {
        double flowWPerM2K = flowWPerK / (Count * WidthM * HeightM);
        return (
            flowWPerM2K * SeparationM / (4 * rock.ConductivityWPerMK),
            flowWPerM2K * flowWPerM2K * TimeGrid.SecondsPerYear / (4 * rock.ConductivityWPerMK * rock.HeatJPerM3K));
    }

    /// <summary>Transfer units, storage ratio and residence times per year of Hunsbedt, Lam and Kruger (1984).</summary>
    public (double Ntu, double Gamma, double TauPerYear) HeatSweepNumbers(
        Rock rock, double porosity, double flowKgS, double waterKgPerM3, double waterJPerKgK)
    {
        double blockRadiusM = 0.83 * Math.Cbrt(0.75 * SeparationM * HeightM * WidthM / Math.PI);
        double biot = FilmCoefficientWPerM2K * blockRadiusM / rock.ConductivityWPerMK;
        double blockTimeS = blockRadiusM * blockRadiusM * (0.2 + (1 / biot)) / (3 * rock.DiffusivityM2PerS);
        double residenceS = porosity * HeightM * waterKgPerM3 * (Count - 1) * SeparationM * WidthM / flowKgS;
        double gamma = waterKgPerM3 * waterJPerKgK * porosity / (rock.HeatJPerM3K * (1 - porosity));
        return (residenceS / blockTimeS, gamma, TimeGrid.SecondsPerYear / residenceS);
    }
}
