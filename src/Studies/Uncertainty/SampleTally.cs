using Geotherm.Model;
using Geotherm.Studies.Reading;
using Geotherm.Studies.Running;

namespace Geotherm.Studies.Uncertainty;

/// <summary>Counts what one thread's samples ran into. Counts add up the same however the samples were shared out.</summary>
internal sealed class SampleTally(Catalogue catalogue, UncertainInputs inputs)
{
    private readonly long[] _outsideLimits = new long[inputs.Count];
    private readonly long[] _outsideGuard = new long[catalogue.Guards.Count];
    private readonly long[] _notices = new long[catalogue.Findings.Count];

    /// <summary>A share for a message, which is never rounded to none or all.</summary>
    public static string Share(long count, long total)
    {
        double percent = 100.0 * count / total;
        string shown = count < total && percent > 99.9 ? "over 99.9" : FormattableString.Invariant($"{percent:0.0}");
        return FormattableString.Invariant(
            $"{count:N0} of {total:N0} samples ({(count > 0 && percent < 0.1 ? "under 0.1" : shown)}%)");
    }

    /// <summary>Counts the worker's last evaluation, which had these values.</summary>
    public void Count(Worker worker, ReadOnlySpan<double> values)
    {
        if (worker.OutsideLimits is not null)
        {
            for (int i = 0; i < values.Length; i++)
            {
                _outsideLimits[i] += inputs[i].Parameter.Allows(values[i]) ? 0 : 1;
            }
        }
        else if (worker.Cause is null)
        {
            foreach (var guard in catalogue.Guards)
            {
                _outsideGuard[guard.Slot] += guard.Contains(worker.Outcome.ExtentOf(guard)) ? 0 : 1;
            }

            foreach (ref readonly var notice in worker.Outcome.Notices)
            {
                _notices[notice.Finding.Slot]++;
            }
        }
    }

    /// <summary>Puts the counts of all threads into words.</summary>
    public static void Warn(
        IReadOnlyList<SampleTally> tallies, UncertainInputs inputs, CaseResult start, long samples, Diagnostics found)
    {
        for (int i = 0; i < inputs.Count; i++)
        {
            if (tallies.Sum(tally => tally._outsideLimits[i]) is > 0 and var count)
            {
                found.Warn(inputs[i].Input.At, $"{Worker.Describe(inputs[i].Parameter)} in {Share(count, samples)}, which the "
                    + "statistics leave out. To keep every sample, narrow the distribution or truncate it with min= or max=.");
            }
        }

        var catalogue = start.Inputs.Model.Catalogue;
        foreach (var guard in catalogue.Guards)
        {
            if (tallies.Sum(tally => tally._outsideGuard[guard.Slot]) is > 0 and var count)
            {
                found.Warn(start.OriginOf(null),
                    $"in {Share(count, samples)}, kept in the statistics, {guard.Quantity} is {Beyond(guard)}: {guard.Why}.");
            }
        }

        // The base case has already told of its own findings, with their numbers.
        var told = start.Status == Status.Ok ? start.Outcome.Notices.ToArray().Select(notice => notice.Finding) : [];
        foreach (var finding in catalogue.Findings.Except(told))
        {
            if (tallies.Sum(tally => tally._notices[finding.Slot]) is > 0 and var count)
            {
                found.Warn(start.OriginOf(finding.About), $"in {Share(count, samples)}, {finding.Summary}.");
            }
        }
    }

    private static string Beyond(Guard guard) =>
        double.IsInfinity(guard.Low) ? $"above {Figures.Round(guard.High, guard.Unit)}"
        : double.IsInfinity(guard.High) ? $"below {Figures.Round(guard.Low, guard.Unit)}"
        : $"outside {new FittedRange(guard.Low, guard.High).Describe(guard.Unit)}";
}
