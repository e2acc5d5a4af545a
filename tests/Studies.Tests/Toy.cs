using Geotherm.Model;

namespace Geotherm.Studies.Tests;

/// <summary>
/// A user's own model with closed forms. The cost a/x + b·x + fee is least at x = √(a/b), where it is 2√(ab) + fee. The yield is
/// 3u + 4v.
/// </summary>
internal static class Toy
{
    private static readonly Catalogue Catalogue = new();

    public static readonly Parameter X = Catalogue.Number("x", "Size of it", "m", byDefault: 1, limits: new(0.1, 10));
    public static readonly Parameter A = Catalogue.Number("a", "Fixed part", "", byDefault: 18, limits: new(1, 1000));
    public static readonly Parameter B = Catalogue.Number("b", "Growing part", "", byDefault: 2, limits: new(0.1, 100));
    public static readonly Parameter U = Catalogue.Number("u", "First source", "", byDefault: 10, limits: new(-100, 100));
    public static readonly Parameter V = Catalogue.Number("v", "Second source", "", byDefault: 10, limits: new(-100, 100));
    public static readonly Parameter Tariff = Catalogue.OneOf("tariff", "Tariff", 1, [new(1, "dear"), new(2, "free")]);

    public static readonly Output Cost = Catalogue.LevelizedCost("cost", "Cost", "$/t");
    public static readonly Output Size = Catalogue.Output("size", "Size", "m");
    public static readonly Output Yield = Catalogue.Output("yield", "Yield", "t");
    public static readonly SeriesOutput Growth = Catalogue.Series("growth", "Growth", "m");
    public static readonly Guard Tested = Catalogue.Guard("the size", "m", new(0.5, 8), "it was tested only there");
    public static readonly Finding TooBig = Catalogue.Infeasible("it does not fit", " ({0} m)");

    public static readonly GeothermalModel Model = Declare();

    public static StudyBuilder Builder() => StudyBuilder.For(Model);

    public static Study Study() => Builder().Build();

    private static GeothermalModel Declare()
    {
        Catalogue.DesignVariable(X, usually: new(0.5, 9.5));
        return Catalogue.ToModel("toy", (inputs, outcome) =>
        {
            double x = inputs[X], fee = inputs.Whole(Tariff) == 1 ? 5 : 0;
            outcome.Check(Tested, x);
            outcome.Set(Cost, (inputs[A] / x) + (inputs[B] * x) + fee);
            outcome.Set(Size, x);
            outcome.Set(Yield, (3 * inputs[U]) + (4 * inputs[V]));
            outcome.Record(Growth, [0, 1, 2], [0, x, 2 * x]);
            if (x > 9)
            {
                outcome.Refuse(TooBig, x);
            }
        });
    }
}
