using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// GEOPHIRES-X sums every line that starts with the name of an add-on input, whatever follows. Geotherm numbers them.
/// </summary>
internal static class AddOnLines
{
    public const string Nickname = "AddOn Nickname";

    private static readonly Parameter[][] Kinds =
        [AddOnEntries.Capital, AddOnEntries.Operating, AddOnEntries.Electricity, AddOnEntries.Heat, AddOnEntries.Profit];

    public static bool AreGiven(InputSet inputs) => Kinds.Any(kind => kind.Any(inputs.IsGiven));

    /// <summary>
    /// Gives a free number to each value whose line has none of ours, as in "AddOn CAPEX Solar" or a plain list.
    /// </summary>
    public static void Number(List<InputLine> lines, Diagnostics diagnostics)
    {
        if (lines.Exists(line => line.Name.StartsWith("AddOn ", StringComparison.OrdinalIgnoreCase)))
        {
            Array.ForEach(Kinds, kind => Number(kind, lines, diagnostics));
        }
    }

    private static void Number(Parameter[] kind, List<InputLine> lines, Diagnostics diagnostics)
    {
        string stem = kind[0].Aliases[0];
        bool IsLoose(InputLine line) => line.Name.StartsWith(stem, StringComparison.OrdinalIgnoreCase)
            && WrittenNumber.Parse(line.Value) is not null
            && !kind.Any(parameter => parameter.Name.Equals(line.Name, StringComparison.OrdinalIgnoreCase));
        var loose = lines.FindAll(IsLoose);
        lines.RemoveAll(IsLoose);
        var taken = lines.Select(line => GeophiresModel.Instance.FindParameter(line.Name)).OfType<Parameter>();
        var free = new Queue<Parameter>(kind.Except(taken));
        foreach (var repeats in loose.GroupBy(line => line.Name))
        {
            var line = repeats.Last();
            if (repeats.Count() > 1)
            {
                diagnostics.Warn(RepeatedSetting, line.At,
                    $"{Typography.Quote(line.Name)} is given more than once. The last is used; remove the others.");
            }

            InputLine[] values = [line];
            if (line.Name.Length == stem.Length)
            {
                var numbers = line.Items.TakeWhile(item => WrittenNumber.Parse(item) is not null);
                values = [.. numbers.Select(item => line with { Cells = [item] })];
                diagnostics.Warn(AssumedMeaning, line.At, $"{stem} has no number, so each value counts once. "
                    + $"GEOPHIRES-X counts the first twice; write \"{kind[0].Name}\".");
            }

            if (values.Length > free.Count)
            {
                diagnostics.Error(TooLarge, line.At, $"{stem} is given for more than {AddOnEntries.MaxAddOns} add-ons. "
                    + "Only the total counts, so add some of them up.");
                return;
            }

            lines.AddRange(values.Select(value => value with { Name = free.Dequeue().Name }));
        }
    }
}
