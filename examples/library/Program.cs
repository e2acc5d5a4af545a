using Geotherm.Reports;
using Geotherm.Studies;

// A made-up site. Give StudyBuilder a path to start from a GEOPHIRES file or a study.
var study = new StudyBuilder()
    .Set("gradient", "55 degC/km").Set("depth", 3)
    .With("design", "depth", "2 km", "5 km").With("design", "flow", "30", "70")
    .With("optimize", "subject_to", "heat_mined <= 100 %")
    .Build();

var optimum = study.Optimize();
Console.WriteLine(optimum.Best is { } best
    ? $"{best.Outputs["lcoe"]:F2} cents/kWh at {optimum.Design["depth"]:F2} km and {optimum.Design["flow"]:F0} kg/s"
    : optimum.Reason);
Console.WriteLine(string.Join('\n', optimum.Warnings));
Console.WriteLine(ResultWriter.WriteFolder("results/library", optimum, study.Tornado()));
