using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>One kind of analysis. <see cref="All"/> is the one list of them.</summary>
/// <param name="Name">The name of its section and of its command.</param>
/// <param name="RequestType">The type of its request.</param>
/// <param name="Reader">Reads its section. Null after an error that leaves no request.</param>
/// <param name="Describe">Makes its <see cref="Usage"/>, which most runs have no need of.</param>
internal sealed record AnalysisKind(
    string Name, Type RequestType, Func<Section, Basis, AnalysisRequest?> Reader, Func<Usage> Describe)
{
    /// <summary>In the order in which a study runs them.</summary>
    public static IReadOnlyList<AnalysisKind> All { get; } =
    [
        Of(Optimization.SectionName, OptimizeSection.Read, OptimizeSection.Describe),
        Of(Tornado.SectionName, TornadoSection.Read, TornadoSection.Describe),
        Of(Sweep.SectionName, SweepSection.Read, SweepSection.Describe),
        Of(BreakevenAnalysis.SectionName, BreakevenSection.Read, BreakevenSection.Describe),
        Of(MonteCarlo.SectionName, MonteCarloSection.Read, MonteCarloSection.Describe),
        Of(Sobol.SectionName, GlobalSection.ReadSobol, GlobalSection.DescribeSobol),
        Of(Morris.SectionName, GlobalSection.ReadMorris, GlobalSection.DescribeMorris),
        Of(SupplyAnalysis.SectionName, SupplySection.Read, SupplySection.Describe),
    ];

    public static IEnumerable<string> Names => All.Select(kind => kind.Name);

    public Usage Usage => field ??= Describe();

    public static AnalysisKind Named(string name) => All.First(kind => kind.Name == name);

    /// <summary>The request of a study, which has the defaults if there is no such section. Null after an error.</summary>
    public AnalysisRequest? Read(Sections sections, Basis basis) =>
        Reader(sections[Name], basis) is { } request ? request with { PlaceOf = sections[Name].PlaceOf } : null;

    private static AnalysisKind Of<TRequest>(string name, Func<Section, Basis, TRequest?> read, Func<Usage> describe)
        where TRequest : AnalysisRequest => new(name, typeof(TRequest), read, describe);
}
