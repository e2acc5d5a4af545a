using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Simulators;

/// <summary>The command of a study's <c>[simulator]</c>, which is asked and answers in JSON.</summary>
internal sealed class CommandSimulator(SimulatorSettings settings, OutsideRuns runs) : ProgramSimulator(runs, settings.IsSlow)
{
    /// <summary>The version of the request and of the answer.</summary>
    public const int Format = 1;

    private const int QuotedBytes = 60;

    public SimulatorSettings Settings => settings;

    public override bool ReplacesReservoir => true;

    public override SimulatorAnswer Ask(InputReader inputs, ReservoirConditions? reservoir) =>
        Runs.Ask(Request(inputs, reservoir), answer => Read(answer, reservoir?.Years));

    private static (string Key, string Unit, double Value)[] Fields(ReservoirConditions reservoir) =>
    [
        ("well_depth", "km", reservoir.DepthM / 1000), ("rock_temperature", "degC", reservoir.RockC),
        ("inlet_temperature", "degC", reservoir.InletC), ("flow", "kg/s", reservoir.FlowPerWellKgS),
        ("production_wells", "", reservoir.Producers), ("injection_wells", "", reservoir.Injectors),
        ("lifetime", "yr", reservoir.Years),
    ];

    private byte[] Request(InputReader inputs, ReservoirConditions? reservoir)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var units = new OrderedDictionary<string, string>();
        using (var json = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteStartObject("inputs");
            foreach (var parameter in settings.Sent.Concat(settings.SentIfGiven.Where(inputs.IsGiven)))
            {
                json.WritePropertyName(parameter.Key);
                WriteValue(json, parameter, inputs);
                units[parameter.Key] = parameter.Unit;
            }

            json.WriteEndObject();
            if (reservoir is { } conditions)
            {
                json.WriteStartObject("reservoir");
                foreach (var (key, unit, value) in Fields(conditions))
                {
                    json.WriteNumber(key, value);
                    units.TryAdd(key, unit);
                }

                json.WriteEndObject();
            }

            json.WriteStartObject("units");
            foreach (var (key, unit) in units)
            {
                json.WriteString(key, unit);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        return [.. bytes.WrittenSpan, (byte)'\n'];
    }

    private static void WriteValue(Utf8JsonWriter json, Parameter parameter, InputReader inputs)
    {
        if (parameter.Kind == ParameterKind.List && inputs.Table(parameter) is { } list)
        {
            json.WriteStartArray();
            Array.ForEach(list.Columns[0], json.WriteNumberValue);
            json.WriteEndArray();
            return;
        }

        // The chain may have used another value than the one given, and reports must go on showing that.
        double used = inputs.Used[parameter.Slot], value = inputs[parameter];
        inputs.Replace(parameter, double.IsNaN(used) ? value : used);
        if (double.IsNaN(value))
        {
            json.WriteNullValue();
        }
        else if (parameter.Kind == ParameterKind.Switch)
        {
            json.WriteBooleanValue(value != 0);
        }
        else if (parameter.Kind == ParameterKind.Choice)
        {
            json.WriteStringValue(parameter.ChoiceOf(value)!.Key);
        }
        else
        {
            json.WriteNumberValue(value);
        }
    }

    private SimulatorAnswer Read(byte[] bytes, int? lifetimeYears)
    {
        var answer = Parse(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? bytes.AsSpan(3) : bytes);
        if (Field(answer, "format") is { } format && NumberOf(format) != Format)
        {
            throw new BadAnswerException($"answered in another format than {Format}, which this release reads");
        }

        if (Field(answer, "infeasible") is { ValueKind: not (JsonValueKind.Null or JsonValueKind.False) } reason)
        {
            throw new BadAnswerException($"finds the case infeasible: {Typography.Quote(reason.GetRawText().Trim('"'))}");
        }

        if (lifetimeYears is int years)
        {
            return ProfileOf(Numbers(answer, "years"), Numbers(answer, "temperature"), years);
        }

        var outputs = Field(answer, "outputs");
        return new([], [.. settings.Model.Outputs.Select(output => NumberOf(Field(outputs, output.Key))
            ?? throw new BadAnswerException($"gave no number for \"{output.Key}\" under \"outputs\""))]);
    }

    private static JsonElement Parse(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return JsonElement.Parse(Encoding.UTF8.GetString(bytes));
        }
        catch (JsonException)
        {
            string start = Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, QuotedBytes)]).Trim();
            throw new BadAnswerException(start == "" ? "gave no answer on standard output"
                : $"gave an answer that is not one JSON object, or holds NaN (it starts with {start})");
        }
    }

    private static JsonElement? Field(JsonElement? json, string name) =>
        json is { ValueKind: JsonValueKind.Object } parent && parent.TryGetProperty(name, out var field) ? field : null;

    private static double? NumberOf(JsonElement? json) =>
        json is { ValueKind: JsonValueKind.Number } number && number.TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : null;

    private static double[] Numbers(JsonElement answer, string name) =>
        Field(answer, name) is { ValueKind: JsonValueKind.Array } list
            && list.EnumerateArray().All(item => NumberOf(item) is not null)
            ? [.. list.EnumerateArray().Select(item => item.GetDouble())]
            : throw new BadAnswerException($"gave no list of numbers for \"{name}\"");
}
