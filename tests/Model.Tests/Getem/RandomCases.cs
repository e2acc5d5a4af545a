using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Tests.Getem;

/// <summary>Seeded inputs for the tests of what must always hold.</summary>
internal static class RandomCases
{
    /// <summary>A few inputs or many, anywhere within their limits and often right at them.</summary>
    public static IEnumerable<InputSet> WithinLimits(int seed, int count)
    {
        var random = new Random(seed);
        for (int i = 0; i < count; i++)
        {
            var inputs = new InputSet(Trial.Model);
            double share = 0.3 * random.NextDouble();
            foreach (var parameter in Trial.Model.Parameters.Where(parameter => parameter.Kind != ParameterKind.File))
            {
                bool shapesCase = parameter == P.Resource || parameter == P.Temperature || parameter == P.Method;
                inputs[parameter] = random.NextDouble() < (shapesCase ? 0.6 : share) ? Draw(parameter, random) : null;
            }

            yield return inputs;
        }
    }

    /// <summary>Binary projects that someone might study, with several injection pumps and replacements in many.</summary>
    public static IEnumerable<InputSet> Binary(int seed, int count)
    {
        var random = new Random(seed);
        for (int i = 0; i < count; i++)
        {
            var inputs = Trial.Read($"plant=binary resource={random.Next(1, 3)} lcoe_method={random.Next(1, 4)}");
            void Give(Parameter parameter, double low, double high, double chance = 1) =>
                inputs[parameter] = random.NextDouble() < chance ? low * Math.Pow(high / low, random.NextDouble()) : null;

            Give(P.Temperature, 100, 230);
            Give(P.Depth, 0.5, 6);
            Give(i % 2 == 0 ? P.PowerSales : P.ProductionWells, 0.5, i % 2 == 0 ? 200 : 40);
            Give(P.Flow, 20, 150, 0.7);
            Give(P.FlowRatio, 0.3, 1.5, 0.5);
            Give(P.Productivity, 2, 30, 0.5);
            Give(P.Injectivity, 2, 30, 0.5);
            Give(P.Decline, 0.001, 0.02, 0.5);
            Give(P.Potential, 10, 300, 0.3);
            Give(P.InjectionDepth, 0.5, 4, 0.2);
            Give(P.WellCostFactor, 0.2, 3, 0.3);
            Give(P.PumpDepth, 100, 600, 0.1);
            yield return inputs;
        }
    }

    private static double Draw(Parameter parameter, Random random)
    {
        if (!parameter.IsNumeric)
        {
            return parameter.Kind == ParameterKind.Switch ? random.Next(2)
                : parameter.Choices[random.Next(parameter.Choices.Count)].Code;
        }

        double max = parameter == P.CostYear ? 2025 : parameter.Max;
        double share =
            random.Next(8) switch { 0 => 0, 1 => 1, < 5 => random.NextDouble(), _ => Math.Pow(random.NextDouble(), 6) };
        double value = Math.Clamp(double.Lerp(parameter.Min, max, share), parameter.Min, max);
        return parameter.Kind == ParameterKind.Count ? Math.Round(value) : value;
    }
}
