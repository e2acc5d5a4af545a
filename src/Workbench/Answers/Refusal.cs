using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Geotherm.Reports;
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

/// <summary>
/// A warning or an error, and the setting of the draft that it is about, if any. One about the server itself has no code.
/// </summary>
internal sealed record Message(
    string Text, [property: JsonConverter(typeof(Message.CodeWords))] DiagnosticCode? Code = null, string? Section = null,
    string? Key = null)
{
    public static Message[] AllOf(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(each => Of(each.Code, each.Place, each.MessageIn(PageTerms.Of)))];

    public static Message Of(DiagnosticCode code, Location? place, string message)
    {
        string text = Readable.Line(message), sentence = char.ToUpperInvariant(text[0]) + text[1..];
        return place switch
        {
            null => new(sentence, code),
            { Source: ['[', .. var rest], Line: 0 } when rest.Split("] ", 2) is [var section, var key] =>
                new(sentence, code, section, Readable.Line(key)),
            var file => new(Readable.Line($"{file}: {text}"), code),
        };
    }

    /// <summary>Spells a code as the command's JSON does.</summary>
    private sealed class CodeWords() : JsonStringEnumConverter<DiagnosticCode>(JsonNamingPolicy.SnakeCaseLower);
}
