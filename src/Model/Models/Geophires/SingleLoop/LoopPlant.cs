using Geotherm.Model.Loops;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.SingleLoop.SingleLoopFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>The heat, pumping and electricity of a single closed loop at every quarter.</summary>
internal sealed class LoopPlant(InputReader inputs, Outcome outcome)
{
    private const double ColdestWaterC = 100, HottestWaterC = 385, ColdestReturnC = 50;

    private readonly Co2Cycle _co2 = new(inputs, outcome);
    private double _pumpEfficiency, _airC, _deadPa;
    private bool _isCo2;

    public bool MakesPower { get; private set; }

    public Series HeatMw { get; } = new();

    public Series PumpMw { get; } = new();

    /// <summary>After the plant's own fans and compressor, but before the loop's pump.</summary>
    public Series GrossMw { get; } = new();

    public Series NetMw { get; } = new();

    /// <summary>Comes before the loop is run, so that the inputs in use are known whatever its verdict.</summary>
    public void Read(bool makesPower, bool isCo2)
    {
        (MakesPower, _isCo2, _pumpEfficiency) = (makesPower, isCo2, inputs[P.PumpEfficiency]);
        if (!makesPower)
        {
            return;
        }

        outcome.Check(F.Ambient, _airC = inputs[P.AmbientTemperature]);
        if (isCo2)
        {
            _co2.Read();
        }
        else
        {
            _deadPa = inputs[SingleLoopEntries.DeadStatePressure];
        }
    }

    public void Run(in LoopDesign design, FluidTable table, LoopHistory loop)
    {
        double perEnthalpy = design.FlowKgS / 1e6;
        HeatMw.SetToLine(perEnthalpy, loop.OutletJPerKg, -perEnthalpy * loop.InletJPerKg);
        var outletC = loop.OutletC.Summarize();
        if (!(outletC.Min > design.InletC && HeatMw.Summarize().Min > 0))
        {
            outcome.Refuse(F.NoGain, design.InletC, outletC.Min, 0.2 + (0.002 * Math.Max(0, design.InletC - outletC.Min)));
            return;
        }

        Pump(design, table, loop);
        if (!MakesPower)
        {
            return;
        }

        GrossMw.Fill(HeatMw.Length, 0);
        if (_isCo2)
        {
            _co2.Run(design, loop, _airC, GrossMw.Values);
        }
        else
        {
            ConvertWater(design, loop, outletC);
        }

        NetMw.SetToSum(-1, PumpMw, GrossMw);
    }

    private void Pump(in LoopDesign design, FluidTable table, LoopHistory loop)
    {
        PumpMw.Fill(HeatMw.Length, 0);
        for (int i = 0; i < PumpMw.Length; i++)
        {
            if (LoopDesign.InletPa - loop.OutletPa[i] is > 0 and var lossPa)
            {
                var mean = table.AtTemperature(
                    LoopDesign.InletPa - (lossPa / 2), (design.InletC + loop.OutletC[i]) / 2,
                    (loop.InletJPerKg + loop.OutletJPerKg[i]) / 2);
                PumpMw.Values[i] = lossPa * design.FlowKgS / (1e6 * mean.DensityKgPerM3 * _pumpEfficiency);
            }
        }
    }

    /// <summary>A share of the exergy that rises from 20% at 100 °C to 45% at 200 °C.</summary>
    private void ConvertWater(in LoopDesign design, LoopHistory loop, SeriesSummary outletC)
    {
        if (design.InletC < ColdestReturnC)
        {
            outcome.Refuse(F.InletTooCold, design.InletC, ColdestReturnC, 0.004 * (ColdestReturnC - design.InletC));
            return;
        }

        if (Math.Max(ColdestWaterC - outletC.Min, outletC.Max - HottestWaterC) is > 0 and var missK)
        {
            outcome.Refuse(F.OutsideWaterPlant, outletC.Min, outletC.Max, 0.004 * missK);
            return;
        }

        var dead = WorkingFluid.Water.At(_deadPa, _airC);
        double exergy = 0, ofPressure = 0;
        for (int i = 0; i < GrossMw.Length; i++)
        {
            double entropy = FluidTable.Water.EntropyJPerKgK(loop.OutletPa[i], loop.OutletJPerKg[i]);
            double available = loop.OutletJPerKg[i] - dead.EnthalpyJPerKg
                - ((_airC + KelvinAtZeroC) * (entropy - dead.EntropyJPerKgK));
            double utilization = Math.Min(0.45, 0.2 + (0.0025 * (loop.OutletC[i] - ColdestWaterC)));
            GrossMw.Values[i] = utilization * design.FlowKgS * available / 1e6;
            exergy += available;
            ofPressure += (Math.Min(loop.OutletPa[i], LoopDesign.InletPa) - _deadPa) / dead.DensityKgPerM3;
        }

        outcome.Note(F.PressureAsFuel, Math.Round(100 * ofPressure / exergy));
    }
}
