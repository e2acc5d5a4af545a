using System.Collections.ObjectModel;
using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>The <c>[uncertain]</c> section, which every analysis of uncertainty shares.</summary>
internal sealed class UncertainInputs : ReadOnlyCollection<UncertainInput>
{
    public const string SectionName = "uncertain";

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

    /// <summary>Whether these are stand-ins, because the study names nothing as uncertain.</summary>
    public bool AreStandIns { get; private init; }

    public InputCorrelations Correlations { get; private init; } = InputCorrelations.None;

    /// <summary>Whether some inputs move together. A method that assumes independent inputs must then refuse.</summary>
    public bool IsCorrelated => Correlations.Pairs.Count > 0;

    public IEnumerable<Parameter> Parameters => this.Select(input => input.Parameter);

    public static UncertainInputs Read(GeothermalModel model, Sections sections)
    {
        var section = sections[SectionName];
        var inputs = new List<UncertainInput>();
        foreach (var setting in section.TakeAll())
        {
            if (Read(model, setting, section.Diagnostics) is { } input)
            {
                // A study overrides its base, but one source that names an input twice is at fault.
                inputs.RemoveAll(earlier => earlier.Parameter == input.Parameter
                    && earlier.Input.At?.Source != setting.At.Source);
                inputs.Add(input);
            }
        }

        StudyInput.RejectRepeats(inputs.Select(input => input.Input), section.Diagnostics);
        return new UncertainInputs(inputs)
        {
            Correlations = InputCorrelations.Read(model, inputs, sections[InputCorrelations.SectionName]),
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
               where start.Uses(parameter) && !start.Study.IsTied(parameter)
               let mode = start.ValueOf(parameter)!.Value
               where mode > 0
               let min = Math.Max(parameter.Min, mode * (1 - StandInSpread))
               let max = Math.Min(parameter.Max, mode * (1 + StandInSpread))
               select new UncertainInput(
                   new StudyInput(parameter, parameter.Key), Distribution.Triangular(min, mode, max),
                   $"triangular({Figures.Round(min)}, {Figures.Round(mode)}, {Figures.Round(max)})"),
        ];
        return standIns.Count > 0
            ? new UncertainInputs(standIns) { AreStandIns = true }
            : throw start.Fault(start.OriginOf(null), "nothing is uncertain. Name an input under [uncertain], or with --vary.");
    }

    /// <summary>Says that the distributions are made up, and how to give real ones.</summary>
    public string StandInWarning()
    {
        const int MaxNamed = 8;
        var named = ShortList.Of(Parameters.Select(parameter => parameter.Key), MaxNamed);
        return $"nothing is named as uncertain, so {string.Join(", ", named)} vary by up to "
            + $"{Figures.Round(100 * StandInSpread)}% as an illustration. The results hang on that: give your own distributions "
            + $"under [uncertain], or as in --vary \"{this[0].Parameter.Key}={this[0].Text}\".";
    }

    /// <summary>Samples of these inputs, with their correlations. Only a Latin hypercube needs the count.</summary>
    public Draws Draws(long seed, Sampling sampling = Sampling.Random, int count = 0) => new(this, seed, sampling, count);

    private static UncertainInput? Read(GeothermalModel model, Setting setting, Diagnostics diagnostics)
    {
        if (StudyInput.Find(model, setting.Key, setting.At, diagnostics) is not { Parameter: var parameter } found)
        {
            return null;
        }

        if (setting.Values is not [var text])
        {
            string limits = setting.Values.Count == 2 ? string.Join(", ", setting.Values) : "LOW, HIGH";
            diagnostics.Error(setting.At, $"{parameter.Name} needs one distribution, such as \"uniform({limits})\".");
            return null;
        }

        text = text.Trim();
        bool truncates = parameter.Kind == ParameterKind.Count
            && text.StartsWith(UncertainInput.Truncation, StringComparison.OrdinalIgnoreCase) && text.EndsWith(')');
        string call = truncates ? text[UncertainInput.Truncation.Length..^1] : text;
        if (DistributionText.Read(parameter, call, setting.At, diagnostics, truncates) is not { } distribution)
        {
            return null;
        }

        // Next to no usable draws means a slip in the unit, not a wide distribution.
        var input = new UncertainInput(found, distribution, text) { Truncates = truncates };
        if (input.ShareWithinLimits < 0.001)
        {
            double median = input.Quantile(0.5);
            diagnostics.Error(setting.At, $"{parameter.Name} must be between {Figures.Exact(parameter.Min)} and "
                + $"{Figures.WithUnit(Figures.Exact(parameter.Max), parameter.Unit)}, but {Typography.Quote(input.Text)} "
                + $"lies around {Figures.Round(median)}. Correct the numbers, or give their unit inside the parentheses.");
            return null;
        }

        return input;
    }
}
