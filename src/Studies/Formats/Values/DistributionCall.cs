namespace Geotherm.Studies.Formats;

/// <summary>The parts of text such as <c>normal(0.9, 0.05, max=1)</c>, before any of them has a meaning.</summary>
/// <param name="Name">What stands before the parenthesis, in lower case.</param>
/// <param name="Arguments">In the order written.</param>
internal sealed record DistributionCall(string Name, IReadOnlyList<CallArgument> Arguments)
{
    /// <exception cref="FormatException">The text is not of that form. The message gives the remedy.</exception>
    public static DistributionCall Parse(string text)
    {
        text = text.Trim();
        int open = text.IndexOf('(');
        if (open <= 0)
        {
            throw new FormatException(text.Split(':') is [var low, var high]
                ? $"that is a range, not a distribution. Write uniform({low.Trim()}, {high.Trim()})"
                : "that is not a distribution. Write one such as normal(50, 5), uniform(40, 60) or triangular(45, 55, 70)");
        }

        if (text[^1] != ')')
        {
            throw new FormatException(text.Contains(')')
                ? "nothing may follow the closing parenthesis. A unit goes inside, as in uniform(2000, 3000 m)"
                : "the closing parenthesis is missing");
        }

        string inside = text[(open + 1)..^1];
        var arguments = string.IsNullOrWhiteSpace(inside) ? [] : inside.Split(',', StringSplitOptions.TrimEntries);
        return new DistributionCall(text[..open].TrimEnd().ToLowerInvariant(), [.. arguments.Select(ParseArgument)]);
    }

    private static CallArgument ParseArgument(string text) => text.Split('=', StringSplitOptions.TrimEntries) switch
    {
        [[_, ..] value] => new CallArgument(null, value),
        [[_, ..] name, [_, ..] value] => new CallArgument(name.ToLowerInvariant(), value),
        _ => throw new FormatException(text.Length == 0
            ? "an argument is empty. Remove the spare comma"
            : $"\"{text}\" is not an argument. Write a number, or a name and a number as in max=1"),
    };
}

/// <summary>An argument as written, and its name in lower case if it has one.</summary>
internal sealed record CallArgument(string? Name, string Text);
