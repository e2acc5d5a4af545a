using Geotherm.Model.Reservoirs.SlenderBody;
using F = Geotherm.Model.Geophires.ClosedLoop.LoopFindings;
using L = Geotherm.Model.Geophires.LateralEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>Drilling and completion of the loops of reservoir model 8, in M$ with indirect costs.</summary>
internal readonly struct SlenderCosts(InputReader inputs, Outcome outcome)
{
    /// <summary>GEOPHIRES-X's exploration cost for this model ignores the contingency that is given.</summary>
    public static double ExplorationMarkup(InputReader inputs) => 1.15 * (1 + (inputs[P.Indirect] / 100));

    public (double All, double OneProducer) Price(in Project project, in LoopShape shape, LoopMesh mesh)
    {
        var costs = new WellCosts(inputs, outcome);
        if (inputs.Has(P.WellCost.Fixed))
        {
            return costs.Price(project, shape.VerticalM, shape.VerticalM);
        }

        // Each production well gives the heat of a whole loop.
        var drilled = new Drilling(
            project.Producers + Math.Max(project.Producers, project.Injectors), project.Producers, 2 * shape.InclinedM,
            mesh.MeanLateralLengthM);
        var paid = project.Corrections ? drilled : PaidByGeophires(project, shape, drilled);
        int curve = inputs.Whole(P.WellCurve);
        double markup = 1 + (inputs[P.WellIndirect] / 100), factor = inputs[P.WellCost.Factor];
        double well = markup * factor * costs.Vertical(curve, shape.VerticalM);
        double lateral = paid.LateralM > 0 ? markup * factor * costs.Lateral(curve, paid.LateralM) : 0;
        double inclined =
            paid.InclinedM > 0 ? markup * inputs.Or(P.InjectorCostFactor, factor) * costs.Vertical(curve, paid.InclinedM) : 0;
        double all = (paid.Wells * well) + (paid.Loops * ((shape.Laterals * lateral) + inclined));
        costs.CheckDepths(curve, shape.VerticalM, Math.Max(shape.VerticalM, paid.InclinedM));
        outcome.Set(L.LateralCost, lateral);
        outcome.Set(L.MeanWellCost, all / paid.Wells);
        outcome.Set(L.ProducerCost, well);
        outcome.Set(L.InjectorCost, well);
        return (all, well);
    }

    private Drilling PaidByGeophires(in Project project, in LoopShape shape, Drilling drilled)
    {
        var paid = drilled with { Wells = project.Producers + project.Injectors, Loops = 1 };
        if (project.Producers > 1)
        {
            outcome.Note(F.OneSetOfLaterals, project.Producers);
        }

        if (shape.Laterals == 1)
        {
            paid = paid with { InclinedM = 0, LateralM = 0 };
            outcome.Note(F.FreeLateral);
        }
        else
        {
            paid = inputs[L.Geometry] == L.EavorLoop
                ? paid with { LateralM = 2 * (shape.EndM - shape.JunctionM) / Math.Cos(shape.AngleRad) }
                : paid with { InclinedM = 0, LateralM = inputs[L.Length] };
            outcome.Note(F.OtherLength, paid.LateralM, drilled.LateralM);
        }

        outcome.Check(F.UnpaidDrilling, 100 * (1 - (paid.LengthM(shape) / drilled.LengthM(shape))));
        return paid;
    }

    /// <summary>Vertical wells, and for each loop its two inclined parts, priced as one well, and its laterals.</summary>
    private readonly record struct Drilling(int Wells, int Loops, double InclinedM, double LateralM)
    {
        public double LengthM(in LoopShape shape) =>
            (Wells * shape.VerticalM) + (Loops * (InclinedM + (shape.Laterals * LateralM)));
    }
}
