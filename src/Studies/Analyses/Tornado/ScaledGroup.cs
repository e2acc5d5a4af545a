using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Inputs that one factor scales together: those that the user lists, or every item of a kind of cost.</summary>
internal sealed record ScaledGroup(string Label, string Name, IReadOnlyList<StudyInput> Listed, CostKind Costs = CostKind.None)
{
    public static IReadOnlyList<ScaledGroup> BuiltIn { get; } =
    [
        new("capital_costs", "All capital costs", [], CostKind.Capital),
        new("om_costs", "All O&M costs", [], CostKind.Operating),
    ];

    public Location? At { get; init; }

    public bool IsCalled(string name) => Label.Equals(name, StringComparison.OrdinalIgnoreCase);

    public void Check(Case start, Diagnostics found)
    {
        start.CheckVaried(Listed, found);
        string? fault =
            start.Model.FindParameter(Typography.Tidy(Label)) is not null ? "has the name of an input. Give it another"
            : Listed.FirstOrDefault(member => !member.Parameter.IsNumeric) is { } choice
                ? $"holds {choice.Label}, which is a choice and cannot be scaled"
            : null;
        if (fault is not null)
        {
            found.Error(BadValue, At, $"The group \"{Label}\" {fault}.");
        }
    }

    /// <summary>
    /// Of a cost item the case reads either the fixed amount or the factor. A derived or tied value follows by itself.
    /// </summary>
    public IReadOnlyList<StudyInput> MembersIn(CaseResult start) => Costs == CostKind.None
        ? Listed
        :
        [
            .. from parameter in start.Inputs.Model.Parameters
               where parameter.Scales == Costs && start.Uses(parameter) && !start.Case.IsTied(parameter)
               where (start.OwnValueOf(parameter) ?? 0) != 0
               select new StudyInput(parameter, parameter.Key),
        ];
}
