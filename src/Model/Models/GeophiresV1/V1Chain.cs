namespace Geotherm.Model.GeophiresV1;

/// <summary>The order of calculation.</summary>
internal sealed class V1Chain : Evaluator
{
    private readonly V1Subsurface _subsurface;
    private readonly V1Plant _plant;
    private readonly V1Economics _economics;

    public V1Chain(InputSet inputs)
        : base(inputs) => (_subsurface, _plant, _economics) = (new(Reader, Outcome), new(Reader, Outcome), new(Reader, Outcome));

    private protected override void Run()
    {
        if (_subsurface.Run())
        {
            _plant.Run(_subsurface);
            _economics.Run(_subsurface, _plant);
        }
    }
}
