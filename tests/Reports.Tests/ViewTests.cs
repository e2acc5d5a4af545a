using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Reports.Tests;

public class ViewTests
{
    public static TheoryData<string> Analyses => [.. AnalysisKind.Names];

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Every_analysis_has_a_view_that_takes_its_result(string name)
    {
        var result = AnalysisKind.Named(name).RequestType.BaseType.GetGenericArguments().Single();

        var view = View.TypeFor(result);

        Assert.True(result.IsSubclassOf(typeof(AnalysisResult)));
        Assert.True(view.IsSubclassOf(typeof(View)) && !view.IsAbstract);
        Assert.NotNull(view.GetConstructor([result]));
    }
}
