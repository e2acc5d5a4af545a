namespace Geotherm.Model.Geophires.Storage;

/// <summary>What SUTRA's three files say, whatever the other inputs are. It is worked out once.</summary>
internal sealed class StorageHistory
{
    public const int SamplesPerYear = 730;

    private const double HoursPerJulianYear = 8766, JoulesPerGwh = UnitFactors.JoulesPerKwh * UnitFactors.KwhPerGwh;

    private readonly InputTable _annual, _budget, _wells;

    public StorageHistory(InputTable annual, InputTable budget, InputTable wells)
    {
        (_annual, _budget, _wells) = (annual, budget, wells);
        double[] target = Thin(budget.Columns[1]), simulated = Thin(budget.Columns[2]);
        double[] storageGwh = Array.ConvertAll(simulated, joules => Math.Max(0, joules) / JoulesPerGwh);
        double[] boilerGwh = [.. target.Zip(simulated, (wanted, got) => Math.Max(0, wanted - got) / JoulesPerGwh)];
        double endHours = budget.Columns[0][^1];
        (StepHours, Years) = (endHours / target.Length, Math.Round(endHours / HoursPerJulianYear));
        (StorageGwh, BoilerGwh) = (ByYear(storageGwh), ByYear(boilerGwh));
        double mwPerGwh = 1000 / StepHours;
        (StorageMw, BoilerMw, PeakBoilerMw) =
            (mwPerGwh * storageGwh.Average(), mwPerGwh * boilerGwh.Average(), mwPerGwh * boilerGwh.Max());

        StorageFlowKgS = Array.ConvertAll(Thin(wells.Columns[0]), Math.Abs);
        BalanceFlowKgS = Array.ConvertAll(Thin(wells.Columns[1]), Math.Abs);
        (StorageWellC, BalanceWellC) = (SpanOf(Thin(wells.Columns[2]), 1), SpanOf(Thin(wells.Columns[3]), 1));
        (StoredGwh, SuppliedGwh) = (SpanOf(annual.Columns[0], JoulesPerGwh), SpanOf(annual.Columns[1], JoulesPerGwh));
        RoundTripPercent = annual.Columns[2].Average();
    }

    public double StepHours { get; }

    public double Years { get; }

    /// <summary>By year. A last entry may hold samples that belong to no year.</summary>
    public double[] StorageGwh { get; }

    /// <inheritdoc cref="StorageGwh"/>
    public double[] BoilerGwh { get; }

    public double StorageMw { get; }

    public double BoilerMw { get; }

    public double PeakBoilerMw { get; }

    public double[] StorageFlowKgS { get; }

    public double[] BalanceFlowKgS { get; }

    public (double Max, double Mean, double Min) StorageWellC { get; }

    public (double Max, double Mean, double Min) BalanceWellC { get; }

    public (double Max, double Mean, double Min) StoredGwh { get; }

    public (double Max, double Mean, double Min) SuppliedGwh { get; }

    public double RoundTripPercent { get; }

    public bool IsOf(InputTable annual, InputTable budget, InputTable wells) =>
        ReferenceEquals(annual, _annual) && ReferenceEquals(budget, _budget) && ReferenceEquals(wells, _wells);

    /// <summary>A staircase has a row at each end of a step. This keeps the first of each, and the very last.</summary>
    private static double[] Thin(double[] column) => [.. column[..^1].Where((_, row) => row % 2 == 0), column[^1]];

    private static double[] ByYear(double[] samples) => [.. samples.Chunk(SamplesPerYear).Select(year => year.Sum())];

    private static (double Max, double Mean, double Min) SpanOf(double[] values, double divisor) =>
        (values.Max() / divisor, values.Average() / divisor, values.Min() / divisor);
}
