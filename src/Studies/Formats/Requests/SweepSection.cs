using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[sweep]</c>.</summary>
internal static class SweepSection
{
    private const string Name = Sweep.SectionName, Optimize = Optimization.SectionName;

    public static Usage Describe() => new(
        "Map the cost over a grid of inputs.",
        "studies/egs.txt --vary depth=2:5:31 --vary flow=20:140:25",
        [
            Flag.List(Name, "vary", "NAME=LOW:HIGH:COUNT",
                "An input to sweep, or NAME=OPTION:OPTION:...; by default two design variables") with { Turn = -1 },
            OptimizeSection.Goal(
                FlagForm.Value, "minimize", "The output that is least at the best point; by default the levelized cost"),
            OptimizeSection.Goal(FlagForm.Value, "maximize", "The output that is greatest at the best point"),
            Flag.List(Optimize, "subject_to", "OUT>=VALUE", "A constraint that the best point keeps, with >= or <="),
            Flag.Switch(Name, "reoptimize", "Find the best design again at every point") with { Turn = -1 },
            Flag.Switch(
                Optimize, "allow_extrapolation", "Let the best point lie outside the ranges in which the model can be trusted"),
        ]);

    public static SweepRequest Read(Section section, Basis basis) => new()
    {
        Axes = section.Each("vary", text => ReadAxis(basis.Case.Inputs, text, basis.Effort.PointsPerAxis, section.Diagnostics)),
        AtOptimum = section.IsAtOptimum(),
        Reoptimize = section.IsOn("reoptimize"),
    };

    /// <summary>Reads <c>NAME=LOW:HIGH:COUNT</c>, <c>NAME=OPTION:OPTION:...</c> or a shorter form. Null after an error.</summary>
    private static SweepAxis? ReadAxis(InputSet inputs, Located written, int usualCount, Diagnostics diagnostics)
    {
        var (name, texts) = written.NameAndValues();
        if (Names.FindInput(inputs.Model, name, written.At, diagnostics) is not { Parameter: var parameter } input)
        {
            return null;
        }

        var read = texts
            .Take(parameter.IsNumeric ? 2 : texts.Length)
            .Select(text => ValueText.Read(parameter, text, written.At, diagnostics))
            .ToList();
        if (read.Contains(null))
        {
            return null;
        }

        double[] values = [.. read.OfType<double>()];
        if (!parameter.IsNumeric)
        {
            return SweepAxis.Among(input, values);
        }

        if (texts.Length == 0 && inputs.Model.UsualRange(parameter, inputs) is { } usual)
        {
            return new SweepAxis(input, usual.Low, usual.High, usualCount);
        }

        double count = texts.Length == 3 ? ValueText.BareNumber(texts[2]) ?? double.NaN : usualCount;
        string? fault =
            texts.Length is not (2 or 3) ? $"must have the form {name}=LOW:HIGH:COUNT"
            : values[0] > values[1] ? "has its low value above its high value. Swap them"
            : !double.IsInteger(count) || count < (values[0] == values[1] ? 1 : 2)
                ? "must end in the number of points, a whole number from 2"
            : null;
        if (fault is not null)
        {
            diagnostics.Error(BadValue, written.At, $"\"{written.Text}\" {fault}.");
            return null;
        }

        return new SweepAxis(input, values[0], values[1], (int)Math.Min(count, int.MaxValue));
    }
}
