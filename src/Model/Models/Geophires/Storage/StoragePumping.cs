using Geotherm.Model.Wells;

namespace Geotherm.Model.Geophires.Storage;

/// <summary>
/// The pumping of a storage doublet, sample by sample. The water has fixed properties, so there is no buoyancy.
/// </summary>
internal sealed class StoragePumping(StorageHistory history)
{
    private const double DensityKgPerM3 = 1000, ViscosityPaS = 1e-3;

    // Friction is nearly all the work, and changes only with the diameters.
    private readonly double[] _frictionKPaPerM = new double[history.BalanceFlowKgS.Length];
    private (double Balance, double Storage) _diametersM;

    public StorageHistory History => history;

    public double[] YearlyKwh { get; } = new double[history.StorageGwh.Length];

    public double MeanDropKPa { get; private set; }

    public double MeanKw { get; private set; }

    public double PeakKw { get; private set; }

    public double MeanFlowKgS { get; private set; }

    /// <summary>The part of <see cref="MeanKw"/> that the reservoir takes.</summary>
    public double MeanReservoirKw { get; private set; }

    public void Run(double depthM, (double Balance, double Storage) diametersM, double impedanceKPaSPerKg, double efficiency)
    {
        double[] flows = history.BalanceFlowKgS;
        if (diametersM != _diametersM)
        {
            _diametersM = diametersM;
            for (int i = 0; i < flows.Length; i++)
            {
                _frictionKPaPerM[i] =
                    Friction(flows[i], diametersM.Balance) + Friction(history.StorageFlowKgS[i], diametersM.Storage);
            }
        }

        double drops = 0, powers = 0, peak = 0, flowSum = 0, flowSquares = 0, kwPerKPaKgS = 1 / (DensityKgPerM3 * efficiency);
        Array.Clear(YearlyKwh);
        for (int i = 0; i < flows.Length; i++)
        {
            double flow = flows[i], dropKPa = (depthM * _frictionKPaPerM[i]) + (impedanceKPaSPerKg * flow);
            double powerKw = dropKPa * flow * kwPerKPaKgS;
            YearlyKwh[i / StorageHistory.SamplesPerYear] += history.StepHours * powerKw;
            (drops, powers, peak) = (drops + dropKPa, powers + powerKw, double.MaxNative(peak, powerKw));
            (flowSum, flowSquares) = (flowSum + flow, flowSquares + (flow * flow));
        }

        (MeanDropKPa, MeanKw, PeakKw, MeanFlowKgS) = (drops / flows.Length, powers / flows.Length, peak, flowSum / flows.Length);
        MeanReservoirKw = impedanceKPaSPerKg * kwPerKPaKgS * flowSquares / flows.Length;
    }

    private static double Friction(double flowKgS, double diameterM) =>
        flowKgS < 1e-12 ? 0 : new Colebrook(flowKgS, diameterM).GradientKPaPerM(DensityKgPerM3, ViscosityPaS);
}
