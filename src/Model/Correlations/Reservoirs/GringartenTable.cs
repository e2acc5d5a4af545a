namespace Geotherm.Model.Reservoirs;

/// <summary>
/// The patches for one Stehfest precision, each fitted on first use. A patch depends only on its place, so threads that race
/// to fit one get the same bits.
/// </summary>
internal sealed class GringartenTable
{
    public const int MinPrecision = 8, MaxPrecision = 15;

    /// <summary>Patches cover |ln a| up to this. Beyond it θ depends only on τ/a (small a) or only on τ (large a).</summary>
    public const int LogALimit = 21;

    /// <summary>Patches cover |ln τ/a| up to this. Before it θ is 1, and after it 0.</summary>
    public const int LogTimeLimit = 32;

    private static readonly GringartenTable?[] Tables = new GringartenTable?[MaxPrecision + 1];

    private readonly GringartenInversion _inversion;
    private readonly GringartenPatch?[] _patches = new GringartenPatch?[2 * LogALimit * 2 * LogTimeLimit];

    private GringartenTable(int stehfestPrecision) => _inversion = new GringartenInversion(stehfestPrecision);

    public static GringartenTable For(int stehfestPrecision)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(stehfestPrecision, MinPrecision);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stehfestPrecision, MaxPrecision);
        ref var slot = ref Tables[stehfestPrecision];
        return Volatile.Read(ref slot) ?? Publish(ref slot, new GringartenTable(stehfestPrecision));
    }

    /// <summary>The patch with this lower corner.</summary>
    public GringartenPatch At(int logA, int logTauOverA)
    {
        ref var slot = ref _patches[((logA + LogALimit) * 2 * LogTimeLimit) + logTauOverA + LogTimeLimit];
        return Volatile.Read(ref slot) ?? Publish(ref slot, new GringartenPatch(_inversion, logA, logTauOverA));
    }

    private static T Publish<T>(ref T? slot, T built)
        where T : class => Interlocked.CompareExchange(ref slot, built, null) ?? built;
}
