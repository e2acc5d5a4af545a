using Geotherm.Model;
using Geotherm.Model.Geophires.SingleLoop;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Studies.Reading;

/// <summary>What GEOPHIRES files say of a single closed loop that no other case may say.</summary>
internal static class SingleLoopLines
{
    /// <summary>Such files state that there is no injection well, which in an open field is an error.</summary>
    public static void DropAbsentInjectors(List<InputLine> lines)
    {
        if (lines.Exists(line => Gives(line, P.EconomicModel, SingleLoopEntries.EconomicModel)))
        {
            lines.RemoveAll(line => Gives(line, P.InjectionWells, 0));
        }
    }

    private static bool Gives(InputLine line, Parameter parameter, double value) =>
        GeophiresDialect.Governs(parameter, line) && ValueText.BareNumber(line.Value) == value;
}
