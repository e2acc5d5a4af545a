using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// For each activity, the factor by which its cost has grown at start-up (Mines 2016, appendix A2). Times are years before
/// start-up, and the power purchase agreement (PPA) is signed as construction begins.
/// </summary>
internal readonly record struct Schedule(
    double EarlyPermits, double Survey, double ExplorationDrilling, double UtilizationPermit,
    (double Before, double After) Drilling,
    (double Before, double After) Piping, double Pumps, double Engineering, double Construction)
{
    private const double LongestYears = 14, SurveyLeadYears = 0.5;

    public static Schedule Of(Scenario scenario)
    {
        var inputs = scenario.Inputs;
        double ppa = inputs.Or(P.ConstructionYears, scenario.IsFlash ? 1.5 : 2), proven = inputs[P.PpaCapacity];
        double drillingYears = inputs.Or(P.DrillingYears, scenario.IsEgs ? 2 : 2.5);
        double pipingYears = inputs.Or(P.GatheringYears, drillingYears);
        double explored = ppa + (proven * drillingYears);
        double begun = explored + inputs.Or(P.ExplorationYears, scenario.IsEgs ? 1.5 : scenario.IsFlash ? 2 : 2.5);
        double applied = begun + inputs.Or(P.EarlyPermitYears, scenario.Year < 2013 ? 1 : 0.5);
        if (applied > LongestYears)
        {
            scenario.Outcome.Note(F.LongSchedule, applied);
        }

        var plant = new Growth(inputs[P.ConstructionRate], 0, 0);
        Growth Phase(Parameter rate) => new(inputs[rate], inputs.IsOn(P.Refinance) ? ppa : 0, plant.Rate);
        Growth exploration = Phase(P.ExplorationRate), drilling = Phase(P.DrillingRate), gathering = Phase(P.GatheringRate);
        (double, double) AroundPpa(Growth growth, double years) =>
            (growth.Over(ppa + (proven * years), ppa),
                growth.Over(ppa, Math.Max(0, ppa - Math.Max(1.0 / 12, (1 - proven) * years))));

        return new Schedule(
            exploration.Over(applied, begun), exploration.Over(begun, explored),
            exploration.Over(Math.Max(explored, begun - SurveyLeadYears), explored),
            drilling.Over(ppa + inputs.Or(P.UtilizationPermitYears, scenario.Year < 2013 ? 1 : 0.75), ppa),
            AroundPpa(drilling, drillingYears), AroundPpa(gathering, pipingYears), gathering.Over(ppa, 0),
            (plant.Over(ppa + inputs.Or(P.DesignYears, 1), ppa) + plant.Over(ppa, ppa / 2)) / 2, plant.Over(ppa, 0));
    }

    /// <summary>A phase's rate, which gives way to another for the last years if its costs are refinanced.</summary>
    private readonly record struct Growth(double Rate, double RefinancedYears, double RefinancedRate)
    {
        /// <summary>For a cost spread evenly. What falls between n and n + 1 years before start-up grows for n years.</summary>
        public double Over(double from, double to)
        {
            double factor = 1, sum = 0;
            for (int year = 0; ; year++)
            {
                sum += factor * Math.Max(0, Math.Min(from, year + 1) - Math.Max(to, year));
                if (year + 1 > to && year + 1 >= from)
                {
                    return from > to ? sum / (from - to) : factor;
                }

                double refinanced = RefinancedYears - year;
                factor *= refinanced <= 0 ? 1 + Rate
                    : refinanced >= 1 ? 1 + RefinancedRate
                    : Math.Pow(1 + RefinancedRate, refinanced) * Math.Pow(1 + Rate, 1 - refinanced);
            }
        }
    }
}
