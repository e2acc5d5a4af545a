using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Analyses;

/// <summary>What a site or a scenario says of one input.</summary>
/// <param name="Value">The value, or the median of the distribution; NaN for a blank.</param>
/// <param name="Spread">The distribution, if it is one.</param>
internal readonly record struct SiteValue(double Value, UncertainInput? Spread = null)
{
    public static SiteValue Blank => new(double.NaN);

    public bool IsBlank => double.IsNaN(Value);
}

/// <summary>One row of the table of sites.</summary>
/// <param name="Name">What the user calls it.</param>
/// <param name="Line">Its line in the file.</param>
/// <param name="Texts">The cells that pass through.</param>
internal sealed record Site(string Name, int Line, string[] Texts)
{
    /// <summary>One for each of <see cref="SiteTable.Inputs"/>, unless the row was refused before they were read.</summary>
    public SiteValue[] Values { get; init; } = [];

    /// <summary>The whole row, if it could be read and a potential or a fit needs it.</summary>
    public string[] Cells { get; init; } = [];

    /// <summary>NaN unless a column gives it.</summary>
    public double Capacity { get; init; } = double.NaN;

    public double Latitude { get; init; } = double.NaN;

    public double Longitude { get; init; } = double.NaN;

    public bool IsPlaced => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 180;

    /// <summary>Anything but ok keeps the site out of every scenario.</summary>
    public SiteStatus Status { get; init; }

    public string? Reason { get; init; }
}

/// <summary>How one site fares in one scenario. It holds numbers only, since there may be a million.</summary>
internal sealed class SiteResult(Site site, SiteStatus status, string? reason = null)
{
    public Site Site => site;

    public SiteStatus Status { get; set; } = status;

    public string? Reason { get; set; } = reason;

    /// <summary>The value of each of <see cref="SupplyResult.Inputs"/>; empty if the model was not run.</summary>
    public double[] Inputs { get; init; } = [];

    /// <summary>The value of each of <see cref="SupplyResult.Outputs"/>, before any sampling; empty without a result.</summary>
    public double[] Outputs { get; init; } = [];

    /// <summary>What the site is ranked by: its cost, or the median of its samples.</summary>
    public double Cost { get; set; } = double.NaN;

    /// <summary>The percentiles of the band. One that falls among samples without a result is infinite.</summary>
    public (double Low, double High) Band { get; set; } = (double.NaN, double.NaN);

    /// <summary>The share of its samples that have a result.</summary>
    public double FeasibleShare { get; set; } = double.NaN;

    public double Capacity { get; set; } = double.NaN;

    public double CumulativeCapacity { get; set; } = double.NaN;

    /// <summary>Its place on the curve, from 1; or 0.</summary>
    public int Rank { get; set; }

    /// <summary>What to warn of, as <see cref="SiteCautions"/> describes it.</summary>
    public object[] Cautions { get; set; } = [];

    /// <summary>All that is known of a site before it is ranked.</summary>
    public SiteResult SaveOrRestore(Checkpoint checkpoint) =>
        new(site, (SiteStatus)checkpoint.Whole((int)Status), checkpoint.Text(Reason))
        {
            Inputs = checkpoint.List(Inputs, checkpoint.Number),
            Outputs = checkpoint.List(Outputs, checkpoint.Number),
            Cost = checkpoint.Number(Cost),
            Band = (checkpoint.Number(Band.Low), checkpoint.Number(Band.High)),
            FeasibleShare = checkpoint.Number(FeasibleShare),
            Capacity = checkpoint.Number(Capacity),
            Cautions = checkpoint.List(Cautions, caution => checkpoint.Declaration(caution)!),
        };

    /// <summary>A copy to rank on another curve.</summary>
    public SiteResult For(Site other) => new(other, Status, Reason)
    {
        Inputs = Inputs,
        Outputs = Outputs,
        Cost = Cost,
        Band = Band,
        FeasibleShare = FeasibleShare,
        Capacity = Capacity,
        Cautions = Cautions,
    };
}
