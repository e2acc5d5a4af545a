using Geotherm.Reports;
using Geotherm.Studies;

// A made-up site. Give StudyBuilder a path to start from a GEOPHIRES file or a study.
var study = new StudyBuilder().Set("gradient", "55 degC/km").Set("depth", 3).Build();
var (depth, flow) = (study.Input("depth"), study.Input("flow"));

var optimum = study.Run(new OptimizationRequest
{
    Variables = [DesignVariable.Between(depth, 2, 5), DesignVariable.Between(flow, 30, 70)],
    Constraints = [Constraint.AtMost(study.Output("heat_mined"), 100)],
});
Console.WriteLine(optimum.Best is { } best
    ? $"{best.Outputs["lcoe"]:F2} cents/kWh at {optimum.Design["depth"]:F2} km and {optimum.Design["flow"]:F0} kg/s"
    : optimum.Reason);
Console.WriteLine(string.Join('\n', optimum.Warnings));
Console.WriteLine(ResultWriter.WriteFolder("results/library", optimum, study.Tornado()));

// The same case as a function, for a loop of your own.
var lcoe = study.Output("lcoe");
var function = new ObjectiveFunction(study.Case, [depth, flow], [lcoe]);
for (double km = 1; km <= 4; km++)
{
    function.Evaluate(km, 50);
    Console.WriteLine($"{km} km: {function.Reason ?? $"{function[lcoe]:F2} cents/kWh"}");
}
