using System.Globalization;
using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Workbench.Answers;

/// <summary>Why a request has no answer.</summary>
internal sealed record Refusal(IReadOnlyList<Message> Errors, IReadOnlyList<Message> Warnings)
{
    public static Refusal Of(InputException fault) => new(
        Message.AllOf(fault.Diagnostics.Where(each => each.Kind == DiagnosticKind.Error)),
        Message.AllOf(fault.Diagnostics.Where(each => each.Kind == DiagnosticKind.Warning)));

    public static Refusal Of(string reason) => new([new Message(reason)], []);

    public static string TooLong(TimeSpan limit) => string.Create(CultureInfo.InvariantCulture,
        $"This takes longer than the workbench's limit of {limit.TotalSeconds} s. Download the study, and use \"geotherm run\".");

    public static string OwnFault(Exception failure) =>
        $"A fault in Geotherm ({failure.GetType().Name}: {failure.Message}). Please report it, with the study file.";
}

/// <summary>A warning or an error, and the setting of the draft that it is about, if any.</summary>
internal sealed record Message(string Text, string? Section = null, string? Key = null)
{
    public static Message[] AllOf(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.Select(Of)];

    private static Message Of(Diagnostic diagnostic)
    {
        string text = Readable.Line(diagnostic.MessageIn(PageTerms.Of)), sentence = char.ToUpperInvariant(text[0]) + text[1..];
        return diagnostic.Place switch
        {
            null => new(sentence),
            { Source: ['[', .. var rest], Line: 0 } when rest.Split("] ", 2) is [var section, var key] =>
                new(sentence, section, Readable.Line(key)),
            var file => new(Readable.Line($"{file}: {text}")),
        };
    }
}
