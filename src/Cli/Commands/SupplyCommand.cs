using System.CommandLine;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class SupplyCommand : AnalysisCommand
{
    private readonly Option<string> _sites, _capacity, _price, _maxCost, _samples;
    private readonly Option<string[]> _column, _where, _vary, _uncertain;
    private readonly Option<bool> _optimize;

    public SupplyCommand()
        : base(SupplyAnalysis.SectionName, "Rank a table of sites by cost, and draw their supply curve.",
            "studies/egs.txt --sites studies/egs-sites.csv --price 9 --optimize --vary depth=2:5")
    {
        _sites = Text("--sites", "FILE", "A CSV with a row for each site; columns named like inputs set them");
        _column = Repeatable("--column", "NAME=COLUMN", "Take an input from this column, or a distribution of columns");
        _where = Repeatable("--where", "COLUMN<=VALUE", "Keep only the sites that pass, as in \"population>=1000\"");
        _capacity = Text("--capacity", "OUT", "The output or column to accumulate; by default the net power or the heat");
        _price = Text("--price", "COST", "A price to compare with");
        _maxCost = Text("--max-cost", "COST", "List dearer sites, but leave them off the curve");
        _optimize = Switch("--optimize", "Find the best design at each site");
        _vary = Repeatable("--vary", "NAME=LOW:HIGH", "A design variable; it implies --optimize");
        _samples = Text("--samples", "N", "How many samples to draw at each site (default none)");
        _uncertain = Repeatable("--uncertain", "NAME=DISTRIBUTION", "An input that is uncertain at every site");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_sites, Name, "sites");
        flags.Pairs(_column, SupplySection.ColumnsSection);
        flags.Copy(_where, Name, "where");
        flags.Copy(_capacity, Name, "capacity");
        flags.Copy(_price, Name, "price");
        flags.Copy(_maxCost, Name, "max_cost");
        flags.Copy(_optimize, Name, "optimize");
        flags.Copy(_samples, Name, "samples");
        flags.ReplacePairs(_uncertain, UncertainText.SectionName);
        flags.ReplacePairs(_vary, "design", range => range.Split(':'));
        if (flags.Parsed.GetValue(_vary) is { Length: > 0 })
        {
            flags.Put(_vary.Name, Name, "optimize", "true");
        }
    }
}
