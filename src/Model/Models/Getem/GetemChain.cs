using Geotherm.Model.Costs;
using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// The order of calculation. Each stage is prepared once, and then sized and priced for a plant design: once for a flash plant,
/// and again and again for a binary plant whose brine effectiveness is to be chosen.
/// </summary>
internal sealed class GetemChain : Evaluator
{
    private readonly Scenario _scenario;
    private readonly Sizing _sizing;
    private readonly BinaryPlant _binary;
    private readonly FlashPlant _flash;
    private readonly CapitalCosts _costs;
    private readonly Sales _sales;
    private readonly Levelization _levelization;
    private readonly BrineSearch _search;

    public GetemChain(InputSet inputs)
        : base(inputs)
    {
        _scenario = new(Reader, Outcome);
        (_sizing, _binary, _flash, _sales) = (new(_scenario), new(_scenario), new(_scenario), new(_scenario));
        _costs = new(_scenario, _sizing);
        _levelization = new(_scenario, _sizing, _costs, _sales);
        _search = new(_scenario, _binary, _sizing, _sales, BinaryLcoe);
    }

    private protected override void Run()
    {
        if (!_scenario.Read())
        {
            return;
        }

        _sizing.Prepare();
        _costs.Prepare();
        PowerPlant plant = _scenario.IsFlash ? _flash : _binary;
        if (!(_scenario.IsFlash ? _flash.Prepare(_sizing.Producer) : _binary.Prepare(_sizing.Producer)))
        {
            return;
        }

        _sales.Prepare(plant);
        _levelization.Prepare();
        if (!_scenario.IsFlash)
        {
            double chosen = Reader.Has(P.BrineEffectiveness) ? double.NaN
                : _search.CheapestNetKjPerKg() / WattHourPerPoundKjPerKg;
            _binary.Design(Reader.Or(P.BrineEffectiveness, chosen) * WattHourPerPoundKjPerKg);
        }

        _sizing.Size(plant);
        var fault = Price(plant, PumpCost.SurfaceUnits(_sizing.InjectionHp));
        _sizing.Report(plant);
        if (fault == F.PumpsExceedPlant)
        {
            double pumping = _sizing.PumpingKjPerKg;
            Outcome.Refuse(fault, pumping / WattHourPerPoundKjPerKg, plant.NetKjPerKg / WattHourPerPoundKjPerKg,
                shortfall: 2 - (plant.NetKjPerKg / pumping));
        }
        else if (fault is not null)
        {
            Outcome.Refuse(fault, _sales.Decline.LongestStretchYears, shortfall: _sizing.PumpingKjPerKg / plant.NetKjPerKg);
        }

        _costs.Report();
        _levelization.Report();
    }

    /// <summary>Prices the project as last sized, and returns why it has no LCOE, if it has none.</summary>
    private Finding? Price(PowerPlant plant, double injectionPumpUnits)
    {
        _costs.Price(plant, injectionPumpUnits);
        bool lasts = _sales.Project(_sizing.Sells ? _sizing.PumpingKjPerKg / plant.NetKjPerKg : 0, _costs.PotentialInPlants);
        _levelization.Levelize(plant);
        return !_sizing.Sells ? F.PumpsExceedPlant : !lasts ? F.SalesVanish : null;
    }

    private double BinaryLcoe(double injectionPumpUnits) =>
        _sizing.Sells && _sizing.Producer.PumpFits && Price(_binary, injectionPumpUnits) is null && _levelization.CentsPerKwh >= 0
            ? _levelization.CentsPerKwh
            : double.PositiveInfinity;
}
