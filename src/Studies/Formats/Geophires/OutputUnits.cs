using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Lines such as "Units:Bottom-hole temperature, degF", which choose a unit for the case report only.</summary>
internal static class OutputUnits
{
    private const string Prefix = "Units:";

    /// <summary>By GEOPHIRES-X's name of the result, which is not its label in the report.</summary>
    private static readonly Dictionary<string, Output> Outputs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["LCOE"] = GeophiresOutputs.Lcoe,
        ["LCOH"] = GeophiresOutputs.Lcoh,
        ["LCOC"] = GeophiresOutputs.Lcoc,
        ["Bottom-hole temperature"] = GeophiresOutputs.BottomHoleTemperature,
        ["Produced Temperature"] = GeophiresOutputs.ProductionTemperature,
        ["Net Electricity Production"] = GeophiresOutputs.NetPower,
        ["Total Electricity Production"] = GeophiresOutputs.GrossPower,
        ["Pumping Power"] = GeophiresOutputs.PumpingPower,
        ["Heat Produced in MW"] = GeophiresOutputs.HeatOutput,
        ["Heat Extracted"] = ReportEntries.HeatExtracted,
        ["Cooling Produced"] = HeatPlantEntries.Cooling,
        ["Total Capital Cost"] = GeophiresOutputs.CapitalCost,
        ["Wellfield cost"] = GeophiresOutputs.WellCost,
        ["Stimulation costs"] = GeophiresOutputs.StimulationCost,
        ["Surface Plant cost"] = GeophiresOutputs.PlantCost,
        ["Field gathering system cost"] = GeophiresOutputs.GatheringCost,
        ["Exploration cost"] = GeophiresOutputs.ExplorationCost,
        ["Total O&M Cost"] = GeophiresOutputs.OmCost,
        ["O&M Wellfield cost"] = ReportEntries.WellfieldOm,
        ["O&M Surface Plant costs"] = ReportEntries.PlantOm,
        ["O&M Make-up Water costs"] = ReportEntries.WaterCost,
        ["Project Net Present Value"] = GeophiresOutputs.Npv,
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
