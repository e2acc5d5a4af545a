using System.Text.Encodings.Web;
using System.Text.Json;
using Geotherm.Reports.Content;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The sites of a scenario as GeoJSON (RFC 7946). A site without coordinates has a null geometry.</summary>
internal static class SupplyGeoJson
{
    public static void Write(Stream stream, ScenarioSupply scenario, IReadOnlyList<SupplyTables.Field> fields)
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteString("name", scenario.Name);
        json.WriteStartObject("units");
        foreach (var column in fields.Select(field => field.Column).Where(column => column.Unit != ""))
        {
            json.WriteString(column.Header, column.Unit);
        }

        json.WriteEndObject();
        json.WriteStartArray("features");
        foreach (var site in scenario.Sites)
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            WriteGeometry(json, site.Site);
            json.WriteStartObject("properties");
            foreach (var field in fields)
            {
                WriteProperty(json, field.Column.Header, field.Of(site));
            }

            json.WriteEndObject();
            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteGeometry(Utf8JsonWriter json, Site site)
    {
        if (!site.IsPlaced)
        {
            json.WriteNull("geometry");
            return;
        }

        json.WriteStartObject("geometry");
        json.WriteString("type", "Point");
        json.WriteStartArray("coordinates");
        json.WriteNumberValue(site.Longitude);
        json.WriteNumberValue(site.Latitude);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteProperty(Utf8JsonWriter json, string name, Cell cell)
    {
        if (cell.Kind is CellKind.Number or CellKind.Integer)
        {
            json.WriteNumber(name, cell.Kind == CellKind.Number ? cell.Number : cell.Integer);
        }
        else
        {
            json.WriteString(name, cell.Text);
        }
    }
}
