namespace Geotherm.Optimizer.Methods;

/// <summary>
/// NSGA-II's simulated binary crossover and polynomial mutation. Children are clipped to the box, so a bound is met exactly.
/// Categories have no order: they are inherited whole, and mutate to any other.
/// </summary>
internal sealed class Breeder(Subspace box, SplitMix random)
{
    private const double CrossoverIndex = 15;
    private const double MutationIndex = 20;

    public double[] Child(double[] parent, double[] mate)
    {
        double[] child = [.. parent];
        for (int axis = 0; axis < box.Dimension; axis++)
        {
            (Variable variable, int slot) = (box[axis], box.SlotOf(axis));
            if (random.Uniform() < 0.5 && parent[slot] != mate[slot])
            {
                child[slot] = Cross(variable, parent[slot], mate[slot]);
            }

            if (random.Below(Math.Max(box.Dimension, 2)) == 0)
            {
                child[slot] = Mutate(variable, child[slot]);
            }
        }

        return child;
    }

    private double Cross(Variable variable, double one, double other)
    {
        (one, other) = random.Uniform() < 0.5 ? (one, other) : (other, one);
        if (variable.Kind == VariableKind.Categorical)
        {
            return one;
        }

        double u = random.Uniform();
        double spread = Math.Pow(u < 0.5 ? 2 * u : 0.5 / (1 - u), 1 / (CrossoverIndex + 1));
        return variable.At(variable.FractionOf(one + (1 - spread) * (other - one) / 2));
    }

    private double Mutate(Variable variable, double value)
    {
        if (variable.Kind == VariableKind.Categorical)
        {
            return (value + 1 + random.Below((int)variable.High)) % variable.Width;
        }

        double length = 1 - Math.Pow(random.Uniform(), 1 / (MutationIndex + 1));
        length = Math.Max(length, variable.IsDiscrete ? 1 / variable.Width : 0);
        return variable.At(variable.FractionOf(value) + (random.Uniform() < 0.5 ? length : -length));
    }
}
