using System.Globalization;
using System.Text;
using Geotherm.Model;

namespace Geotherm.Cli.Tests.Robustness;

/// <summary>Seeded random inputs and damage. GEOTHERM_FUZZ_ROUNDS makes a long run of the tests that use them.</summary>
internal static class Fuzzing
{
    private static readonly string[] Pieces =
    [
        .. ",;:|<>\t\n\r\"'#*-.=[]{}()/^$%_\\ e019°−“\0".Select(c => $"{c}"),
        "--",
        "1e999",
        "nan",
        ",000",
        " m",
        "\\u",
        "\"\"\"",
        "-1",
    ];

    private static readonly string[] Numbers =
        ["0", "-0", "-1", "1", "2", "0.5", "1e308", "-1e308", "5e-324", "1e-300", "1e18", "2147483648", "nan", "inf", ""];

    public static int Rounds { get; } =
        int.Parse(Environment.GetEnvironmentVariable("GEOTHERM_FUZZ_ROUNDS") ?? "40", CultureInfo.InvariantCulture);

    /// <summary>From nearly the defaults to every input changed, often to a limit.</summary>
    public static InputSet Inputs(GeothermalModel model, Random random)
    {
        var inputs = new InputSet(model);
        double share = Math.Pow(random.NextDouble(), 4);
        foreach (var parameter in model.Parameters.Where(p => p.Kind is not (ParameterKind.List or ParameterKind.File)))
        {
            inputs[parameter] = random.NextDouble() < (parameter.IsNumeric ? share : 0.4) ? Value(parameter, random) : null;
        }

        return inputs;
    }

    public static double Value(Parameter parameter, Random random)
    {
        if (parameter.Kind == ParameterKind.Choice)
        {
            // A study that asks for TOUGH2 is refused before it is evaluated.
            Choice[] choices = [.. parameter.Choices.Where(choice => choice.Key != "tough2")];
            return choices[random.Next(choices.Length)].Code;
        }

        double value = random.Next(5) switch
        {
            0 => parameter.Min,
            1 => parameter.Max,
            2 => double.Lerp(parameter.Min, parameter.Max, random.NextDouble()),
            _ => (parameter.Default ?? 1) * Math.Exp((2 * random.NextDouble()) - 1),
        };
        return Math.Clamp(parameter.Kind == ParameterKind.Number ? value : Math.Round(value), parameter.Min, parameter.Max);
    }

    /// <summary>Damages the syntax, or swaps a number for an awkward one, which gets past the parsers.</summary>
    public static string Mutate(string text, Random random)
    {
        for (int edits = random.Next(3) == 0 ? random.Next(2, 10) : 1; edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1), digit = text.AsSpan(at).IndexOfAnyInRange('0', '9');
            text = digit >= 0 && random.Next(2) == 0
                ? text[..(at + digit)].TrimEnd([.. "0123456789."]) + Numbers[random.Next(Numbers.Length)]
                    + text[(at + digit)..].TrimStart([.. "0123456789."])
                : text.Remove(at, Math.Min(random.Next(3), text.Length - at)).Insert(at, Pieces[random.Next(Pieces.Length)]);
        }

        return text;
    }

    /// <summary>Now and then also flips a byte, or cuts the file short.</summary>
    public static byte[] MutateFile(string text, Random random)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Mutate(text, random));
        bytes[random.Next(bytes.Length)] ^= (byte)(random.Next(8) == 0 ? random.Next(256) : 0);
        return random.Next(12) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }
}
