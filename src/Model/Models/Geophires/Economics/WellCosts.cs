using Geotherm.Model.Costs;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using L = Geotherm.Model.Geophires.LateralEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>Drilling and completion of the wells and their laterals, in M$.</summary>
internal readonly struct WellCosts(InputReader inputs, Outcome outcome)
{
    /// <summary>What a lateral costs against a cased one.</summary>
    public double ShareOfCased => inputs.IsOn(L.Cased) ? 1 : 0.5;

    /// <summary>The cost of the field, and that of one production well before indirect costs.</summary>
    public (double All, double OneProducer) Price(
        in Project project, double depthM, double injectorDepthM, bool keepsInjectorDepth = false)
    {
        double producer, injector, laterals = 0, markup = 1;
        if (inputs.Has(P.WellCost.Fixed))
        {
            producer = inputs[P.WellCost.Fixed];
            injector = inputs.Or(P.FixedInjectorCost, producer);
        }
        else
        {
            int curve = inputs.Whole(P.WellCurve), sections = inputs.Whole(L.Sections);
            double factor = inputs[P.WellCost.Factor], oneWell = Vertical(curve, depthM);

            // With laterals, GEOPHIRES-X prices every well at the depth of the production reservoir.
            injectorDepthM = sections > 0 && !keepsInjectorDepth ? depthM : injectorDepthM;
            CheckDepths(curve, depthM, injectorDepthM);
            producer = factor * oneWell;
            injector =
                inputs.Or(P.InjectorCostFactor, factor) * (injectorDepthM == depthM ? oneWell : Vertical(curve, injectorDepthM));
            markup += inputs[P.WellIndirect] / 100;
            if (sections > 0)
            {
                laterals = factor * sections * Lateral(project, curve, sections);
                outcome.Set(L.LateralCost, laterals / sections);
            }
        }

        double all = markup * ((project.Producers * producer) + (project.Injectors * injector) + laterals);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(L.MeanWellCost, all / (project.Producers + project.Injectors));
            outcome.Set(L.ProducerCost, producer);
            outcome.Set(L.InjectorCost, injector);
        }

        return (all, producer);
    }

    public void CheckDepths(int curve, double oneM, double otherM)
    {
        if (curve != WellCostCurves.PerMetre)
        {
            outcome.Check(F.WellLength, double.MinNative(oneM, otherM), double.MaxNative(oneM, otherM));
        }
    }

    public double Vertical(int curve, double depthM) =>
        IsByLength(curve, depthM) ? depthM * inputs[P.CostPerMetre] / 1e6 : WellCostCurves.Of(curve, depthM);

    public double Lateral(int curve, double lengthM) => ShareOfCased * CasedLateral(curve, lengthM);

    public double CasedLateral(int curve, double lengthM)
    {
        bool hasRate = inputs.Has(L.CostPerMetre);
        if (!hasRate && curve != WellCostCurves.PerMetre)
        {
            outcome.Check(L.FittedLength, lengthM);
        }

        return hasRate || IsByLength(curve, lengthM) ? lengthM * inputs[L.CostPerMetre] / 1e6 : WellCostCurves.Of(curve, lengthM);
    }

    private static bool IsByLength(int curve, double lengthM) =>
        curve == WellCostCurves.PerMetre || lengthM < WellCostCurves.RangeM.Low;

    private double Lateral(in Project project, int curve, int sections)
    {
        int geometry = inputs.Whole(L.Geometry);
        if (geometry == L.EavorLoop)
        {
            outcome.Refuse(L.ClosedLoop);
        }
        else if (geometry == L.Vertical && !project.Corrections)
        {
            outcome.Note(L.Free, sections);
            return 0;
        }

        return Lateral(curve, inputs[L.Length]);
    }
}
