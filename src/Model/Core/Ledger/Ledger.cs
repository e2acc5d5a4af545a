using System.Runtime.CompilerServices;

namespace Geotherm.Model;

/// <summary>
/// The costs of one evaluation, in M$ and M$ a year. A stage books what it prices. The totals, each item's output and the split
/// of a levelized cost follow from that. Sums run in the order of the declarations, which therefore decides their last bit.
/// </summary>
internal sealed class Ledger
{
    // Adding -0 changes no number, so it marks what is not booked at no cost to the sums.
    private const double Unbooked = -0.0;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Outcome _outcome;
    private readonly double[] _amounts;
    private readonly int[] _capital, _yearly;
    private readonly Shown[] _shownCapital, _shownYearly;
    private readonly Line[] _byContributor;

    public Ledger(Outcome outcome)
    {
        var items = outcome.Catalogue.CostItems;
        List<CostItem> capital = items.FindAll(item => item.Kind == CostKind.Capital),
            yearly = items.FindAll(item => item.Kind == CostKind.Operating);
        (_outcome, _amounts, _capital, _yearly) = (outcome, new double[items.Count], SlotsOf(capital), SlotsOf(yearly));
        _shownCapital = ShownOf(capital);
        _shownYearly = ShownOf(yearly);
        _byContributor = ByContributor(outcome.Catalogue);
    }

    public double Capital => Sum(_capital) + 0.0;

    public double Yearly => Sum(_yearly) + 0.0;

    /// <summary>What is booked for an item; 0 if nothing is.</summary>
    public double this[CostItem item] => _amounts[item.Slot] + 0.0;

    public void Clear() => _amounts.AsSpan().Fill(Unbooked);

    /// <summary>Adds to an item. One that is never booked is missing from the case, while one booked as 0 is shown.</summary>
    [MethodImpl(Inline)]
    public void Book(CostItem item, double amount) => _amounts[item.Slot] += amount + 0.0;

    /// <summary>Removes an item that the caller accounts for apart from the others, and returns its amount.</summary>
    public double TakeOut(CostItem item)
    {
        double amount = this[item];
        _amounts[item.Slot] = Unbooked;
        return amount;
    }

    /// <summary>Sets the output of each booked item, as far as the detail asks for it.</summary>
    public void Report()
    {
        Report(CostKind.Capital);
        Report(CostKind.Operating);
    }

    [MethodImpl(Inline)]
    public void Report(CostKind kind)
    {
        var (outcome, amounts, detail) = (_outcome, _amounts, _outcome.Detail);
        foreach (var item in kind == CostKind.Capital ? _shownCapital : _shownYearly)
        {
            if (item.Detail <= detail && amounts[item.Slot] is var amount && IsBooked(amount))
            {
                outcome.Set(item.Output, amount);
            }
        }
    }

    /// <summary>Sets the part of a levelized cost of each contributor under which anything is booked.</summary>
    /// <param name="whole">The levelized cost.</param>
    /// <param name="perCapital">What 1 M$ of capital adds to it.</param>
    /// <param name="perYearly">What 1 M$ in every year adds to it.</param>
    public void Split(Output whole, double perCapital, double perYearly)
    {
        var (outcome, amounts) = (_outcome, _amounts);
        double capital = Unbooked, yearly = Unbooked;
        foreach (ref readonly var line in _byContributor.AsSpan())
        {
            if (line.IsCapital)
            {
                capital += amounts[line.Slot];
            }
            else
            {
                yearly += amounts[line.Slot];
            }

            if (line.LastOf is { } contributor && (IsBooked(capital) || IsBooked(yearly)))
            {
                outcome.Set(contributor.PartOf(whole), (perCapital * capital) + (perYearly * yearly));
                (capital, yearly) = (Unbooked, Unbooked);
            }
        }
    }

    /// <summary>After the split, adds what is no steady amount of money, such as a tax or energy that varies by year.</summary>
    [MethodImpl(Inline)]
    public void AddToPart(Output whole, Contributor contributor, double levelized)
    {
        var part = contributor.PartOf(whole);
        double before = _outcome.Values[part.Slot];
        _outcome.Set(part, double.IsNaN(before) ? levelized : before + levelized);
    }

    private static bool IsBooked(double amount) =>
        BitConverter.DoubleToInt64Bits(amount) != BitConverter.DoubleToInt64Bits(Unbooked);

    private static int[] SlotsOf(List<CostItem> items)
    {
        int[] slots = new int[items.Count];
        for (int i = 0; i < slots.Length; i++)
        {
            slots[i] = items[i].Slot;
        }

        return slots;
    }

    private static Shown[] ShownOf(List<CostItem> items)
    {
        items = items.FindAll(item => item.ShownAs is not null);
        var shown = new Shown[items.Count];
        for (int i = 0; i < shown.Length; i++)
        {
            shown[i] = new(items[i].Slot, items[i].Output.Detail, items[i].Output);
        }

        return shown;
    }

    private static Line[] ByContributor(Catalogue catalogue)
    {
        var lines = new Line[catalogue.CostItems.Count];
        int next = 0;
        foreach (var contributor in catalogue.Contributors)
        {
            var items = catalogue.CostItems.FindAll(item => item.Contributor == contributor);
            foreach (var item in items)
            {
                lines[next++] = new(item.Slot, item.Kind == CostKind.Capital, item == items[^1] ? contributor : null);
            }
        }

        return lines;
    }

    [MethodImpl(Inline)]
    private double Sum(int[] slots)
    {
        double[] amounts = _amounts;
        double sum = Unbooked;
        foreach (int slot in slots)
        {
            sum += amounts[slot];
        }

        return sum;
    }

    /// <summary>An item that has an output, and the least detail at which that is set.</summary>
    private readonly record struct Shown(int Slot, Detail Detail, Output Output);

    /// <summary>An item, with its contributor if it is the last one under that.</summary>
    private readonly record struct Line(int Slot, bool IsCapital, Contributor? LastOf);
}
