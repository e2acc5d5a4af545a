using System.Collections.ObjectModel;
using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies.Problems;

/// <summary>The uncertain inputs and their correlations, which every analysis of uncertainty shares.</summary>
internal sealed class UncertainInputs : ReadOnlyCollection<UncertainInput>
{
    /// <summary>How far the stand-in distributions reach to either side. It illustrates, and is fitted to nothing.</summary>
    public const double StandInSpread = 0.2;

    /// <summary>What is seldom known before drilling. A key means the same in every model that has it.</summary>
    private static readonly string[] StandInKeys =
    [
        "gradient", "temperature", "flow", "drawdown_rate", "productivity_index", "injectivity_index", "impedance",
        "well_cost_factor", "fixed_well_cost", "plant_cost_factor", "fixed_plant_cost", "plant_cost_per_kw", "fixed_capital_cost",
    ];

    private UncertainInputs(IList<UncertainInput> inputs)
        : base(inputs)
    {
    }

    public static UncertainInputs None { get; } = new([]);

    /// <summary>Whether these are stand-ins, because the study names nothing as uncertain.</summary>
    public bool AreStandIns { get; private init; }

    public InputCorrelations Correlations { get; private init; } = InputCorrelations.None;

    /// <summary>Whether some inputs move together. A method that assumes independent inputs must then refuse.</summary>
    public bool IsCorrelated => Correlations.Pairs.Count > 0;

    public IEnumerable<Correlation> Pairs =>
        Correlations.Pairs.Select(pair => new Correlation(this[pair.First].Input, this[pair.Second].Input, pair.Spearman));

    public IEnumerable<Parameter> Parameters => this.Select(input => input.Parameter);

    public static UncertainInputs Of(
        GeothermalModel model, IEnumerable<UncertainInput> given, IReadOnlyList<Correlation> correlations, Diagnostics found)
    {
        List<UncertainInput> inputs = [.. given.Where(input => input.IsDrawable(found))];
        StudyInput.Check(model, inputs.Select(input => input.Input), found);
        return new(inputs)
        {
            Correlations = correlations.Count > 0 ? InputCorrelations.Of(inputs, correlations, found) : InputCorrelations.None,
        };
    }

    /// <summary>
    /// These inputs; or, if there are none, a triangle about each stand-in and tabled default that the case reads.
    /// </summary>
    public UncertainInputs OrStandIns(CaseResult start)
    {
        if (Count > 0)
        {
            return this;
        }

        List<UncertainInput> standIns =
        [
            .. from parameter in StandInKeys.Select(start.Inputs.Model.FindParameter).OfType<Parameter>()
                   .Union(start.Inputs.Model.Parameters.Where(parameter => parameter.HasTabledDefault))
               where start.Uses(parameter) && !start.Case.IsTied(parameter)
               let mode = start.ValueOf(parameter)!.Value
               where mode > 0
               let min = Math.Max(parameter.Min, mode * (1 - StandInSpread))
               let max = Math.Min(parameter.Max, mode * (1 + StandInSpread))
               select new UncertainInput(parameter, Distribution.Triangular(min, mode, max))
               {
                   Text = $"triangular({Figures.Round(min)}, {Figures.Round(mode)}, {Figures.Round(max)})",
               },
        ];
        return standIns.Count > 0
            ? new UncertainInputs(standIns) { AreStandIns = true }
            : throw start.Fault(
                MissingSetting, start.OriginOf(null), "nothing is uncertain.", new("Name an input with {uncertain.}."));
    }

    /// <summary>Says that the distributions are made up, and how to give real ones.</summary>
    public Diagnostic StandInWarning(Location? at)
    {
        const int MaxNamed = 8;
        var named = ShortList.Of(Parameters.Select(parameter => parameter.Key), MaxNamed);
        return Diagnostic.Warning(
            StandInDistributions, at,
            $"nothing is named as uncertain, so {string.Join(", ", named)} vary by up to {Figures.Round(100 * StandInSpread)}% "
                + "as an illustration. The results hang on that.",
            new($"Give your own distributions with {{uncertain.}}, such as \"{this[0].Parameter.Key}={this[0].Text}\"."));
    }

    /// <summary>Samples of these inputs, with their correlations. Only a Latin hypercube needs the count.</summary>
    public Draws Draws(long seed, Sampling sampling = Sampling.Random, int count = 0) => new(this, seed, sampling, count);
}
