using static Geotherm.Model.Getem.Imperial;

namespace Geotherm.Model.Getem;

/// <summary>GETEM's evaporative tower, per kJ of heat rejected (Mines 2016, appendix A11).</summary>
internal readonly struct CoolingTower(double wetBulbC)
{
    public const double RiseF = 20, CondenserApproachF = 7.5;

    /// <summary>Cooling water holds 1 Btu per lb and °F.</summary>
    public const double WaterKgPerKj = 1.8 / (4.1868 * RiseF);

    private const double TowerApproachF = 5, CyclesOfConcentration = 5;

    private readonly double _wetBulbF = (1.8 * wetBulbC) + 32;

    public double CondensingC => wetBulbC + ((TowerApproachF + RiseF + CondenserApproachF) / 1.8);

    public double FanKjPerKj =>
        (10.6013 - (2.0814 * Math.Log(RiseF))) * Math.Exp(-0.0188 * Math.Pow(RiseF, 0.0232) * _wetBulbF) * HorsepowerKw
            / MmbtuPerHourKw;

    /// <summary>Evaporation, with the drift and blowdown that keep the salts to five times those of the make-up.</summary>
    public double LossKgPerKj
    {
        get
        {
            double log = Math.Log(RiseF), t = _wetBulbF;
            double cube = 0.0011083 - (0.0001769 * log), square = (0.0657628 * log) - 0.4091309;
            double linear = 44.3438937 - (6.7041142 * log);
            double poundsPerMmbtu = (((((cube * t) + square) * t) + linear) * t)
                + (((6.831236 - (0.0325112 * RiseF)) * RiseF) - 64.6250943);
            return poundsPerMmbtu * PoundPerHourKgS / MmbtuPerHourKw * CyclesOfConcentration / (CyclesOfConcentration - 1);
        }
    }
}
