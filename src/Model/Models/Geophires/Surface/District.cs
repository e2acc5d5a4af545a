using System.Runtime.CompilerServices;
using Geotherm.Model.DistrictHeating;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;
using D = Geotherm.Model.Geophires.DistrictEntries;

namespace Geotherm.Model.Geophires;

/// <summary>A district's demand for heat, met each day by the wells as far as they can, and otherwise by a boiler.</summary>
internal sealed class District(InputReader inputs, Outcome outcome)
{
    private const int FromFile = 1, Hourly = 1;
    private const double HeatingBelowC = 18.3, KwhPerMwDay = 1000 * HoursPerDay;

    private readonly YearFile _demandFile = new(inputs, outcome, D.DemandFaults, 0, double.MaxValue);
    private readonly YearFile _airFile = new(inputs, outcome, D.AirFaults, -90, 60);
    private readonly Series _demandMw = new(), _supplyMw = new(), _metMw = new(), _unmetMw = new();
    private SeriesSummary _demand, _geothermal;

    /// <summary>The same in every year.</summary>
    public double DemandKwh => _demand.Mean * KwhPerMwYear;

    public Series BoilerKwh { get; } = new();

    public SeriesSummary BoilerMw { get; private set; }

    /// <summary>By year, the share of the wells' heat that the district takes.</summary>
    public Series YearlyUtilization { get; } = new();

    public double Utilization { get; private set; }

    public bool TryReadDemand()
    {
        bool isFromFile = inputs.Whole(D.DemandOption) == FromFile;
        int rowsPerDay = isFromFile && inputs.Whole(D.Resolution) != Hourly ? 1 : HoursPerDay;
        if (!(isFromFile ? _demandFile : _airFile).TryRead(rowsPerDay))
        {
            return false;
        }

        if (isFromFile)
        {
            _demandMw.SetToLine(1.0 / HoursPerDay, _demandFile.DailySums, 0);
        }
        else
        {
            FillFromDegreeDays();
        }

        _demand = _demandMw.Summarize();
        if (!(_demand.Max > 0))
        {
            outcome.Refuse(D.NoDemand);
        }

        return _demand.Max > 0;
    }

    /// <summary>Shares each day's demand between the wells, which can give <paramref name="heatMw"/>, and the boiler.</summary>
    [MethodImpl(Lanes.Loop)]
    public void Dispatch(in Project project, Series heatMw)
    {
        BoilerKwh.Fill(project.Years, 0);
        YearlyUtilization.Fill(project.Years, 0);
        _metMw.Reset(DaysPerYear);
        SeriesSummary geothermal = new(double.PositiveInfinity, double.NegativeInfinity, 0), boiler = geothermal;
        double offeredMw = 0;
        for (int year = 0; year < project.Years; year++)
        {
            FillSupply(heatMw.Values[(year * project.StepsPerYear)..], project.StepsPerYear);
            Span<Lanes> supply = _supplyMw.Blocks, demand = _demandMw.Blocks, met = _metMw.Blocks;
            for (int i = 0; i < met.Length; i++)
            {
                met[i] = Lanes.Min(supply[i], demand[i]);
            }

            _unmetMw.SetToSum(-1, _metMw, _demandMw);
            SeriesSummary taken = _metMw.Summarize(), burnt = _unmetMw.Summarize();
            double supplyMw = _supplyMw.Summarize().Mean;
            YearlyUtilization.Values[year] = Share(taken.Mean, supplyMw);
            BoilerKwh.Values[year] = burnt.Mean * KwhPerMwYear;
            offeredMw += supplyMw / project.Years;
            (geothermal, boiler) = (Widen(geothermal, taken, project.Years), Widen(boiler, burnt, project.Years));
        }

        BoilerKwh.Pad();
        YearlyUtilization.Pad();
        (_geothermal, BoilerMw, Utilization) = (geothermal, boiler, Share(geothermal.Mean, offeredMw));
    }

    public void Report()
    {
        outcome.Set(D.GeothermalShare, 100 * _geothermal.Mean / _demand.Mean);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            const double GwhPerMw = KwhPerMwYear / KwhPerGwh;
            outcome.Set(D.Demand, _demand.Mean * GwhPerMw);
            outcome.Set(D.GeothermalHeat, _geothermal.Mean * GwhPerMw);
            outcome.Set(D.BoilerHeat, BoilerMw.Mean * GwhPerMw);
            D.DailyDemand.Set(outcome, new(_demand.Min * HoursPerDay, _demand.Max * HoursPerDay, _demand.Mean * HoursPerDay));
            D.DailyGeothermal.Set(outcome, _geothermal);
            D.DailyBoiler.Set(outcome, BoilerMw);
        }
    }

    /// <summary>Wells that take in heat run all the time, so that their loss is not scaled away.</summary>
    private static double Share(double takenMw, double offeredMw) => offeredMw > 0 ? Math.Max(0, takenMw / offeredMw) : 1;

    private static SeriesSummary Widen(SeriesSummary life, SeriesSummary year, int years) =>
        new(Math.Min(life.Min, year.Min), Math.Max(life.Max, year.Max), life.Mean + (year.Mean / years));

    private void FillFromDegreeDays()
    {
        int division = inputs.Whole(D.Division);
        double megawattsPerKwh = inputs[D.Homes] / KwhPerMwDay;
        Lanes perDegree = megawattsPerKwh * CensusDivision.KwhPerDegreeDay(division);
        Lanes steadyMw = (megawattsPerKwh * CensusDivision.HotWaterKwhPerDay(division)) + inputs[D.AnchorDemand];
        _demandMw.SetToLine(-1.0 / HoursPerDay, _airFile.DailySums, HeatingBelowC);
        foreach (ref var day in _demandMw.Blocks)
        {
            day = Lanes.MulAdd(Lanes.Max(0, day), perDegree, steadyMw);
        }
    }

    /// <summary>
    /// Interpolates a year by day. As in GEOPHIRES-X, a step counts as 1/n of a year, and the last value is held.
    /// </summary>
    [MethodImpl(Lanes.Loop)]
    private void FillSupply(ReadOnlySpan<double> fromNewYearMw, int stepsPerYear)
    {
        _supplyMw.Reset(DaysPerYear);
        var supplyMw = _supplyMw.Values;
        for (int step = 0, day = 0; step < stepsPerYear; step++)
        {
            double riseMw = fromNewYearMw[Math.Min(step + 1, fromNewYearMw.Length - 1)] - fromNewYearMw[step];
            double perDayMw = riseMw * stepsPerYear / DaysPerYear, atNewYearMw = fromNewYearMw[step] - (riseMw * step);
            for (; day * stepsPerYear < (step + 1) * DaysPerYear; day++)
            {
                supplyMw[day] = atNewYearMw + (perDayMw * day);
            }
        }

        _supplyMw.Pad();
    }
}
