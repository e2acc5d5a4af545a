using Geotherm.Model.Pricing;

namespace Geotherm.Model.GeophiresV1;

/// <summary>The order of calculation.</summary>
internal sealed class V1Chain : Evaluator
{
    private readonly V1Subsurface _subsurface;
    private readonly V1Plant _plant;
    private readonly V1Economics _economics;
    private readonly V1Pricing? _priced;

    public V1Chain(InputSet inputs)
        : base(inputs)
    {
        (_subsurface, _plant, _economics) = (new(Reader, Outcome), new(Reader, Outcome), new(Reader, Outcome));
        _priced = Reader.Departure is { } departure ? new(Inputs, Reader, Outcome, departure) : null;
    }

    private protected override void Run()
    {
        bool hasLimits = V1Limits.Limits.Apply(Reader);
        FieldLayout field = default;
        if (hasLimits || Outcome.Detail >= Detail.AllOutputs)
        {
            field = _subsurface.ReadField();
            V1Limits.Limits.ReportLength(Reader, Outcome, field);
        }

        _priced?.BeforeSubsurface(field);
        if (!_subsurface.Run())
        {
            return;
        }

        _plant.Run(_subsurface);
        if (hasLimits)
        {
            V1Limits.Limits.CheckFlow(Reader, Outcome, Reader[V1Parameters.Flow], isPumped: true);
            V1Limits.Limits.CheckMarket(Reader, Outcome, Outcome.Values[V1Outputs.HeatOutput.Slot]);
        }

        _priced?.BeforeEconomics(field, _subsurface, _plant);
        _economics.Run(_subsurface, _plant);
    }
}
