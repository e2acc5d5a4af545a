using System.Text;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Cases as JSON Lines: one flat object of inputs on each line.</summary>
internal static class CaseLines
{
    private const string Form = "Each line must be one object of inputs, such as {\"depth\": 3}.";

    /// <summary>Reads no line before the last one's answer has been taken, so that a caller can go back and forth.</summary>
    public static IEnumerable<BatchAnswer> Answers(Case start, TextReader lines, CancellationToken cancellation)
    {
        var worker = new RowWorker(start);
        var reader = new LineReader(lines, "stdin");
        for (int number = 1; reader.Next() is string line; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return worker.Answer(Read(start, line, new Location("stdin", number)));
            }
        }
    }

    private static BatchRow Read(Case start, string line, Location at)
    {
        var row = new BatchRow(at);
        var json = new Utf8JsonReader(
            Encoding.UTF8.GetBytes(line.TrimStart('\uFEFF')),
            new JsonReaderOptions { AllowTrailingCommas = true });
        try
        {
            if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
            {
                row.Diagnostics.Error(BadSyntax, at, Form);
                return row;
            }

            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                ReadField(start, ref json, row);
            }

            // This throws if anything follows the object.
            json.Read();
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            row.Diagnostics.Error(BadSyntax, at, $"This is not valid JSON after byte {json.BytesConsumed}. {Form}");
        }

        return row;
    }

    private static void ReadField(Case start, ref Utf8JsonReader json, BatchRow row)
    {
        string name = json.GetString()!;
        json.Read();
        if (json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            row.Diagnostics.Error(BadSyntax, row.At, $"{Typography.Quote(name)} must be a single value. {Form}");
            json.Skip();
            return;
        }

        bool isText = json.TokenType == JsonTokenType.String;
        string text = isText ? json.GetString()! : Encoding.UTF8.GetString(json.ValueSpan);
        if (RowText.LabelKey(name) is string key)
        {
            row.Labels.RemoveAll(label => label.Key == key);
            row.Labels.Add(new(key, text, IsLiteral: !isText));
        }
        else if (Names.FindInput(start.Model, name, row.At, row.Diagnostics) is { } input && json.TokenType != JsonTokenType.Null)
        {
            Set(start, input.Parameter, text, row);
        }
    }

    private static void Set(Case start, Parameter parameter, string text, BatchRow row)
    {
        if (start.IsTied(parameter))
        {
            row.Diagnostics.Error(ConflictingSettings, row.At, start.Ties.Conflict(parameter)!);
        }
        else if (row.Values.Exists(given => given.Parameter == parameter))
        {
            row.Diagnostics.Error(RepeatedSetting, row.At, $"{parameter.Name} is given twice. Name it once.");
        }
        else
        {
            row.Set(parameter, text);
        }
    }
}
