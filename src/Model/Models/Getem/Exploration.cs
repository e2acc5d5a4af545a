using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The cost of finding the resource, at every site that was tried, in M$ and without contingency.</summary>
/// <param name="Permits">For surveys and for drilling.</param>
/// <param name="Survey">All work before drilling.</param>
/// <param name="Drilling">Small holes, full-size wells, their stimulation and tests, and indirect costs.</param>
/// <param name="BareWells">The part of that which already holds contingency.</param>
/// <param name="LeasePerWell">For each full-size well at the developed site; every site drilled needs as much land.</param>
/// <param name="Wells">Full-size wells at all sites.</param>
internal readonly record struct Exploration(
    double Permits, double Survey, double Drilling, double BareWells, double LeasePerWell, double Wells)
{
    public static Exploration Of(Scenario scenario, WellField field, in UnitCosts unit)
    {
        var inputs = scenario.Inputs;
        double surveyed = inputs[P.SitesEvaluated], lease = inputs[P.LandPerWell] * inputs[P.LeaseCost] / 1e6;
        double permits =
            surveyed * scenario.Cost(P.SurveyPermit, scenario.Year < 2013 ? 0.06 : 0.05, PriceCategory.LegalServices);
        double survey = surveyed * scenario.Cost(P.SurveyCost, scenario.IsEgs ? 0.25 : 0.5, PriceCategory.OilGasSupport);
        if (!field.Explores)
        {
            return new Exploration(permits, survey, 0, 0, lease, 0);
        }

        double withHoles = inputs[P.SitesWithSmallHoles], withWells = inputs[P.SitesWithWells];
        double drilled = Math.Max(withHoles, withWells);
        if (drilled > surveyed)
        {
            scenario.Outcome.Note(F.DrilledUnsurveyed, drilled, surveyed);
        }

        if (withWells > withHoles)
        {
            scenario.Outcome.Note(F.WellsWithoutHoles, withWells, withHoles);
        }

        double wells = field.ExplorationWells + ((withWells - 1) * inputs[P.WellsPerFailedSite]);
        double bareWells = wells * inputs[P.ExplorationWellFactor] * unit.Producer;
        double direct = bareWells + (field.ExplorationStimulations * unit.Stimulation) + ((withWells - 1) * unit.WellTest);
        double smallHoles = withHoles * scenario.Cost(P.SmallHoleCost, scenario.IsEgs ? 1.5 : 3, PriceCategory.OilGasWell);
        return new Exploration(
            permits + (drilled * scenario.Cost(P.DrillingPermit, scenario.IsEgs ? 0.25 : 0.125, PriceCategory.LegalServices)),
            survey,
            smallHoles + (direct / (1 - (inputs[P.ExplorationIndirect] / 100))), bareWells, drilled * lease, wells);
    }
}
