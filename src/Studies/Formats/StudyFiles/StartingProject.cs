using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.GeophiresV1;

namespace Geotherm.Studies.Formats;

/// <summary>Where a starting study departs from its model's defaults and usual design ranges.</summary>
internal sealed record StartingProject(
    IReadOnlyList<(string Key, double Value)> Inputs, IReadOnlyList<(string Key, double Low, double High)> Design)
{
    // GEOPHIRES-X's default plant is smaller than any that its costs were fitted to, and its best design lies on two guards,
    // which half of the samples then cross. This one stays inside them at every draw.
    private static readonly StartingProject Geophires = new(
        [
            ("production_wells", 4), ("injection_wells", 4), ("flow", 70), ("injection_temperature", 60),
            ("reservoir_model", 1), ("volume_option", 1), ("fracture_shape", 3),
            ("fracture_height", 700), ("fracture_count", 60), ("fracture_separation", 50),
            ("productivity_index", 6), ("injectivity_index", 3),
            ("electricity_sale_price", 0.1), ("electricity_sale_price_cap", 0.1),
        ],
        [("depth", 2.5, 3.3), ("flow", 40, 140), ("fracture_count", 20, 200), ("fracture_separation", 10, 100)]);

    // With free diameters, a tornado's step of one would fracture the rock.
    private static readonly StartingProject V1 = new([], [("depth", 3, 7), ("flow", 30, 120), ("max_drawdown", 0.05, 0.5)]);

    public static StartingProject? Of(GeothermalModel model) =>
        model == GeophiresModel.Instance ? Geophires : model == V1Model.Instance ? V1 : null;
}
