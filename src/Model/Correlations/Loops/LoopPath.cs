using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Loops;

/// <summary>
/// The steady balances of momentum and energy along a loop, at one time. Elements are numbered along the flow. Their count is
/// fixed, so that results are smooth in depth and length; they are 250 m long in a loop 3 km deep and 9 km across.
/// </summary>
internal sealed class LoopPath
{
    public const int MostInRock = Vertical + Horizontal + Vertical, MostElements = 2 * (Vertical + Horizontal);

    private const int Vertical = 12, Horizontal = 36;
    private const double Gravity = 9.81;

    private readonly Element[] _elements = new Element[MostElements];
    private readonly Link[] _links = new Link[MostInRock];
    private LoopDesign _design;
    private Passage _outer, _pipe;
    private int _inRock;

    public int Count { get; private set; }

    /// <summary>By node, from the inlet.</summary>
    public double[] EnthalpyJPerKg { get; } = new double[MostElements + 1];

    /// <summary>By element, outlet less inlet.</summary>
    public double[] RisePa { get; } = new double[MostElements];

    public double OutletPa { get; private set; }

    /// <summary>By element in the rock, the heat that the fluid takes from it.</summary>
    public Series DrawnWPerM { get; } = new();

    /// <summary>Lays out the elements, with a fluid that has taken no heat.</summary>
    public void Reset(in LoopDesign design, double inletJPerKg, in FluidPoint inlet)
    {
        (_design, _outer, _pipe) = (design, design.Outer, design.Pipe);
        (Count, _inRock) = design.IsCoaxial ? (MostElements, MostElements / 2) : (MostInRock, MostInRock);
        DrawnWPerM.Fill(MostInRock, 0);
        EnthalpyJPerKg[0] = inletJPerKg;
        double depthM = 0, stepM = design.DepthM / Vertical;
        for (int i = 0; i < Count; i++)
        {
            double fallM = i < Vertical ? stepM : i >= Count - Vertical ? -stepM : 0;
            _elements[i] = new Element
            {
                LengthM = fallM == 0 ? design.HorizontalM / Horizontal : stepM,
                FallM = fallM,
                RockC = LoopDesign.SurfaceC + (design.GradientCPerM * (depthM + (fallM / 2))),
                OutletShare = 0.5,
                Fluid = inlet,
                FluidJPerKg = inletJPerKg,
            };
            depthM += fallM;
            (EnthalpyJPerKg[i + 1], RisePa[i]) = (EnthalpyJPerKg[i] + (Gravity * fallM), 0);
        }
    }

    /// <summary>
    /// Looks up the fluid and marches the pressure. An element whose state does not exist keeps its last properties, since a
    /// later iteration may bring it back. Returns the largest change in pressure, and the first such element or −1.
    /// </summary>
    [MethodImpl(Lanes.Loop)]
    public (double MovedPa, int Lost) Sweep(FluidTable table)
    {
        double pressurePa = LoopDesign.InletPa, shiftPa = 0, movedPa = 0;
        int lost = -1;
        for (int i = 0; i < Count; i++)
        {
            ref var element = ref _elements[i];
            double enthalpy = double.Lerp(EnthalpyJPerKg[i], EnthalpyJPerKg[i + 1], element.OutletShare);
            if (table.At(pressurePa + (RisePa[i] / 2), enthalpy) is { Exists: true } fluid)
            {
                (element.Fluid, element.FluidJPerKg) = (fluid, enthalpy);
            }
            else if (lost < 0)
            {
                lost = i;
            }

            element.MeanC = element.Fluid.TemperatureC + (element.Fluid.KelvinsPerJPerKg * (enthalpy - element.FluidJPerKg));
            double risePa = (Gravity * element.Fluid.DensityKgPerM3 * element.FallM)
                - (element.LengthM * (i < _inRock ? _outer : _pipe).FrictionPaPerM(element.Fluid));
            shiftPa += risePa - RisePa[i];
            movedPa = Math.Max(movedPa, Math.Abs(shiftPa));
            pressurePa += RisePa[i] = risePa;
        }

        OutletPa = pressurePa;
        return (movedPa, lost);
    }

    /// <summary>
    /// One Newton step on the enthalpies; returns the largest change in K. From the far end, the returning stream's change at
    /// each node is put as a line in that of the stream that faces it. A U-loop is the case in which none faces it.
    /// </summary>
    [MethodImpl(Lanes.Loop)]
    public double Balance(LineSourceRock rock)
    {
        var coolingK = rock.CoolingK;
        var enthalpy = EnthalpyJPerKg;
        double innerM = 2 * Math.PI * _design.PipeRadiusM, outerM = innerM + (2 * Math.PI * LoopDesign.PipeWallM);
        double wallKMPerW = Math.Log(outerM / innerM) / (2 * Math.PI * LoopDesign.PipeWPerMK);
        double rockFilm = _outer.FilmScale / (Math.PI * _design.DiameterM), backSlope = 1, backShift = 0;
        for (int i = _inRock - 1; i >= 0; i--)
        {
            ref var element = ref _elements[i];
            ref var link = ref _links[i];
            double perFlow = element.LengthM / _design.FlowKgS, slope = element.Fluid.KelvinsPerJPerKg;
            double share = element.OutletShare;
            link.RockWPerMK = 1 / (rock.ResistanceKMPerW + (rockFilm * element.Fluid.FilmGroup));
            link.DrawnWPerM = link.RockWPerMK * (element.RockC - coolingK[i] - element.MeanC);
            double gap = (perFlow * link.DrawnWPerM) + (Gravity * element.FallM) - (enthalpy[i + 1] - enthalpy[i]);
            double units = perFlow * link.RockWPerMK * slope, own = 0, other = 0, backGap = 0;
            if (_design.IsCoaxial)
            {
                int j = Count - 1 - i;
                ref var facing = ref _elements[j];
                double across = perFlow / (wallKMPerW
                    + (_pipe.FilmScale * facing.Fluid.FilmGroup / innerM)
                    + (_outer.FilmScale * element.Fluid.FilmGroup / outerM));
                double gained = across * (facing.MeanC - element.MeanC);
                (gap, backGap) = (gap + gained, (Gravity * facing.FallM) - gained - (enthalpy[j + 1] - enthalpy[j]));
                (own, other) = (across * slope, across * facing.Fluid.KelvinsPerJPerKg / 2);
            }

            // With x and x′ the changes at this element's ends, and y and y′ those that face them:
            // a·x′ − other·y = c·x + d, and e·x′ + (1 + other)·y = f·x + g.
            double a = 1 + ((units + own) * share) - (other * backSlope), c = 1 - ((units + own) * (1 - share));
            double e = ((other - 1) * backSlope) - (own * share), f = own * (1 - share);
            double d = gap + (other * backShift), g = backGap + ((1 - other) * backShift);
            double inverse = 1 / ((a * (1 + other)) + (other * e));
            (link.Slope, link.Shift) = (((c * (1 + other)) + (other * f)) * inverse, ((d * (1 + other)) + (other * g)) * inverse);
            link.BackSlope = backSlope = ((a * f) - (e * c)) * inverse;
            link.BackShift = backShift = ((a * g) - (e * d)) * inverse;
        }

        return Apply();
    }

    /// <summary>Where an element all but reaches the rock's temperature, its plain mean would make the nodes oscillate.</summary>
    public void LeanMeans(LineSourceRock rock)
    {
        double rockFilm = _outer.FilmScale / (Math.PI * _design.DiameterM);
        foreach (ref var element in _elements.AsSpan(0, _inRock))
        {
            double resistance = rock.ResistanceKMPerW + (rockFilm * element.Fluid.FilmGroup);
            element.OutletShare =
                Math.Max(0.5, 1 - (_design.FlowKgS * resistance / (element.LengthM * element.Fluid.KelvinsPerJPerKg)));
        }
    }

    [MethodImpl(Lanes.Loop)]
    private double Apply()
    {
        var drawn = DrawnWPerM.Values;
        double change = 0, movedK = 0;
        for (int i = 0; i < _inRock; i++)
        {
            ref var link = ref _links[i];
            double next = (link.Slope * change) + link.Shift, slope = _elements[i].Fluid.KelvinsPerJPerKg;
            double back = _design.IsCoaxial ? (link.BackSlope * change) + link.BackShift : 0;
            drawn[i] = link.DrawnWPerM - (link.RockWPerMK * slope * double.Lerp(change, next, _elements[i].OutletShare));
            EnthalpyJPerKg[i + 1] += change = next;
            EnthalpyJPerKg[Count - i] += back;
            movedK = Math.Max(movedK, slope * Math.Max(Math.Abs(next), Math.Abs(back)));
        }

        return movedK;
    }

    private struct Element
    {
        public double LengthM, FallM, RockC, OutletShare, MeanC, FluidJPerKg;
        public FluidPoint Fluid;
    }

    private struct Link
    {
        public double RockWPerMK, DrawnWPerM, Slope, Shift, BackSlope, BackShift;
    }
}
