// Regenerates the fitted coefficients in src/Model: dotnet run --project tools/Fits -c Release -- [NAME | all]

using Geotherm.Fits;

// Each fit takes the repository's root folder and rewrites its generated source file.
var fits = new Dictionary<string, Action<string>>
{
    ["water"] = WaterFits.Regenerate,
};

string choice = args.Length == 0 ? "all" : args[0];
if (args.Length > 1 || (choice != "all" && !fits.ContainsKey(choice)))
{
    Console.Error.WriteLine($"Unknown fit '{string.Join(' ', args)}'. Choose from {string.Join(", ", fits.Keys.Append("all"))}.");
    return 2;
}

var root = new DirectoryInfo(AppContext.BaseDirectory);
while (root is not null && !File.Exists(Path.Combine(root.FullName, "Optimize.sln")))
{
    root = root.Parent;
}

if (root is null)
{
    Console.Error.WriteLine("Optimize.sln is in no folder above this program. Build and run it inside the repository.");
    return 2;
}

foreach (var (name, regenerate) in fits)
{
    if (choice == "all" || choice == name)
    {
        regenerate(root.FullName);
    }
}

return 0;
