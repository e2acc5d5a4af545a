using System.Globalization;
using System.Text;
using Geotherm.Model;
using Geotherm.Model.Geophires.Simulated;

namespace Geotherm.Studies.Simulators;

/// <summary>Reservoir model 6: gives TOUGH2 a deck on standard input, and reads the producer's history from its file.</summary>
internal sealed class Tough2Simulator(OutsideRuns runs, bool isSlow) : ProgramSimulator(runs, isSlow)
{
    public const string HistoryFile = "FOFT";

    public static readonly (string Pattern, string Fault) HistoriesOfTough3 = (
        $"{HistoryFile}*.csv",
        "wrote one CSV file for each element, as TOUGH3 does. TOUGH3 is unsupported: run it yourself, and give the producer's "
        + "file as profile_file with reservoir_model = 5");

    // From 0. The temperature is that of the second cell that the deck lists.
    private const int TimeField = 1, TemperatureField = 9;

    public override bool ReplacesReservoir => false;

    public override SimulatorAnswer Ask(InputReader inputs, ReservoirConditions? reservoir)
    {
        var conditions = reservoir!.Value;
        inputs.Table(Tough2Entries.Executable);
        byte[] deck = inputs.Table(Tough2Entries.Deck)?.Bytes ?? Encoding.ASCII.GetBytes(Tough2Deck.Write(inputs, conditions));

        // A deck of the user's is the same for every lifetime, so its one answer is checked against each.
        var history = Runs.Ask(deck, Read);
        return history.Failure is null ? Runs.Checked(() => ProfileOf(history.Years, history.Values, conditions.Years)) : history;
    }

    private static SimulatorAnswer Read(byte[] file)
    {
        List<double> years = [], temperaturesC = [];
        foreach (var (index, line) in Encoding.ASCII.GetString(file).Split('\n').Index().Where(line => line.Item.Trim() != ""))
        {
            string[] fields = line.Split(',');
            if (NumberAt(fields, TimeField) is not double seconds
                || NumberAt(fields, TemperatureField) is not double temperatureC)
            {
                throw new BadAnswerException($"wrote no time in field 2, or no temperature in field 10, on line {index + 1} of "
                    + $"{HistoryFile} (the deck must list the injector and then the producer)");
            }

            // Printing may round two short steps to one time.
            double year = seconds / Tough2Deck.SecondsPerYear;
            if (years.Count == 0 || year != years[^1])
            {
                years.Add(year);
                temperaturesC.Add(temperatureC);
            }
        }

        return new([.. years], [.. temperaturesC]);
    }

    // Fortran may write an exponent with D.
    private static double? NumberAt(string[] fields, int index) => index < fields.Length
        && double.TryParse(fields[index].Replace('D', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;
}
