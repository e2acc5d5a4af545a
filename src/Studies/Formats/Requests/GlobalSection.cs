using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[sobol]</c> and <c>[morris]</c>, with their groups.</summary>
internal static class GlobalSection
{
    public static SobolRequest ReadSobol(Section section, Basis basis) => new()
    {
        Samples = (int?)section.Whole(GlobalAnalysis.SampleLimits(basis)),
        AtOptimum = section.IsAtOptimum(),
        Groups = ReadGroups(basis.Case.Model, section.Within("groups")),
        SecondOrder = section.IsOn("second_order"),
    };

    public static MorrisRequest ReadMorris(Section section, Basis basis) => new()
    {
        Samples = (int?)section.Whole(GlobalAnalysis.SampleLimits(basis)),
        AtOptimum = section.IsAtOptimum(),
        Groups = ReadGroups(basis.Case.Model, section.Within("groups")),
    };

    private static InputGroup[] ReadGroups(GeothermalModel model, Section section) =>
    [
        .. from setting in section.TakeAll()
           let names = setting.Values.SelectMany(value =>
               value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
           let members = names.Select(name => Names.FindInput(model, name, setting.At, section.Diagnostics)).OfType<StudyInput>()
           select new InputGroup(setting.Key, [.. members]) { At = setting.At },
    ];
}
