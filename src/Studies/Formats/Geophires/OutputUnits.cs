using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Studies.Formats;

/// <summary>Lines such as "Units:Bottom-hole temperature, degF", which choose a unit for the case report only.</summary>
internal static class OutputUnits
{
    private const string Prefix = "Units:";

    /// <summary>By GEOPHIRES-X's name of the result, which is not its label in the report.</summary>
    private static readonly Dictionary<string, Output> Outputs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["LCOE"] = O.Lcoe,
        ["LCOH"] = O.Lcoh,
        ["LCOC"] = O.Lcoc,
        ["Bottom-hole temperature"] = O.BottomHoleTemperature,
        ["Produced Temperature"] = O.ProductionTemperature,
        ["Net Electricity Production"] = O.NetPower,
        ["Total Electricity Production"] = O.GrossPower,
        ["Pumping Power"] = O.PumpingPower,
        ["Heat Produced in MW"] = O.HeatOutput,
        ["Heat Extracted"] = R.HeatExtracted,
        ["Cooling Produced"] = HeatPlantEntries.Cooling,
        ["Total Capital Cost"] = O.CapitalCost,
        ["Wellfield cost"] = O.WellCost,
        ["Stimulation costs"] = O.StimulationCost,
        ["Surface Plant cost"] = O.PlantCost,
        ["Field gathering system cost"] = O.GatheringCost,
        ["Exploration cost"] = O.ExplorationCost,
        ["Total O&M Cost"] = O.OmCost,
        ["O&M Wellfield cost"] = R.WellfieldOm,
        ["O&M Surface Plant costs"] = R.PlantOm,
        ["O&M Make-up Water costs"] = R.WaterCost,
        ["Project Net Present Value"] = O.Npv,
        ["Total Saved Carbon Production"] = SalesEntries.AvoidedCo2,
    };

    public static bool IsNamedBy(string name) => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    public static void Read(InputLine line, CaseDraft into, Diagnostics diagnostics)
    {
        string name = line.Name[Prefix.Length..].Trim(), unit = line.Value;
        if (!Outputs.TryGetValue(name, out var output))
        {
            string hint = Names.Suggest(name, Outputs.Keys);
            diagnostics.Warn(IgnoredText, line.At,
                $"{Quote(name)} is not a result whose unit can be chosen, so the line was ignored."
                + (hint == "" ? $" Choose from {string.Join(", ", Outputs.Keys)}." : hint));
        }
        else if (unit == "" || Conversion.Apply(1, output.Unit, unit) is not double one || !double.IsFinite(one))
        {
            string obstacle = unit == "" ? "The line gives no unit."
                : UnitSymbols.IsOtherCurrency(unit.Split('/')[0])
                    ? $"{unit} is in another currency, and no exchange rate is assumed."
                : Conversion.Obstacle(unit, output.Unit);
            diagnostics.Warn(IgnoredText, line.At, $"{Quote(line.Name)} was ignored. {obstacle}");
        }
        else
        {
            into.ReportUnits[output.Key] = unit;
        }
    }
}
