using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Counts what one thread's samples ran into. Counts add up the same however the samples were shared out.</summary>
internal sealed class SampleTally(Catalogue catalogue, UncertainInputs inputs)
{
    // One count for each input outside its limits, then for each guard, then for each finding.
    private readonly long[] _counts = new long[inputs.Count + catalogue.Guards.Count + catalogue.Findings.Count];
    private readonly int[] _lastRaised = new int[inputs.Count + catalogue.Guards.Count + catalogue.Findings.Count];
    private readonly int _firstGuard = inputs.Count, _firstFinding = inputs.Count + catalogue.Guards.Count;
    private int _lastCount;

    /// <summary>A share for a message, which is never rounded to none or all.</summary>
    public static string Share(long count, long total)
    {
        double percent = 100.0 * count / total;
        string shown = count < total && percent > 99.9 ? "over 99.9" : FormattableString.Invariant($"{percent:0.0}");
        return FormattableString.Invariant(
            $"{count:N0} of {total:N0} samples ({(count > 0 && percent < 0.1 ? "under 0.1" : shown)}%)");
    }

    /// <summary>Counts the function's last evaluation, which had these values.</summary>
    public void Count(ObjectiveFunction function, ReadOnlySpan<double> values)
    {
        _lastCount = 0;
        if (function.OutsideLimits is not null)
        {
            for (int i = 0; i < values.Length; i++)
            {
                if (!inputs[i].Parameter.Allows(values[i]))
                {
                    Raise(i);
                }
            }
        }
        else if (!function.Cause.IsFailure)
        {
            foreach (var guard in catalogue.Guards)
            {
                if (guard.WarnsOf(function.Outcome.ExtentOf(guard)))
                {
                    Raise(_firstGuard + guard.Slot);
                }
            }

            foreach (ref readonly var notice in function.Outcome.Notices)
            {
                Raise(_firstFinding + notice.Finding.Slot);
            }
        }
    }

    /// <summary>Keeps what the last sample ran into, or counts it again.</summary>
    public void SaveOrRestore(Checkpoint checkpoint)
    {
        foreach (int raised in _lastRaised.AsSpan(0, checkpoint.Whole(_lastCount)))
        {
            _counts[checkpoint.Whole(raised)] += checkpoint.IsReplay ? 1 : 0;
        }
    }

    /// <summary>Puts the counts of all threads into words.</summary>
    public static void Warn(
        IReadOnlyList<SampleTally> tallies, UncertainInputs inputs, CaseResult start, long samples, Diagnostics found)
    {
        for (int i = 0; i < inputs.Count; i++)
        {
            if (tallies.Sum(tally => tally._counts[i]) is > 0 and var count)
            {
                found.Warn(DrawsOutsideLimits, inputs[i].Input.At,
                    $"{Cause.OutsideLimitsOf(inputs[i].Parameter).Summary} in {Share(count, samples)}, which the "
                    + "statistics leave out. To keep every sample, narrow the distribution or truncate it with min= or max=.");
            }
        }

        var catalogue = start.Inputs.Model.Catalogue;
        foreach (var guard in catalogue.Guards)
        {
            if (tallies.Sum(tally => tally._counts[tally._firstGuard + guard.Slot]) is > 0 and var count)
            {
                found.Warn(GuardExceeded, start.OriginOf(null),
                    $"in {Share(count, samples)}, kept in the statistics, {guard.Quantity} is {guard.Beyond}: {guard.Why}.");
            }
        }

        // The base case has already told of its own findings, with their numbers.
        var told = start.Status == Status.Ok ? start.Outcome.Notices.ToArray().Select(notice => notice.Finding) : [];
        foreach (var finding in catalogue.Findings.Except(told))
        {
            if (tallies.Sum(tally => tally._counts[tally._firstFinding + finding.Slot]) is > 0 and var count)
            {
                found.Warn(
                    Diagnostic.CodeOf(finding), start.OriginOf(finding.About), $"in {Share(count, samples)}, {finding.Summary}.");
            }
        }
    }

    private void Raise(int count) => _counts[_lastRaised[_lastCount++] = count]++;
}
