using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.SingleLoop;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Lines of GEOPHIRES files whose value is out of limits, but does no harm in the kind of case that gives it.</summary>
internal static class SingleLoopLines
{
    public static void DropIdle(List<InputLine> lines, Diagnostics diagnostics)
    {
        // A single loop has no injection well, which in an open field is an error.
        if (lines.Exists(line => Gives(line, GeophiresParameters.EconomicModel, EconomicModels.SingleLoop)))
        {
            lines.RemoveAll(line => Gives(line, GeophiresParameters.InjectionWells, 0));
            return;
        }

        // Other files take this share for a cost in M$.
        var share = SingleLoopEntries.PlantOmShare;
        bool IsCost(InputLine line) => GeophiresDialect.Governs(share, line) && ValueText.BareNumber(line.Value) > share.Max;
        lines.FindAll(IsCost).ForEach(line => diagnostics.Warn(IgnoredText, line.At,
            $"\"{share.Name}\" is a share that acts only in economic "
            + "model 4, and was ignored. To fix that cost, use \"Surface Plant O&M Cost\"."));
        lines.RemoveAll(IsCost);
    }

    private static bool Gives(InputLine line, Parameter parameter, double value) =>
        GeophiresDialect.Governs(parameter, line) && ValueText.BareNumber(line.Value) == value;
}
