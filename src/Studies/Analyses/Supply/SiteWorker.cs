using Geotherm.Model;

namespace Geotherm.Studies.Analyses;

/// <summary>Works out sites on one thread. Each starts again from the study's case.</summary>
internal sealed class SiteWorker
{
    private readonly SupplyPlan _plan;
    private readonly Case _case;
    private readonly ObjectiveFunction _function;
    private readonly SiteSampler _sampler;
    private readonly List<object> _cautions = [];
    private readonly List<Parameter> _held = [];
    private readonly UncertainInput?[] _spreads;

    /// <summary>For each column's input, the caution for a blank; null if a blank means that data is lacking.</summary>
    private readonly string?[] _filled;

    public SiteWorker(SupplyPlan plan)
    {
        (_plan, _case) = (plan, plan.Start.Case);
        _function = new ObjectiveFunction(_case, [], plan.Outputs);
        _sampler = new SiteSampler(plan, _function);
        _spreads = new UncertainInput?[Slots.Length];
        _filled =
        [
            .. from input in plan.Table.Inputs
               let parameter = input.Parameter
               let isDefault = plan.Request.Optional.Contains(parameter) && !_case.Inputs.IsGiven(parameter)
               let filler = isDefault ? "the model's default" : "the study's own"
               select plan.Fills(parameter) ? $"{parameter} {SiteCautions.IsBlank} {filler} is used" : null,
        ];
    }

    private double[] Slots => _function.Inputs.Values;

    public SiteResult Evaluate(Site site, Scenario scenario)
    {
        if (site.Status != SiteStatus.Ok)
        {
            return new(site, site.Status, site.Reason);
        }

        if (Load(site, scenario) is { } lacking)
        {
            return new(site, SiteStatus.NoData, $"no value for {lacking}");
        }

        if (_plan.Optimizer is { } optimizer && Optimize(optimizer, site) is { } failure)
        {
            return failure;
        }

        _function.Used.Fill(double.NaN);
        if (_function.Evaluate([]) is not Status.Ok and var status)
        {
            return Failure(site, status, _function.Reason);
        }

        double cost = _function[_plan.Cost], capacity = _plan.Capacity is { } output ? _function[output] : site.Capacity;
        if (double.IsNaN(cost) || !(capacity >= 0))
        {
            return Failure(site, Status.Infeasible,
                $"this case has no {(double.IsNaN(cost) ? _plan.Cost : _plan.Capacity)}");
        }

        var result = new SiteResult(site, SiteStatus.Ok)
        {
            Inputs = Array.ConvertAll(_plan.Inputs, input => ValueOf(input.Parameter)),
            Outputs = Array.ConvertAll(_plan.Outputs, output => _function[output]),
            Cost = cost,
            Capacity = capacity,
        };
        NoteCautions();
        if (_plan.Request.Samples > 0)
        {
            _sampler.Sample(result, _spreads, _cautions);
        }

        result.Cautions = [.. _cautions];
        return result;
    }

    /// <summary>Lays the site over the study and the scenario over both. Returns the inputs that have no data, if any.</summary>
    private string? Load(Site site, Scenario scenario)
    {
        _case.Inputs.Values.CopyTo(Slots, 0);
        _cautions.Clear();
        _held.Clear();
        Array.Clear(_spreads);
        foreach (var input in _plan.Basis.Uncertain)
        {
            _spreads[input.Parameter.Slot] = input;
        }

        string? lacking = null;
        for (int i = 0; i < site.Values.Length; i++)
        {
            var parameter = _plan.Table.Inputs[i].Parameter;
            if (!site.Values[i].IsBlank)
            {
                Hold(parameter, site.Values[i]);
            }
            else if (scenario.Sets(parameter))
            {
                continue;
            }
            else if (_filled[i] is { } caution)
            {
                _cautions.Add(caution);
            }
            else
            {
                lacking = lacking is null ? parameter.Key : $"{lacking}, {parameter.Key}";
            }
        }

        foreach (var change in scenario.Changes)
        {
            Hold(change.Input.Parameter, new(change.Value, change.Spread));
        }

        return lacking;
    }

    private void Hold(Parameter parameter, SiteValue given)
    {
        (Slots[parameter.Slot], _spreads[parameter.Slot]) = given;
        if (!_held.Contains(parameter))
        {
            _held.Add(parameter);
        }
    }

    /// <summary>Null if the slots now hold the best design.</summary>
    private SiteResult? Optimize(SiteOptimizer optimizer, Site site)
    {
        var start = _plan.Start.With(_held.Select(parameter => (parameter, Slots[parameter.Slot])));
        return start.Status == Status.Error ? Failure(site, Status.Error, start.Reason)
            : optimizer.Choose(start, _held.Contains, Slots) is { } reason ? Failure(site, Status.Infeasible, reason)
            : null;
    }

    private SiteResult Failure(Site site, Status status, string? reason) =>
        new(site, status == Status.Error ? SiteStatus.Malformed : SiteStatus.Infeasible, reason)
        {
            Inputs = Array.ConvertAll(
                _plan.Inputs, input => _held.Contains(input.Parameter) ? Slots[input.Parameter.Slot] : double.NaN),
        };

    private double ValueOf(Parameter parameter) =>
        double.IsNaN(Slots[parameter.Slot]) ? _function.Used[parameter.Slot] : Slots[parameter.Slot];

    private bool IsRead(Parameter parameter) => !double.IsNaN(_function.Used[parameter.Slot]);

    private void NoteCautions()
    {
        _cautions.AddRange(_held.Where(parameter => !IsRead(parameter) && !_case.Ties.Feeds(parameter, IsRead)));
        foreach (ref readonly var notice in _function.Outcome.Notices)
        {
            _cautions.Add(notice.Finding);
        }

        _cautions.AddRange(_case.Model.Catalogue.Guards.Where(guard => guard.WarnsOf(_function.Outcome.ExtentOf(guard))));
    }
}
