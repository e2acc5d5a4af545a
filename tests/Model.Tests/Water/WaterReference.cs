namespace Geotherm.Model.Tests.Water;

/// <summary>Tables of water properties computed with CoolProp 6.8.0.</summary>
internal static class WaterReference
{
    public static List<Dictionary<string, double>> SinglePhase { get; } = Read("water.csv");

    public static List<Dictionary<string, double>> Saturated { get; } = Read("water-saturation.csv");

    private static List<Dictionary<string, double>> Read(string name)
    {
        var lines = File.ReadAllLines(Repository.Data($"reference/{name}")).Select(line => line.Split(',')).ToList();
        Assert.True(lines.Count > 100);
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells)
            .Where(cell => cell.First != "phase")
            .ToDictionary(cell => cell.First, cell => double.Parse(cell.Second)))];
    }
}
