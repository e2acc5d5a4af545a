using Geotherm.Model;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli;

/// <summary>
/// A short command spends its time loading types and preparing their code. A second core does that for the usual model
/// while the first reads the arguments and the file. Nothing that it computes is kept.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Rehearse) { IsBackground = true }.UnsafeStart();
        }
    }

    private static void Rehearse()
    {
        var model = GeothermalModel.Find("geophires")!;
        model.CreateEvaluator(new InputSet(model)).Evaluate();
        View.Of(new StudyBuilder().Build().Simulate()).PrintJson(TextWriter.Null);
    }
}
