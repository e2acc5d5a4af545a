using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>Writes the fields of a result, and gathers the unit of each input and output that passes through it.</summary>
internal sealed class JsonObject
{
    private readonly Utf8JsonWriter _writer;
    private readonly OrderedDictionary<string, string> _units = [];

    private JsonObject(Utf8JsonWriter writer) => _writer = writer;

    /// <summary>An object on one line, with the fields that every result has.</summary>
    public static string Line(
        string analysis,
        Status status,
        string? reason,
        IReadOnlyList<Diagnostic> diagnostics,
        Terms terms, Action<JsonObject> writeFields)
    {
        using var buffer = new MemoryStream();
        Write(buffer, analysis, status, reason, diagnostics, terms, writeFields);
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    /// <summary>As <see cref="Line"/>, but a piece at a time, so that the object may be of any length.</summary>
    public static void Write(
        Stream stream, string analysis, Status status, string? reason, IReadOnlyList<Diagnostic> diagnostics,
        Terms terms, Action<JsonObject> writeFields)
    {
        // The text is never placed in HTML, and reads better without escaped quotes and degree signs.
        using var writer = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        var json = new JsonObject(writer);
        writer.WriteStartObject();
        json.Whole("format", View.Format);
        json.Text("analysis", analysis);
        json.Verdict(status, reason);
        writeFields(json);
        json.Texts("warnings",
            diagnostics.Where(each => each.Kind == DiagnosticKind.Warning).Select(each => each.ToString(terms)));
        json.Objects("diagnostics", diagnostics, each =>
        {
            json.Text("kind", each.Kind == DiagnosticKind.Error ? "error" : "warning");
            json.Text("code", JsonNamingPolicy.SnakeCaseLower.ConvertName(each.Code.ToString()));
            json.Text("message", each.MessageIn(terms));
            json.Text("source", each.Place?.Source);
            json.Number("line", each.Place?.Line is > 0 and int line ? line : null);
        });
        json.Nested("units", () =>
        {
            foreach (var (name, unit) in json._units)
            {
                json.Text(name, unit);
            }
        });
        writer.WriteEndObject();
        writer.Flush();
    }

    public void Text(string name, string? text) => _writer.WriteString(name, text);

    /// <summary>A value that is JSON already.</summary>
    public void Literal(string name, string json)
    {
        _writer.WritePropertyName(name);
        _writer.WriteRawValue(json);
    }

    public void Flag(string name, bool value) => _writer.WriteBoolean(name, value);

    public void Whole(string name, long value) => _writer.WriteNumber(name, value);

    /// <summary>JSON has no NaN or infinity, so they become null.</summary>
    public void Number(string name, double? value)
    {
        _writer.WritePropertyName(name);
        WriteValue(value);
    }

    public void Numbers(string name, IEnumerable<double> values) => Array(name, values, value => WriteValue(value));

    public void Wholes(string name, IEnumerable<int> values) => Array(name, values, _writer.WriteNumberValue);

    public void Texts(string name, IEnumerable<string> texts) => Array(name, texts, _writer.WriteStringValue);

    public void Verdict(Status status, string? reason)
    {
        Text("status", Wording.Of(status));
        Text("reason", reason);
    }

    public void Nested(string name, Action writeFields)
    {
        _writer.WriteStartObject(name);
        writeFields();
        _writer.WriteEndObject();
    }

    /// <summary>An object with a field for each item.</summary>
    public void Nested<T>(string name, IEnumerable<T> items, Action<T> writeField) =>
        Nested(name, () => items.ToList().ForEach(writeField));

    public void Objects<T>(string name, IEnumerable<T> items, Action<T> writeFields) => Array(name, items, item =>
    {
        _writer.WriteStartObject();
        writeFields(item);
        _writer.WriteEndObject();
    });

    /// <summary>Enters a name under <c>units</c>, and returns it.</summary>
    public string Named(string name, string unit)
    {
        _units[name] = unit;
        return name;
    }

    public string? UnitOf(string name) => _units.GetValueOrDefault(name);

    public string Named(Model.Output output) => Named(output.Key, output.Unit);

    public string Named(StudyInput input) => Named(input.Label, input.Parameter.Unit);

    /// <summary>The field <c>outputs</c>, without those that are NaN.</summary>
    public void Outputs(IReadOnlyList<Model.Output> outputs, IReadOnlyList<double> values) => Nested("outputs", () =>
    {
        for (int i = 0; i < outputs.Count; i++)
        {
            if (!double.IsNaN(values[i]))
            {
                Number(Named(outputs[i]), values[i]);
            }
        }
    });

    /// <summary>The field <c>outputs</c>, with every output of a case, if there is one.</summary>
    public void Outputs(CaseResult? result)
    {
        var outputs = result?.Model.Outputs ?? [];
        Outputs(outputs, [.. outputs.Select(output => result![output] ?? double.NaN)]);
    }

    private void WriteValue(double? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            _writer.WriteNumberValue(number + 0.0);
        }
        else
        {
            _writer.WriteNullValue();
        }
    }

    private void Array<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        _writer.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (_writer.BytesPending > 1 << 16)
            {
                _writer.Flush();
            }
        }

        _writer.WriteEndArray();
    }
}
