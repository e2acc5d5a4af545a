using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Uncertain inputs that move together and share one result. An input in no group is a group of its own.</summary>
internal sealed record InputGroup(string Name, IReadOnlyList<StudyInput> Members, Location? At)
{
    public static IReadOnlyList<InputGroup> ReadAll(GeothermalModel model, Section section)
    {
        var (groups, found) = (new List<InputGroup>(), section.Diagnostics);
        foreach (var setting in section.TakeAll())
        {
            string[] names = [.. setting.Values.SelectMany(value =>
                value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
            if (names.Length == 0)
            {
                found.Error(setting.At, $"the group {setting.Key} is empty. List its inputs, as in rock=gradient,depth.");
            }

            if (groups.Exists(group => group.IsCalled(setting.Key)))
            {
                found.Error(setting.At, $"there are two groups called {setting.Key}. Rename one.");
            }

            var members = names.Select(name => StudyInput.Find(model, name, setting.At, found)).OfType<StudyInput>();
            groups.Add(new InputGroup(setting.Key, [.. members], setting.At));
        }

        foreach (var repeats in groups.SelectMany(group => group.Members).GroupBy(member => member.Parameter))
        {
            if (repeats.Count() > 1)
            {
                found.Error(repeats.Last().At, $"{repeats.Key.Name} is grouped twice. An input can be in only one group.");
            }
        }

        return groups;
    }

    /// <summary>Reports each group that does not fit the inputs that are uncertain.</summary>
    public static void Check(IReadOnlyList<InputGroup> groups, UncertainInputs inputs, Diagnostics found)
    {
        foreach (var group in groups)
        {
            foreach (var member in group.Members.Where(member => !inputs.Parameters.Contains(member.Parameter)))
            {
                found.Error(member.At, $"{member.Parameter.Name} is in the group {group.Name}, but is not uncertain. "
                    + "Give it a distribution with --vary or under [uncertain], or take it out of the group.");
            }

            if (inputs.Any(input => group.IsCalled(input.Input.Label) && !groups.Any(other => other.Holds(input))))
            {
                found.Error(group.At, $"the group {group.Name} has the name of an input that is not in it. Rename the group.");
            }
        }
    }

    /// <summary>The groups, and one more for each input that is in none, in the order of the inputs.</summary>
    public static InputGroup[] Covering(IReadOnlyList<InputGroup> groups, UncertainInputs inputs) =>
    [
        .. inputs.Select(input => groups.FirstOrDefault(group => group.Holds(input))
            ?? new InputGroup(input.Input.Label, [input.Input], input.Input.At)).Distinct(),
    ];

    public bool Holds(UncertainInput input) => Members.Any(member => member.Parameter == input.Parameter);

    private bool IsCalled(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
