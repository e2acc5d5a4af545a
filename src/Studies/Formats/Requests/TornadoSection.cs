using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[tornado]</c> and its groups.</summary>
internal static class TornadoSection
{
    private const string Name = Tornado.SectionName;

    public static Usage Describe() => new(
        "Rank the inputs by how far each moves the cost on its own.",
        "studies/egs.txt --vary gradient=45:65 --vary flow --steps=-20,20",
        [
            Flag.List(Name, "vary", "NAME[=LOW:HIGH]",
                "An input, a choice or a group to move; by default all numbers that the case uses"),
            Flag.Pairs(
                "--group", $"{Name}.groups", "GROUP=NAME,NAME", "Inputs that move together, or just capital_costs or om_costs")
                with { Split = list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) },
            Flag.Value(Name, "steps", "PERCENTS", "The changes to make (default -50,-25,25,50)")
                with { Split = steps => steps.Split(','), Turn = 1 },
            Flag.Switch(Name, "reoptimize", "Find the best design again at every step"),
        ]);

    public static TornadoRequest Read(Section section, Basis basis)
    {
        var (model, diagnostics) = (basis.Case.Model, section.Diagnostics);
        var groups = ReadGroups(model, section.Within("groups"));
        var inputs = section.Each("vary", text => ReadInput(model, text, [.. groups, .. ScaledGroup.BuiltIn], diagnostics));
        var steps = section.List("steps")
            .Select(step => ValueText.ReadQuantity(step.Text, "%", isDifference: false, "a step", step.At, diagnostics));
        return new()
        {
            Inputs = inputs,
            Groups = [.. groups.Except(inputs.Select(input => input.Group)).Select(group => new TornadoInput(null, group, []))],
            StepsPercent = [.. steps.OfType<double>()],
            AtOptimum = section.IsAtOptimum(),
            Reoptimize = section.IsOn("reoptimize"),
        };
    }

    /// <summary>One with a built-in name and no members is the built-in one.</summary>
    private static List<ScaledGroup> ReadGroups(GeothermalModel model, Section section)
    {
        var groups = new List<ScaledGroup>();
        foreach (var (_, name, members, _, at) in section.TakeAll())
        {
            groups.RemoveAll(earlier => earlier.IsCalled(name));
            var builtIn = members.Count == 0 ? ScaledGroup.BuiltIn.FirstOrDefault(group => group.IsCalled(name)) : null;
            if (members.Count == 0 && builtIn is null)
            {
                section.Diagnostics.Error(BadValue, at, $"The group \"{name}\" has no members. Write {name}=NAME,NAME; "
                    + "the built-in groups are capital_costs and om_costs.");
            }

            var inputs = members.Select(member => Names.FindInput(model, member, at, section.Diagnostics)).OfType<StudyInput>();
            groups.Add((builtIn ?? new(name, name, [.. inputs])) with { At = at });
        }

        return groups;
    }

    /// <summary>Reads <c>NAME</c>, <c>NAME=LOW:HIGH</c> or <c>NAME=OPTION:OPTION:...</c>. Null after an error.</summary>
    private static TornadoInput? ReadInput(
        GeothermalModel model, Located written, IEnumerable<ScaledGroup> groups, Diagnostics diagnostics)
    {
        var (name, texts) = written.NameAndValues();
        var group = groups.FirstOrDefault(known => known.IsCalled(name));
        var input = group is null ? Names.FindInput(model, name, written.At, diagnostics) : null;
        if (group is null && input is null)
        {
            return null;
        }

        bool isNumeric = input?.Parameter.IsNumeric ?? true;
        if (isNumeric && texts.Length is not (0 or 2))
        {
            diagnostics.Error(
                BadSyntax, written.At,
                $"\"{written.Text}\" needs a low and a high value, as in {name}=LOW:HIGH, or the name alone.");
            return null;
        }

        var read = texts.Select(text => input is null
            ? ValueText.ReadQuantity(text, "", isDifference: false, $"a factor of {name}", written.At, diagnostics)
            : ValueText.Read(input.Parameter, text, written.At, diagnostics, checkLimits: false)).ToList();
        if (isNumeric && read is [double low, double high] && low > high)
        {
            diagnostics.Error(BadValue, written.At, $"\"{written.Text}\" has its low value above its high value. Swap them.");
            return null;
        }

        var values = read.OfType<double>();
        return read.Contains(null) ? null : new TornadoInput(input, group, [.. isNumeric ? values : values.Distinct()]);
    }
}
