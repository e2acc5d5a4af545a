namespace Geotherm.Model;

/// <summary>Checks a table as it is given, so that no evaluation has to.</summary>
internal static class TableShape
{
    /// <summary>What is wrong, to follow the parameter's name; null if nothing is.</summary>
    public static string? Fault(Parameter parameter, InputTable table)
    {
        var columns = table.Columns;
        var (least, wanted) = ColumnsOf(parameter);
        return parameter.Kind switch
        {
            not (ParameterKind.List or ParameterKind.File) => "takes a single value, not a table",
            _ when columns.Count < least => $"needs {wanted}, but the table has {columns.Count}",
            _ when columns.Any(column => column.Length != columns[0].Length) => "needs columns of equal length",

            // Only one column of a year's table is used, and the model names a gap in it.
            ParameterKind.File when parameter.FileFormat is FileFormat.HeatDemand or FileFormat.AirTemperature => null,
            _ when columns.Take(least).Any(column => !Array.TrueForAll(column, double.IsFinite)) => "needs finite numbers",
            ParameterKind.File when parameter.FileFormat == FileFormat.NamedColumns && columns[0].Length == 0 => "needs rows",
            ParameterKind.File when parameter.FileFormat == FileFormat.TemperatureProfile && !Rises(columns[0]) =>
                "needs years that rise from row to row",
            _ => null,
        };
    }

    private static (int Least, string Wanted) ColumnsOf(Parameter parameter) => parameter.FileFormat switch
    {
        _ when parameter.Kind == ParameterKind.List => (1, "one column"),
        FileFormat.TemperatureProfile => (2, "two columns, of years and degC"),
        FileFormat.PriceIndexes => (3, "three columns, of category, year and index"),
        FileFormat.NamedColumns => (parameter.Headings.Count, $"the columns {string.Join(", ", parameter.Headings)}"),
        _ => (0, ""),
    };

    public static bool Rises(double[] values) => values.Zip(values.Skip(1)).All(pair => pair.Second > pair.First);
}
