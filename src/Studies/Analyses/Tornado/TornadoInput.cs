using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>How the steps of a tornado's row are stated.</summary>
internal enum StepKind
{
    Percent,
    Values,
    Options,
}

/// <summary>What one row of a tornado moves, an input or a group, and the user's own values for it, if any.</summary>
internal sealed record TornadoInput(StudyInput? Input, ScaledGroup? Group, double[] Values)
{
    private StepKind Kind =>
        Input is { Parameter.IsNumeric: false } ? StepKind.Options
        : Values.Length > 0 ? StepKind.Values
        : StepKind.Percent;

    /// <summary>Reads <c>NAME</c>, <c>NAME=LOW:HIGH</c> or <c>NAME=OPTION:OPTION:...</c>. Null after an error.</summary>
    public static TornadoInput? Read(GeothermalModel model, Located written, IEnumerable<ScaledGroup> groups, Diagnostics diagnostics)
    {
        var (name, texts) = Split(written.Text);
        var group = groups.FirstOrDefault(known => known.IsCalled(name));
        var input = group is null ? StudyInput.Find(model, name, written.At, diagnostics) : null;
        if (group is null && input is null)
        {
            return null;
        }

        bool isNumeric = input?.Parameter.IsNumeric ?? true;
        if (isNumeric && texts.Length is not (0 or 2))
        {
            diagnostics.Error(
                written.At,
                $"\"{written.Text}\" needs a low and a high value, as in {name}=LOW:HIGH, or the name alone.");
            return null;
        }

        var read = texts.Select(text => input is null
            ? ValueText.ReadQuantity(text, "", isDifference: false, $"a factor of {name}", written.At, diagnostics)
            : ValueText.Read(input.Parameter, text, written.At, diagnostics, checkLimits: false)).ToList();
        if (isNumeric && read is [double low, double high] && low > high)
        {
            diagnostics.Error(written.At, $"\"{written.Text}\" has its low value above its high value. Swap them.");
            return null;
        }

        var values = read.OfType<double>();
        return read.Contains(null) ? null : new TornadoInput(input, group, [.. isNumeric ? values : values.Distinct()]);
    }

    /// <summary>The name before an equals sign, and the values after it.</summary>
    public static (string Name, string[] Values) Split(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var rest]
        ? (name, rest.Split([':', '|'], StringSplitOptions.TrimEntries))
        : (text, []);

    public static double[] OptionsOf(Parameter parameter) =>
        parameter.Kind == ParameterKind.Switch ? [0, 1] : [.. parameter.Choices.Select(choice => (double)choice.Code)];

    /// <summary>The row for a base case, with its steps laid out but not yet evaluated.</summary>
    public TornadoRow Plan(CaseResult start, IReadOnlyList<double> percents, IReadOnlyList<Output> outputs)
    {
        var members = Group?.MembersIn(start) ?? [Input!];
        if (members.Count == 0)
        {
            throw start.Fault(Group!.At, $"this case has no input that {Group.Label} could scale.");
        }

        double[] bases = [.. members.Select(member => BaseOf(start, member))];
        double baseValue = Group is null ? bases[0] : 1;
        var points = Kind switch
        {
            StepKind.Percent => percents.Select(percent =>
                Step(
                    percent.ToString("+0.######;-0.######;0", CultureInfo.InvariantCulture) + "%",
                    baseValue + (baseValue * percent / 100),
                    percent)),
            StepKind.Values => Values.Select((value, i) => Step(i == 0 ? "low" : "high", value, null)),
            _ => (Values.Length > 0 ? Values : OptionsOf(Input!.Parameter).Where(code => code != baseValue))
                .Select(code => Step(Input!.Parameter.ChoiceOf(code)?.Key ?? (code == 0 ? "false" : "true"), code, double.NaN)),
        };
        return new TornadoRow(
            Group?.Label ?? Input!.Label,
            members,
            baseValue,
            [.. outputs.Select(output => start[output] ?? double.NaN)],
            [.. points])
        {
            Name = Group?.Name ?? Input!.Parameter.Name,
            IsGroup = Group is not null,
            Kind = Kind,
        };

        TornadoPoint Step(string label, double target, double? percent)
        {
            double[] asked = Group is null ? [target] : [.. bases.Select(value => value * target)];
            double[] whole =
            [
                .. asked.Select(
                    (value, i) => members[i].Parameter.Kind == ParameterKind.Count ? Whole(value, bases[i]) : value),
            ];
            double[] used =
            [
                .. whole.Select((value, i) => Math.Clamp(value, members[i].Parameter.Min, members[i].Parameter.Max)),
            ];
            double value = Group is null ? used[0] : target;
            return new TornadoPoint(
                percent ?? TornadoRow.PercentOf(value, baseValue),
                value,
                !used.SequenceEqual(whole),
                Status.Ok,
                null,
                [])
            {
                Label = label,
                IsRounded = whole.Where((rounded, i) => Math.Abs(rounded - asked[i]) > 1e-9).Any(),
                Settings = used,
            };
        }
    }

    // A count that is asked to move does so by at least one, or a small step would report it as having no effect.
    private static double Whole(double asked, double from) => double.IsNaN(from)
        ? Math.Round(asked, MidpointRounding.AwayFromZero)
        : from + (Math.Sign(asked - from) * Math.Max(1, Math.Round(Math.Abs(asked - from), MidpointRounding.AwayFromZero)));

    private double BaseOf(CaseResult start, StudyInput member) => start.ValueOf(member.Parameter)
        ?? (Group is null && Kind != StepKind.Percent ? double.NaN : throw start.Fault(
            member.At, $"{member.Parameter.Name} has no value in this case to take a percentage of. Give it one with --set."));
}
