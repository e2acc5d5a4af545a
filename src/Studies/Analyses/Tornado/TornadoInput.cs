using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>What one row of a tornado moves, an input or a group, and the user's own values for it, if any.</summary>
public sealed class TornadoInput
{
    internal TornadoInput(StudyInput? input, ScaledGroup? group, double[] values) =>
        (Input, Group, Values) = (input, group, values);

    /// <summary>Every item of capital cost that the case reads, scaled together.</summary>
    public static TornadoInput CapitalCosts { get; } = new(null, ScaledGroup.BuiltIn[0], []);

    /// <summary>Every item of yearly cost that the case reads, scaled together.</summary>
    public static TornadoInput OperatingCosts { get; } = new(null, ScaledGroup.BuiltIn[1], []);

    internal StudyInput? Input { get; }

    internal ScaledGroup? Group { get; }

    internal double[] Values { get; }

    private StepKind Kind =>
        Input is { Parameter.IsNumeric: false } ? StepKind.Options
        : Values.Length > 0 ? StepKind.Values
        : StepKind.Percent;

    /// <summary>A number that moves by the request's steps, or a choice that takes each of its other options.</summary>
    public static TornadoInput Of(StudyInput input) => new(input, null, []);

    /// <summary>A number that takes a low and a high value. One beyond the input's limits is cut short there.</summary>
    /// <exception cref="InputException">The input is no number, or the values are not in order.</exception>
    public static TornadoInput Between(StudyInput input, double low, double high)
    {
        input.Require(
            input.Parameter.IsNumeric && low <= high ? null : $"{input.Label} must be a number, with its low value first.");
        return new(input, null, [low, high]);
    }

    /// <summary>A choice or a switch that takes these codes.</summary>
    /// <exception cref="InputException">The input lacks one of them.</exception>
    public static TornadoInput Among(StudyInput input, params IReadOnlyList<double> options) =>
        new(input, null, input.RequireOptions(options));

    /// <summary>Numbers that one factor scales together, by the request's steps.</summary>
    public static TornadoInput Together(string name, params IReadOnlyList<StudyInput> inputs) =>
        new(null, new(name, name, [.. inputs]), []);

    /// <summary>The row for a base case, with its steps laid out but not yet evaluated.</summary>
    internal TornadoRow Plan(CaseResult start, IReadOnlyList<double> percents, IReadOnlyList<Output> outputs)
    {
        var members = Group?.MembersIn(start) ?? [Input!];
        if (members.Count == 0)
        {
            throw start.Fault(MissingSetting, Group!.At, $"this case has no input that {Group.Label} could scale.");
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
            _ => (Values.Length > 0 ? Values : Input!.AllOptions().Where(code => code != baseValue))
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
            MissingSetting, member.At, $"{member.Parameter.Name} has no value in this case to take a percentage of.",
            new("Give it one with {inputs.}.")));
}
