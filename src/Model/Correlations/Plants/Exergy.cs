using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Plants;

/// <summary>The work available from liquid water against its surroundings, by GEOPHIRES' quadratic heat capacity.</summary>
internal readonly struct Exergy
{
    // The heat capacity a0 + a1·T + a2·T², brought to MJ/kg/K by GEOPHIRES' own factor.
    private const double Factor = 2.2046 / 947.83, A0 = 4.04165 * Factor, A1 = -0.01204 * Factor, A2 = 1.605e-5 * Factor;

    private readonly double _perAmbientK, _constant, _linear, _quadratic, _logarithmic;

    public Exergy(double ambientC)
    {
        double ambientK = ambientC + KelvinAtZeroC;
        _perAmbientK = 1 / ambientK;
        _linear = A0 - (A1 * ambientK);
        _quadratic = (A1 - (A2 * ambientK)) / 2;
        _logarithmic = -A0 * ambientK;
        _constant = -ambientK * (_linear + (ambientK * (_quadratic + (ambientK * A2 / 3))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes MjPerKg(Lanes temperatureC)
    {
        var kelvin = temperatureC + KelvinAtZeroC;
        var cubic = Lanes.MulAdd(Lanes.MulAdd(Lanes.MulAdd(A2 / 3, kelvin, _quadratic), kelvin, _linear), kelvin, _constant);
        return Lanes.MulAdd(Elementary.Log(kelvin * _perAmbientK), _logarithmic, cubic);
    }
}
