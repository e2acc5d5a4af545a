using System.Globalization;
using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.Simulated;

namespace Geotherm.Studies.Simulators;

/// <summary>
/// The doublet that GEOPHIRES-X gives TOUGH2: a closed, insulated box of 17 × 11 × 5 equal cells, in fixed columns.
/// </summary>
internal static class Tough2Deck
{
    public const double SecondsPerYear = 31_536_000;

    private const string Ruler = "----1----*----2----*----3----*----4----*----5----*----6----*----7----*----8";

    private static readonly (double C, double KJPerKg)[] Enthalpies =
    [
        (1.8, 10), (11.4, 50), (23.4, 100), (35.4, 150), (47.4, 200), (59.4, 250), (71.3, 300), (83.3, 350), (95.2, 400),
        (107.1, 450), (Tough2Entries.HottestInjectionC, 500),
    ];

    public static string Write(InputReader inputs, ReservoirConditions reservoir)
    {
        string permeability = Field(inputs[Tough2Entries.Permeability], "0.00E+00");
        string rock =
            Field(inputs[GeophiresParameters.RockDensity], "F1") + Field(inputs[GeophiresParameters.Porosity],
                "F4") + permeability + permeability + permeability
            + Field(inputs[GeophiresParameters.RockConductivity], "F4") + Field(inputs[GeophiresParameters.RockHeatCapacity],
                "F2");
        string injection = Field(reservoir.FlowPerWellKgS, "F3") + Field(EnthalpyJPerKg(reservoir.InletC), "F1");
        string end = Field(reservoir.Years * SecondsPerYear, "0.000E+00");
        return $"""
            Doublet
            MESHMAKER1{Ruler[5..]}
            XYZ
                    0.
            NX      17{Field(inputs[Tough2Entries.Separation] / 15, "F3")}
            NY      11{Field(inputs[Tough2Entries.Width] / 11, "F3")}
            NZ       5{Field(inputs[Tough2Entries.Thickness] / 5, "F3")}


            ROCKS{Ruler}
            POMED    3{rock}
                   0.0       0.0       2.0       0.0       0.0
                3            0.3      0.05
                8

            MULTI{Ruler}
                1    2    2    6
            START{Ruler}
            PARAM----1-MOP* 123456789012345678901234----*----5----*----6----*----7----*----8
             8 19999       5000000000001  03 000   0
                   0.0{end} 5259490.0       0.0                9.81       4.0       1.0
                1.0E-5       1.0                 1.0       1.0
                       1000000.0          {Field(reservoir.RockC, "F1")}

            SOLVR{Ruler}
            3  Z1   O0       0.1    1.0E-6


            GENER{Ruler}
            A36 2  012                   0     COM1 {injection}
            A3616  021                   0     MASS {Field(-reservoir.FlowPerWellKgS, "F3")}

            INCON{Ruler}

            FOFT {Ruler}
            A36 2
            A3616

            GOFT {Ruler}
            A36 2  012
            A3616  021

            ENDCY

            """.ReplaceLineEndings("\n");
    }

    private static string Field(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture).PadLeft(10);

    private static double EnthalpyJPerKg(double temperatureC)
    {
        temperatureC = Math.Clamp(temperatureC, Enthalpies[0].C, Enthalpies[^1].C);
        int above = Array.FindIndex(Enthalpies, 1, point => point.C >= temperatureC);
        var (low, high) = (Enthalpies[above - 1], Enthalpies[above]);
        return 1000 * double.Lerp(low.KJPerKg, high.KJPerKg, (temperatureC - low.C) / (high.C - low.C));
    }
}
