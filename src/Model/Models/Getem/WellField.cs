using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The wells of one kind.</summary>
/// <param name="Successful">How many the flow needs, spares included.</param>
/// <param name="Drilled">In the drilling phase, failures included.</param>
/// <param name="Stimulations">In the drilling phase, failures included.</param>
/// <param name="InUse">The successful ones, and failures that take water.</param>
/// <param name="StimulatedInUse">How many of those were stimulated.</param>
internal readonly record struct WellCount(
    double Successful, double Drilled, double Stimulations, double InUse, double StimulatedInUse);

/// <summary>How many wells a flow takes, given that some fail (Mines 2016, appendix A5).</summary>
internal sealed class WellField(Scenario scenario)
{
    private readonly InputReader _inputs = scenario.Inputs;
    private double _foundProducers, _foundInjectors, _drillingSuccess, _stimulationSuccess;
    private bool _drillsInjectors;

    public bool Explores { get; private set; }

    public bool UsesFailures { get; private set; }

    /// <summary>Full-size wells at the site that is developed.</summary>
    public double ExplorationWells { get; private set; }

    public double ExplorationStimulations { get; private set; }

    public void Prepare()
    {
        var stimulated = scenario.Stimulated;
        Explores = _inputs.IsOn(P.ExplorationDrilling);
        double found = Explores ? _inputs.Or(P.ExplorationSuccesses, scenario.IsEgs ? 3 : 2) : 0;
        double usualStimulations = !scenario.IsEgs || stimulated == WellKinds.None ? 0
            : stimulated == (WellKinds.Injection | WellKinds.Production) ? 4 : 2;
        ExplorationWells = Explores ? found * _inputs[P.WellsPerSuccess] : 0;
        ExplorationStimulations = Explores ? _inputs.Or(P.ExplorationStimulations, usualStimulations) : 0;

        // In an EGS, one success is of the kind that is stimulated.
        _foundInjectors = (scenario.IsEgs ? stimulated : WellKinds.None) switch
        {
            WellKinds.None => 0,
            WellKinds.Injection => Math.Min(1, found),
            WellKinds.Production => Math.Max(0, found - 1),
            _ => found / 2,
        };
        _foundProducers = found - _foundInjectors;
        _drillingSuccess = _inputs.Or(P.DrillingSuccess, scenario.IsEgs ? 0.9 : 0.75);
        _stimulationSuccess = stimulated == WellKinds.None ? double.NaN : _inputs[P.StimulationSuccess];
        _drillsInjectors = _inputs.IsOn(P.NewInjectors);
        UsesFailures = !scenario.IsEgs && stimulated == WellKinds.None && _drillsInjectors && _inputs.IsOn(P.UseFailedWells);
    }

    /// <param name="producers">The successful production wells needed.</param>
    /// <param name="injectedKgS">The flow to inject.</param>
    /// <param name="failedKgS">What a failed well of each kind takes.</param>
    public (WellCount Producers, WellCount Injectors) Count(
        double producers, double injectedKgS, (double Producer, double Injector) failedKgS)
    {
        var production = CountKind(producers, _foundProducers, WellKinds.Production, failedKgS.Producer > 0);
        double leftKgS = Math.Max(0, injectedKgS - ((production.InUse - producers) * failedKgS.Producer));
        double injectors = _drillsInjectors
            ? leftKgS / (scenario.InjectorFlowKgS + (failedKgS.Injector * ((1 / _drillingSuccess) - 1))) : 0;
        return (production, CountKind(injectors, _foundInjectors, WellKinds.Injection, failedKgS.Injector > 0));
    }

    public void Report(double producers)
    {
        var outcome = scenario.Outcome;
        double found = _foundProducers + _foundInjectors;
        bool isGreenfield = _inputs.IsOn(P.Greenfield), stimulates = scenario.Stimulated != WellKinds.None;
        double mustSucceed = scenario.Stimulated == (WellKinds.Injection | WellKinds.Production) ? found : Math.Min(1, found);
        void NoteIf(bool holds, Finding finding, double first = 0, double second = 0)
        {
            if (holds)
            {
                outcome.Note(finding, first, second);
            }
        }

        NoteIf(producers < _foundProducers, F.SurplusWells, producers, _foundProducers);
        NoteIf(isGreenfield && ExplorationWells == 0, F.NoExplorationWells);
        NoteIf(isGreenfield && !_drillsInjectors, F.NoInjectors);
        NoteIf(!scenario.IsEgs && (stimulates || ExplorationStimulations > 0), F.HydrothermalStimulated);
        NoteIf(scenario.IsEgs && (!stimulates || (found > 0 && ExplorationStimulations == 0)), F.EgsUnstimulated);
        NoteIf(scenario.IsEgs && isGreenfield && found is > 0 and < 2, F.EgsUnproven, found);
        NoteIf(scenario.IsEgs && ExplorationStimulations > 0 && ExplorationStimulations <= mustSucceed, F.FewStimulations,
            ExplorationStimulations, mustSucceed);
    }

    private WellCount CountKind(double needed, double found, WellKinds kind, bool failuresTakeWater)
    {
        double left = Math.Max(0, needed - found);
        if ((scenario.Stimulated & kind) == 0)
        {
            double drilled = left / _drillingSuccess;
            return new WellCount(needed, drilled, 0, failuresTakeWater ? needed + drilled - left : needed, 0);
        }

        // An EGS well must succeed twice. A hydrothermal well that fails gets a second chance.
        if (scenario.IsEgs)
        {
            return new WellCount(
                needed, left / (_drillingSuccess * _stimulationSuccess), left / _stimulationSuccess, needed, needed);
        }

        double tried = left / (1 - ((1 - _stimulationSuccess) * (1 - _drillingSuccess)));
        double failures = tried * (1 - _drillingSuccess);
        return new WellCount(needed, tried, failures, needed, failures * _stimulationSuccess);
    }
}
