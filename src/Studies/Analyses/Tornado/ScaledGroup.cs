using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Inputs that one factor scales together: those that the user lists, or every item of a kind of cost.</summary>
internal sealed record ScaledGroup(string Label, string Name, IReadOnlyList<StudyInput> Listed, CostKind Costs = CostKind.None)
{
    public const string SectionName = "tornado.groups";

    public static IReadOnlyList<ScaledGroup> BuiltIn { get; } =
    [
        new("capital_costs", "All capital costs", [], CostKind.Capital),
        new("om_costs", "All O&M costs", [], CostKind.Operating),
    ];

    public Location? At { get; init; }

    public bool IsCalled(string name) => Label.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The groups of a study. One with a built-in name and no members is the built-in one.</summary>
    public static IReadOnlyList<ScaledGroup> ReadAll(Study study)
    {
        var section = study.Sections[SectionName];
        var diagnostics = section.Diagnostics;
        var groups = new List<ScaledGroup>();
        foreach (var setting in section.TakeAll())
        {
            groups.RemoveAll(earlier => earlier.IsCalled(setting.Key));
            if (setting.Values.Count == 0 && BuiltIn.FirstOrDefault(group => group.IsCalled(setting.Key)) is { } builtIn)
            {
                groups.Add(builtIn with { At = setting.At });
                continue;
            }

            var members = setting
                .Values.Select(name => StudyInput.Find(study.Model, name, setting.At, diagnostics))
                .OfType<StudyInput>()
                .ToList();
            StudyInput.RejectRepeats(members, diagnostics);
            study.RejectTied(members);
            string? fault =
                setting.Values.Count == 0
                    ? $"has no members. Write {setting.Key}=NAME,NAME; the built-in groups are capital_costs and om_costs"
                : Names.FindParameter(study.Model, setting.Key, setting.At, new Diagnostics()) is not null
                    ? "has the name of an input. Give it another"
                : members.Find(member => !member.Parameter.IsNumeric) is { } choice
                    ? $"holds {choice.Label}, which is a choice and cannot be scaled"
                : null;
            if (fault is not null)
            {
                diagnostics.Error(setting.At, $"The group \"{setting.Key}\" {fault}.");
            }

            groups.Add(new ScaledGroup(setting.Key, setting.Key, members) { At = setting.At });
        }

        return groups;
    }

    /// <summary>
    /// Of a cost item the case reads either the fixed amount or the factor. A derived or tied value follows by itself.
    /// </summary>
    public IReadOnlyList<StudyInput> MembersIn(CaseResult start) => Costs == CostKind.None
        ? Listed
        :
        [
            .. from parameter in start.Inputs.Model.Parameters
               where parameter.Scales == Costs && start.Uses(parameter) && !start.Study.IsTied(parameter)
               where (start.OwnValueOf(parameter) ?? 0) != 0
               select new StudyInput(parameter, parameter.Key),
        ];
}
