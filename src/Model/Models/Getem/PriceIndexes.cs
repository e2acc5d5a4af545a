namespace Geotherm.Model.Getem;

/// <summary>The price indexes of one year: the built-in ones, overridden and extended by a user's table.</summary>
internal sealed class PriceIndexes
{
    private readonly double[] _ofYear = new double[PriceIndexData.Categories.Length],
        _since2012 = new double[PriceIndexData.Categories.Length];
    private InputTable? _table;
    private int _year;

    /// <summary>How many categories have no index for the year.</summary>
    public int Missing { get; private set; }

    /// <summary>The index as tabulated, for a cost stated in about its reference year.</summary>
    public double this[PriceCategory category] => _ofYear[(int)category];

    /// <summary>The factor for a cost stated in 2012 dollars.</summary>
    public double Since2012(PriceCategory category) => _since2012[(int)category];

    /// <param name="year">The cost year.</param>
    /// <param name="table">Columns of category, year and index; or null.</param>
    public void Select(int year, InputTable? table)
    {
        if (year == _year && ReferenceEquals(table, _table))
        {
            return;
        }

        (_year, _table, Missing) = (year, table, 0);
        for (int category = 0; category < _ofYear.Length; category++)
        {
            _ofYear[category] = Find(category, year);
            _since2012[category] = _ofYear[category] / Find(category, 2012);
            Missing += double.IsNaN(_ofYear[category]) ? 1 : 0;
        }
    }

    private double Find(int category, int year)
    {
        for (int row = 0; row < _table?.Columns[0].Length; row++)
        {
            if (_table.Columns[0][row] == category && _table.Columns[1][row] == year)
            {
                return _table.Columns[2][row];
            }
        }

        return PriceIndexData.Of((PriceCategory)category, year);
    }
}
