using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Uncertain inputs that move together and share one result. An input in no group is a group of its own.</summary>
/// <param name="Name">What the result calls them.</param>
/// <param name="Members">The inputs.</param>
public sealed record InputGroup(string Name, params IReadOnlyList<StudyInput> Members)
{
    internal Location? At { get; init; }

    /// <summary>Reports each group that is empty, or shares a name or an input with another.</summary>
    internal static void CheckApart(IReadOnlyList<InputGroup> groups, Diagnostics found)
    {
        foreach (var (place, group) in groups.Index())
        {
            if (group.Members.Count == 0 && !found.HasErrors)
            {
                found.Error(MissingSetting, group.At, $"the group {group.Name} is empty. List its inputs.");
            }

            if (groups.Take(place).Any(earlier => earlier.IsCalled(group.Name)))
            {
                found.Error(RepeatedSetting, group.At, $"there are two groups called {group.Name}. Rename one.");
            }
        }

        foreach (var same in groups.SelectMany(group => group.Members).GroupBy(member => member.Parameter))
        {
            if (same.Count() > 1)
            {
                found.Error(
                    RepeatedSetting, same.Last().At, $"{same.Key.Name} is grouped twice. An input can be in only one group.");
            }
        }
    }

    /// <summary>Reports each group that does not fit the inputs that are uncertain.</summary>
    internal static void Check(IReadOnlyList<InputGroup> groups, UncertainInputs inputs, Diagnostics found)
    {
        foreach (var group in groups)
        {
            foreach (var member in group.Members.Where(member => !inputs.Parameters.Contains(member.Parameter)))
            {
                found.Error(ConflictingSettings, member.At,
                    $"{member.Parameter.Name} is in the group {group.Name}, but is not uncertain.",
                    new("Give it a distribution with {uncertain.}, or take it out of the group."));
            }

            if (inputs.Any(input => group.IsCalled(input.Input.Label) && !groups.Any(other => other.Holds(input))))
            {
                found.Error(ConflictingSettings, group.At,
                    $"the group {group.Name} has the name of an input that is not in it. Rename the group.");
            }
        }
    }

    /// <summary>The groups, and one more for each input that is in none, in the order of the inputs.</summary>
    internal static InputGroup[] Covering(IReadOnlyList<InputGroup> groups, UncertainInputs inputs) =>
    [
        .. inputs.Select(input => groups.FirstOrDefault(group => group.Holds(input))
            ?? new InputGroup(input.Input.Label, input.Input) { At = input.Input.At }).Distinct(),
    ];

    internal bool Holds(UncertainInput input) => Members.Any(member => member.Parameter == input.Parameter);

    private bool IsCalled(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
