using System.Globalization;
using System.Text.RegularExpressions;
using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Workbench.Answers;

/// <summary>Why a request has no answer.</summary>
internal sealed record Refusal(IReadOnlyList<Message> Errors, IReadOnlyList<Message> Warnings)
{
    public static Refusal Of(InputException fault) => new(Message.AllOf(fault.Errors), Message.AllOf(fault.Warnings));

    public static Refusal Of(string reason) => new([new Message(reason)], []);

    public static string TooLong(TimeSpan limit) => string.Create(CultureInfo.InvariantCulture,
        $"This takes longer than the workbench's limit of {limit.TotalSeconds} s. Download the study, and use \"geotherm run\".");

    public static string OwnFault(Exception failure) =>
        $"A fault in Geotherm ({failure.GetType().Name}: {failure.Message}). Please report it, with the study file.";
}

/// <summary>A warning or an error, and the setting of the draft that it is about, if any.</summary>
internal sealed record Message(string Text, string? Section = null, string? Key = null)
{
    private static readonly Regex Located = new(
        @"^(?:\[(?<section>\w*)\] (?<key>.*?): |(?<file>.*?: ))??(?:warning|error): (?<text>.+)$");

    public static Message[] AllOf(IEnumerable<string> lines) => [.. lines.Select(Readable.Line).Select(Of)];

    private static Message Of(string line)
    {
        if (Located.Match(line) is not { Success: true, Groups: var parts })
        {
            return new Message(line);
        }

        string text = parts["text"].Value;
        text = parts["file"].Success ? parts["file"].Value + text : char.ToUpperInvariant(text[0]) + text[1..];
        return parts["section"].Success ? new Message(text, parts["section"].Value, parts["key"].Value) : new Message(text);
    }
}
