using Geotherm.Model;

namespace Geotherm.Studies.Analyses;

/// <summary>Answers rows on one thread. Each row starts again from the base case.</summary>
internal sealed class RowWorker
{
    private readonly Case _case;
    private readonly Output[] _named;
    private readonly ObjectiveFunction _function;

    public RowWorker(Case start)
    {
        _case = start;
        _named = [.. _case.Context.NamedOutputs];
        var outputs = _named.Length > 0 ? _named : start.Model.Outputs.Where(output => output.IsLevelizedCost);
        _function = new ObjectiveFunction(start, [], outputs, start.Context.WantsSeries ? start.Model.Series : null);
    }

    public BatchAnswer Answer(BatchRow row)
    {
        if (row.Diagnostics.HasErrors)
        {
            return new(row, Status.Error, null, [], []);
        }

        double[] slots = _function.Inputs.Values;
        _case.Inputs.Values.CopyTo(slots, 0);
        foreach (var (parameter, value) in row.Values)
        {
            slots[parameter.Slot] = value;
        }

        _function.Used.Fill(double.NaN);
        if (_function.Evaluate([]) is not Status.Ok and var status)
        {
            return new(row, status, _function.Reason, [], []);
        }

        Output[] outputs = _named.Length > 0 ? _named : [_case.Model.LevelizedCostOf(_function.Inputs)];
        WarnOfInputs(row);
        if (_case.Context.IsStrict && row.Diagnostics.Warnings.Count > 0)
        {
            row.Diagnostics.Escalate();
            return new(row, Status.Error, null, [], []);
        }

        WarnOfResult(row, outputs);
        return new(row, Status.Ok, null, outputs, Array.ConvertAll(outputs, output => _function[output]))
        {
            Series = _case.Context.WantsSeries ? [.. _function.Outcome.Profiles] : [],
        };
    }

    private bool IsRead(Parameter parameter) => !double.IsNaN(_function.Used[parameter.Slot]);

    private void WarnOfInputs(BatchRow row)
    {
        var found = row.Diagnostics;
        foreach (var (parameter, _) in row.Values)
        {
            if (!IsRead(parameter) && !_case.Ties.Feeds(parameter, IsRead))
            {
                found.Warn(IdleInput, row.At, $"{parameter.Name} has no effect on the outputs of this case.");
            }
        }

        WarnOfNotices(row, areOverrides: true);
    }

    private void WarnOfNotices(BatchRow row, bool areOverrides)
    {
        foreach (ref readonly var notice in _function.Outcome.Notices)
        {
            if (notice.Finding.Kind == FindingKind.Override == areOverrides)
            {
                row.Diagnostics.Warn(Diagnostic.CodeOf(notice.Finding), row.At, $"{notice.Text}.");
            }
        }
    }

    private void WarnOfResult(BatchRow row, Output[] outputs)
    {
        var found = row.Diagnostics;
        foreach (var output in outputs.Where(output => double.IsNaN(_function[output])))
        {
            found.Warn(MissingOutput, row.At, $"this case has no {output.Key}.");
        }

        WarnOfNotices(row, areOverrides: false);
        foreach (var guard in _case.Model.Catalogue.Guards)
        {
            if (_function.Outcome.ExtentOf(guard) is var extent && guard.WarnsOf(extent))
            {
                found.Warn(GuardExceeded, row.At, $"{guard.Describe(extent, _function.Outcome.OriginOf(guard))}.");
            }
        }
    }
}
