using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model;

/// <summary>What one evaluation found. A model writes it; it is reused for the next evaluation.</summary>
internal sealed class Outcome(Catalogue catalogue)
{
    public static readonly Finding NotFinite = new(
        FindingKind.Infeasible, "the model gives no finite result for these inputs", "", slot: -1);

    private static readonly Finding NegativeCost = new(
        FindingKind.Infeasible, "the levelized cost is negative", " ({0}): credits or grants exceed the costs", slot: -2);

    private readonly Raised[] _notices = new Raised[catalogue.Findings.Count + catalogue.SeriesOutputs.Count];
    private readonly Extent[] _extents = new Extent[catalogue.Guards.Count];
    private readonly double[] _origins = new double[catalogue.Guards.Count];
    private readonly List<Output> _missing = new(capacity: 4);
    private int _noticeCount;

    public Catalogue Catalogue => catalogue;

    public Detail Detail { get; set; } = Detail.AllOutputs;

    /// <summary>By slot; NaN for an output that this case lacks, and for all of them under a verdict.</summary>
    public double[] Values { get; } = new double[catalogue.Outputs.Count];

    /// <summary>Why there is no result; null if there is one.</summary>
    public Raised? Verdict { get; private set; }

    /// <summary>How far from feasible the design is, from 0 to about 1, so that a search can find its way back.</summary>
    public double Shortfall { get; private set; }

    public ReadOnlySpan<Raised> Notices => _notices.AsSpan(0, _noticeCount);

    /// <summary>Filled only from <see cref="Detail.Series"/> on.</summary>
    public SeriesStore Series { get; } = new();

    /// <summary>New copies of those series.</summary>
    public List<Profile> Profiles => Series.ToProfiles();

    public bool KeepsSeries => Detail >= Detail.Series;

    /// <summary>Series that only a case report shows.</summary>
    public List<Profile> MinorProfiles { get; } = [];

    /// <summary>Built only at <see cref="Detail.Profiles"/>, and only by models that have one.</summary>
    public CashFlowTable? CashFlow { get; set; }

    public Extent ExtentOf(Guard guard) => _extents[guard.Slot];

    /// <summary>The limit from which the extent of a <see cref="Guard.IsRelative"/> guard is measured; 0 for any other.</summary>
    public double OriginOf(Guard guard) => _origins[guard.Slot];

    public void Clear()
    {
        Verdict = null;
        Shortfall = 0;
        _noticeCount = 0;
        _missing.Clear();
        Values.AsSpan().Fill(double.NaN);
        _extents.AsSpan().Fill(new Extent(double.NaN, double.NaN));
        Series.Clear();
        MinorProfiles.Clear();
        CashFlow = null;
    }

    /// <summary>Stores an output. Every model's results pass here, so none can report NaN or a negative levelized cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Output output, double value)
    {
        Values[output.Slot] = value;
        if (!double.IsFinite(value) || (value < 0 && output.IsLevelizedCost))
        {
            Refuse(double.IsFinite(value) ? NegativeCost : NotFinite, value);
        }
    }

    /// <summary>
    /// Stores an output that a design may lack, such as the IRR of a project that only loses. It is then missing in every
    /// analysis, although the original program prints 0 for it, and so does a simulation.
    /// </summary>
    public void SetOrMiss(Output output, double? value, Finding whenMissing)
    {
        if (value is double number)
        {
            Set(output, number);
            return;
        }

        _missing.Add(output);
        Note(whenMissing);
    }

    /// <summary>Whether <see cref="SetOrMiss"/> had no value for an output.</summary>
    public bool IsShownAsZero(Output output) => Verdict is null && _missing.Contains(output);

    /// <summary>
    /// Gives the verdict. The first cause is the one to report, but faulty input outranks a design that cannot work.
    /// </summary>
    public void Refuse(Finding reason, double first = 0, double second = 0, double shortfall = 1)
    {
        if (Verdict is not { } earlier || (reason.Kind == FindingKind.InputError && earlier.Finding.Kind != reason.Kind))
        {
            Verdict = new Raised(reason, first, second);
            Shortfall = shortfall >= 0 ? Math.Min(shortfall, 1e6) : 1;
        }
    }

    /// <summary>Gives the verdict of a simulator, unless there is one already.</summary>
    public void Refuse(Raised failure) => (Verdict, Shortfall) = Verdict is null ? (failure, 1) : (Verdict, Shortfall);

    /// <summary>Notes something that does not stop the result. A finding that is raised again keeps its first numbers.</summary>
    public void Note(Finding finding, double first = 0, double second = 0)
    {
        if (!HasNoted(finding))
        {
            _notices[_noticeCount++] = new Raised(finding, first, second);
        }
    }

    public bool HasNoted(Finding finding)
    {
        foreach (ref readonly var notice in Notices)
        {
            if (ReferenceEquals(notice.Finding, finding))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(Guard guard, double value) => _extents[guard.Slot] = new Extent(value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(Guard guard, double min, double max) => _extents[guard.Slot] = new Extent(min, max);

    /// <summary>Checks a relative guard, whose limit this case sets.</summary>
    public void CheckAgainst(Guard guard, double value, double limit)
    {
        Check(guard, value - limit);
        _origins[guard.Slot] = limit;
    }

    public void Record(SeriesOutput series, Series years, Series values) => Series.Record(series, years.Values, values.Values);
}
