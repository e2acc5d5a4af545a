using P = Geotherm.Model.DistrictHeating.DistrictParameters;

namespace Geotherm.Model.DistrictHeating;

/// <summary>What a town needs, from its people and its climate: over a year in kWh, and at the peak in kW.</summary>
internal readonly record struct Demand(
    double Connections, double HeatingKwh, double CoolingKwh, double HeatingKw, double CoolingKw, double HotWaterKw)
{
    public const double PeoplePerHousehold = 2.6;

    // Shops and offices add their share of the floor area to each household.
    private const double BuildingsPerHousehold = 1.27;

    // Our assumption: the design day lies this many times the root of the degree-days from 65 °F.
    private const double DesignDayFactor = 0.765;

    public static Demand Of(InputReader inputs, int usualDivision, bool cools)
    {
        int division = (int)inputs.Or(P.Division, usualDivision);
        double connections = inputs[P.Population] / PeoplePerHousehold,
            households = BuildingsPerHousehold * connections * inputs[P.DemandFactor];
        double perDegreeDay = households * CensusDivision.KwhPerDegreeDay(division),
            hotWaterPerDay = households * CensusDivision.HotWaterKwhPerDay(division);
        double heating = inputs[P.HeatingDegreeDays], cooling = cools ? inputs[P.CoolingDegreeDays] : 0;
        return new Demand(
            connections,
            (perDegreeDay * heating) + (365 * hotWaterPerDay),
            perDegreeDay * cooling,
            ((perDegreeDay * DesignDayFactor * Math.Sqrt(heating)) + hotWaterPerDay) / 24,
            perDegreeDay * DesignDayFactor * Math.Sqrt(cooling) / 24,
            hotWaterPerDay / 24);
    }

    /// <summary>He and Anderson's equation 9.</summary>
    public double NetworkKm(double landKm2) => 0.4 * Math.Sqrt(landKm2) * Math.Pow(Connections, 0.54);
}
