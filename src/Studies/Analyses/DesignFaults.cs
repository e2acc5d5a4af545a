using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Why the design may not work at a step or a point. A fault of the base case has its own warning.</summary>
internal static class DesignFaults
{
    /// <summary>Their summaries, one to a line; null if there are none.</summary>
    public static string? Of(Outcome moved, CaseResult start)
    {
        string? summaries = null;
        foreach (ref readonly var notice in moved.Notices)
        {
            if (notice.Finding.Kind == FindingKind.DesignFault
                && (start.Status != Status.Ok || !start.Outcome.HasNoted(notice.Finding)))
            {
                summaries = summaries is null ? notice.Finding.Summary : $"{summaries}\n{notice.Finding.Summary}";
            }
        }

        return summaries;
    }

    /// <summary>Warns once of each finding.</summary>
    /// <param name="byPlace">What <see cref="Of"/> gave at each step or point.</param>
    /// <param name="where">Names some places by their numbers, as in "at 3 of 9 points".</param>
    /// <param name="start">The base case.</param>
    /// <param name="found">Takes the warnings.</param>
    public static void Warn(IEnumerable<string?> byPlace, Func<int[], string> where, CaseResult start, Diagnostics found)
    {
        var places =
            from place in byPlace.Index()
            from summary in place.Item?.Split('\n') ?? []
            group place.Index by summary;
        foreach (var finding in places)
        {
            found.Warn(DesignFault, start.OriginOf(null), $"{where([.. finding])}, {finding.Key}.");
        }
    }
}
