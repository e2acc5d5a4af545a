namespace Geotherm.Studies.Analyses;

/// <summary>So much capacity, on offer at a cost.</summary>
internal readonly record struct SupplyItem(string Label, double Cost, double Capacity);

/// <summary>Items from the cheapest up, with their capacity accumulated. Equal costs keep the order given.</summary>
internal sealed class SupplyCurve
{
    // Neither finds a value equal, so a search ends beside a run of equal values and not somewhere in it.
    private static readonly Comparer<double>
        PastTies = Comparer<double>.Create((value, limit) => value <= limit ? -1 : 1),
        BeforeTies = Comparer<double>.Create((value, limit) => value < limit ? -1 : 1);

    private readonly double[] _costs, _cumulative;

    /// <summary>An item without a finite cost is left off.</summary>
    public SupplyCurve(IEnumerable<SupplyItem> items)
    {
        Items = [.. items.Where(item => double.IsFinite(item.Cost)).OrderBy(item => item.Cost)];
        _costs = [.. Items.Select(item => item.Cost)];
        double total = 0;
        _cumulative = [.. Items.Select(item => total += item.Capacity)];
    }

    public IReadOnlyList<SupplyItem> Items { get; }

    /// <summary>The capacity of each item and of all those before it.</summary>
    public IReadOnlyList<double> Cumulative => _cumulative;

    public double Total => _cumulative.LastOrDefault();

    /// <summary>How many items cost no more than a price.</summary>
    public int CountAt(double price) => ~Array.BinarySearch(_costs, price, PastTies);

    /// <summary>The capacity that costs no more than a price.</summary>
    public double CapacityAt(double price) => CountAt(price) is > 0 and int count ? _cumulative[count - 1] : 0;

    /// <summary>The cost of the first item at which the total reaches a capacity; NaN if it never does.</summary>
    public double CostAt(double capacity) =>
        ~Array.BinarySearch(_cumulative, capacity, BeforeTies) is int index && index < _costs.Length ? _costs[index] : double.NaN;
}
