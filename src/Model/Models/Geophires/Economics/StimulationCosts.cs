namespace Geotherm.Model.Geophires;

/// <summary>The cost of stimulation in M$, which GEOPHIRES-X charges by the well.</summary>
internal readonly struct StimulationCosts(InputReader inputs)
{
    /// <summary>Contingency and indirect costs, whether or not the cost is fixed.</summary>
    public double Markup => (1 + (inputs.Glance(GeophiresParameters.Contingency) / 100))
        * (1 + (inputs.Glance(GeophiresParameters.StimulationIndirect) / 100));

    public double Of(double producers, double injectors)
    {
        if (inputs.Has(GeophiresParameters.StimulationCost.Fixed))
        {
            return inputs[GeophiresParameters.StimulationCost.Fixed];
        }

        double contingency = 1 + (inputs[GeophiresParameters.Contingency] / 100);
        double indirect = 1 + (inputs[GeophiresParameters.StimulationIndirect] / 100);
        double bare = (injectors * inputs[GeophiresParameters.InjectorStimulation])
            + (producers * inputs.Or(GeophiresParameters.ProducerStimulation, 0));
        return inputs[GeophiresParameters.StimulationCost.Factor] * contingency * indirect * bare;
    }
}
