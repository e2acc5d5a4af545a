using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.ClosedLoop;
using D = Geotherm.Model.Geophires.DistrictEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Tests.Geophires;

/// <summary>What must hold for all inputs within their limits, tried on seeded random cases.</summary>
public class AnyInputsTests
{
    private const int Cases = 3000;

    // Serves as MW and as degC.
    private static readonly InputTable Year =
        new([new double[8760], [.. Enumerable.Range(0, 8760).Select(hour => 15 + (12 * Math.Cos(hour * Math.Tau / 8760)))]]);

    private static GeothermalModel Model => Trial.Model;

    [Fact]
    public void Every_case_has_a_named_verdict_or_finite_outputs_whose_parts_add_up()
    {
        int feasible = RandomCases(seed: 1)
            .Count(inputs => AnyModel.AssertSound(Model.CreateEvaluator(inputs), Describe(inputs)));

        Assert.InRange(feasible, Cases / 4, Cases * 9 / 10);
    }

    [Fact]
    public void A_result_depends_on_neither_earlier_evaluations_nor_the_detail()
    {
        var reused = Model.CreateEvaluator(new InputSet(Model));
        int count = 0;
        foreach (var inputs in RandomCases(seed: 2))
        {
            var fresh = Model.CreateEvaluator(inputs);
            var detail = reused.Outcome.Detail = (Detail)(count++ % 4);
            Load(inputs, reused);
            Assert.Equal(fresh.Evaluate(), reused.Evaluate());
            Assert.Equal(fresh.Reason, reused.Reason);
            var outputs = Model.Outputs.Where(output => output.Detail <= detail);
            Assert.Equal(outputs.Select(output => fresh[output]), outputs.Select(output => reused[output]));
            var guards = Model.Catalogue.Guards;
            Assert.Equal(guards.Select(fresh.Outcome.ExtentOf), guards.Select(reused.Outcome.ExtentOf));
        }
    }

    [Fact]
    public void Corrections_change_nothing_unless_a_mistake_is_reported()
    {
        foreach (var inputs in RandomCases(seed: 3))
        {
            var evaluator = Model.CreateEvaluator(inputs);
            evaluator.Inputs[P.Corrections] = 0;
            evaluator.Evaluate();
            bool reported = evaluator.Outcome.Notices.ToArray().Any(notice => notice.Finding.Kind == FindingKind.Mistake);
            double[] plain = [.. evaluator.Outcome.Values];
            evaluator.Inputs[P.Corrections] = 1;
            evaluator.Evaluate();
            Assert.True(reported || plain.SequenceEqual(evaluator.Outcome.Values), Describe(inputs));
            Assert.DoesNotContain(evaluator.Outcome.Notices.ToArray(), notice => notice.Finding.Kind == FindingKind.Mistake);
        }
    }

    [Fact]
    public void A_warm_evaluator_allocates_nothing()
    {
        var evaluator = Model.CreateEvaluator(new InputSet(Model));
        foreach (var inputs in RandomCases(seed: 4).Take(500))
        {
            Load(inputs, evaluator);
            evaluator.Evaluate();
            AnyModel.AssertNoAllocation(evaluator);
        }
    }

    private static void Load(InputSet inputs, Evaluator evaluator)
    {
        inputs.Values.CopyTo(evaluator.Inputs.Values, 0);
        evaluator.Inputs.SetTable(P.Profile, inputs.TableOf(P.Profile));
        evaluator.Inputs.SetTable(D.DemandFile, Year);
        evaluator.Inputs.SetTable(D.AirFile, Year);
    }

    /// <summary>From nearly the defaults to half of all inputs changed, often to a limit.</summary>
    private static IEnumerable<InputSet> RandomCases(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < Cases; i++)
        {
            var inputs = new InputSet(Model);
            double share = 0.5 * Math.Pow(random.NextDouble(), 2);
            foreach (var parameter in Model.Parameters.Where(p => p.Kind is not (ParameterKind.List or ParameterKind.File)))
            {
                if (parameter != P.StehfestPrecision && random.NextDouble() < (parameter.IsNumeric ? share : 0.7))
                {
                    inputs[parameter] = Draw(parameter, random);
                }
            }

            if (inputs[P.ReservoirModel] is 6 or 7 && i % 10 > 0)
            {
                // Without a simulator or its files these are always refused.
                inputs[P.ReservoirModel] = null;
            }

            PoseSingleLoop(inputs, i);
            ShapeClosedLoops(inputs, i);
            DropClashesWithTheEconomicModel(inputs);
            double[] profileC =
                [.. Enumerable.Range(0, random.Next(2, 40)).Select(year => 200 - (year * 3 * random.NextDouble()))];
            inputs.SetTable(P.Profile, new InputTable([profileC]));
            inputs.SetTable(D.DemandFile, Year);
            inputs.SetTable(D.AirFile, Year);
            if (inputs[P.PlantType] is >= 5 and <= 7 && i % 4 > 0)
            {
                // These plants run only with this end use, and would otherwise seldom be tried.
                (inputs[P.EndUse], inputs[D.Resolution], inputs[D.DemandColumn], inputs[D.AirColumn]) = (2, null, null, null);
            }

            yield return inputs;
        }
    }

    /// <summary>A single loop takes milliseconds and has its own random cases, so only a few stay, with valid options.</summary>
    private static void PoseSingleLoop(InputSet inputs, int index)
    {
        if (CaseKinds.Of(inputs) != CaseKind.SingleLoop)
        {
            return;
        }

        if (index % 10 == 0)
        {
            (inputs[P.EconomicModel], inputs[P.EndUse]) = (EconomicModels.SingleLoop, 1 + (index / 10 % 2));
            inputs[LateralEntries.Geometry] = 1 + (index / 20 % 2);
        }
        else
        {
            inputs[Model.FindParameter("closed_loop")] = null;
        }
    }

    /// <summary>A third of the cases would be closed loops, of which few have the inputs that let them run.</summary>
    private static void ShapeClosedLoops(InputSet inputs, int index)
    {
        if (index % 3 > 0)
        {
            inputs[LoopEntries.IsClosed] = null;
        }

        if (index % 2 == 0 && (inputs[LoopEntries.IsClosed] == 1 || inputs[P.ReservoirModel] == ReservoirModels.SlenderBody))
        {
            (inputs[LoopEntries.Fluid], inputs[P.EconomicModel], inputs[LateralEntries.Geometry]) =
                (null, null, LateralEntries.ULoop);
            inputs[P.Impedance] ??= 1e-4;
            inputs[LateralEntries.Sections] ??= 3;
        }
    }

    /// <summary>Left in, they would make input errors of most cases.</summary>
    private static void DropClashesWithTheEconomicModel(InputSet inputs)
    {
        Parameter[] clashing = inputs[P.EconomicModel] == EconomicModels.SingleOwner
            ? [P.EndUse, .. AddOnEntries.Electricity]
            : [OwnerEntries.RoyaltyRate, OwnerEntries.FirstDebtYear];
        Array.ForEach(clashing, parameter => inputs[parameter] = null);
        if (inputs[P.EconomicModel] == EconomicModels.SingleLoop && CaseKinds.Of(inputs) != CaseKind.SingleLoop)
        {
            inputs[P.EconomicModel] = null;
        }
    }

    private static double Draw(Parameter parameter, Random random)
    {
        if (parameter.Kind == ParameterKind.Choice)
        {
            return parameter.Choices[random.Next(parameter.Choices.Count)].Code;
        }

        double value = random.Next(6) switch
        {
            0 => parameter.Min,
            1 => parameter.Max,
            2 => double.Lerp(parameter.Min, parameter.Max, random.NextDouble()),
            _ => (parameter.Default ?? 1) * Math.Exp((2 * random.NextDouble()) - 1),
        };
        return Math.Clamp(parameter.Kind == ParameterKind.Number ? value : Math.Round(value), parameter.Min, parameter.Max);
    }

    private static string Describe(InputSet inputs) =>
        string.Join(' ', Model.Parameters.Where(p => inputs[p] is not null).Select(p => $"{p.Key}={inputs[p]}"));
}
