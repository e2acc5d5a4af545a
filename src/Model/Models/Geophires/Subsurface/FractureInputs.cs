using Geotherm.Model.Pricing;
using Geotherm.Model.Reservoirs;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The fracture shapes and volume options, which derive one of volume, count and spacing from the others.</summary>
internal static class FractureInputs
{
    private const int DeriveVolume = 1, DeriveCount = 2, DeriveSeparation = 3;

    /// <summary>Where the fractures do not set the cooling, only what the volume needs is read.</summary>
    public static (FractureSet Fractures, double VolumeM3) Read(
        InputReader inputs, Outcome outcome, in Project project, bool fracturesCool)
    {
        int option = inputs.Whole(P.VolumeOption);
        if (!fracturesCool && option != DeriveVolume)
        {
            return (default, inputs[P.Volume]);
        }

        var (heightM, widthM, areaM2) = Shape(inputs);
        double count = option == DeriveCount
            ? (inputs[P.Volume] / (areaM2 * inputs[P.FractureSeparation])) + 1
            : Count(inputs, outcome, project);
        if (fracturesCool && count < 2
            && (option == DeriveSeparation || (count == 1 && inputs[P.ReservoirModel] == ReservoirModels.HeatSweep)))
        {
            outcome.Refuse(F.OneFracture);
            count = 2;
        }

        double separationM = option == DeriveSeparation
            ? inputs[P.Volume] / (areaM2 * (count - 1)) : inputs[P.FractureSeparation];
        double spannedM3 = (count - 1) * areaM2 * separationM;
        double volumeM3 = option == DeriveVolume ? spannedM3 : inputs[P.Volume];
        if (option > DeriveSeparation && Math.Abs(spannedM3 - volumeM3) > 0.01 * volumeM3)
        {
            outcome.Note(F.VolumeUnmatched, spannedM3, volumeM3);
        }

        return (new FractureSet(count, heightM, widthM, separationM), volumeM3);
    }

    /// <summary>The producers share the span of the fractures, unless every stimulated well has its own.</summary>
    public static FieldLayout FieldOf(InputReader inputs, in Project project, in FractureSet fractures)
    {
        if (fractures.Count == 0)
        {
            return new(project.Producers, project.Injectors, 0, 0, LateralM(inputs));
        }

        double? perWell =
            inputs.Has(P.FracturesPerWell) && inputs[P.VolumeOption] != DeriveCount ? inputs[P.FracturesPerWell] : null;
        double spanM = (perWell - 1 ?? (fractures.Count - 1) / project.Producers) * fractures.SeparationM;
        return new(project.Producers, project.Injectors, fractures.Count, Shape(inputs).AreaM2, Math.Max(spanM, LateralM(inputs)))
        { FracturesPerWell = perWell };
    }

    public static (double HeightM, double WidthM, double AreaM2) Shape(InputReader inputs)
    {
        int shape = inputs.Whole(P.FractureShape);
        double heightM = shape == 1 ? Math.Sqrt(4 * inputs[P.FractureArea] / Math.PI) : inputs[P.FractureHeight];
        double widthM = shape == 4 ? inputs[P.FractureWidth] : heightM;
        return (heightM, widthM, heightM * widthM * (shape <= 2 ? Math.PI / 4 : 1));
    }

    private static double Count(InputReader inputs, Outcome outcome, in Project project)
    {
        if (!inputs.Has(P.FracturesPerWell))
        {
            return inputs[P.FractureCount];
        }

        if (inputs.Has(P.FractureCount))
        {
            outcome.Refuse(F.TwoFractureCounts);
        }

        return inputs[P.FracturesPerWell] * (project.Injectors + (inputs.Has(P.ProducerStimulation) ? project.Producers : 0));
    }

    /// <summary>
    /// The length of the case's own laterals. One that is given counts even without a number of laterals, since files that
    /// include them in the cost of a well write it so.
    /// </summary>
    private static double LateralM(InputReader inputs)
    {
        bool hasLaterals = inputs.Has(LateralEntries.Length) || inputs.Glance(LateralEntries.Sections) > 0;
        double lateralM = hasLaterals ? inputs.Glance(LateralEntries.Length) : 0;
        return inputs.Departure?.Own(Fact.LateralLength, lateralM) ?? lateralM;
    }
}
