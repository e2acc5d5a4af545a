using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace Geotherm.Model.Tests;

public class BuiltInCatalogueTests
{
    public static TheoryData<string> Models() => [.. GeothermalModel.Names];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_built_in_model_passes_the_checks_of_a_users_own(string name)
    {
        var model = GeothermalModel.Find(name.ToUpperInvariant());

        Assert.Equal(name, model.Name);
        Assert.Empty(CatalogueCheck.Faults(model.Catalogue));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_declaration_has_the_slot_of_its_place(string name)
    {
        var catalogue = GeothermalModel.Find(name).Catalogue;

        Assert.All(catalogue.Parameters, (parameter, place) => Assert.Equal(place, parameter.Slot));
        Assert.All(catalogue.Outputs, (output, place) => Assert.Equal(place, output.Slot));
        Assert.All(catalogue.Findings, (finding, place) => Assert.Equal(place, finding.Slot));
        Assert.All(catalogue.Guards, (guard, place) => Assert.Equal(place, guard.Slot));
        Assert.All(catalogue.CostItems, (item, place) => Assert.Equal(place, item.Slot));
    }

    [Fact]
    public void Every_group_of_declarations_is_listed_by_one_model()
    {
        var listed = GeothermalModel.Names.SelectMany(name => Declared(GeothermalModel.Find(name).Catalogue)).ToList();
        var grouped = Groups(typeof(Catalogue).Assembly).SelectMany(group => Declared((Catalogue)group.GetValue(null)));

        Assert.Equal(listed.Count, grouped.Count());
        Assert.Empty(grouped.Except(listed, ReferenceEqualityComparer.Instance));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_order_does_not_hang_on_which_group_is_touched_first_or_on_which_thread(int seed)
    {
        var fresh = new AssemblyLoadContext(name: null).LoadFromAssemblyPath(typeof(Catalogue).Assembly.Location);
        var groups = Groups(fresh).ToArray();
        new Random(seed).Shuffle(groups);

        Parallel.ForEach(groups, group => RuntimeHelpers.RunClassConstructor(group.DeclaringType.TypeHandle));

        Assert.Equal(Slots(typeof(Catalogue).Assembly), Slots(fresh));
    }

    private static IEnumerable<FieldInfo> Groups(Assembly assembly) =>
        assembly.GetTypes().Select(type => type.GetField(nameof(Catalogue))).Where(field => field is { IsStatic: true });

    private static IEnumerable<object> Declared(Catalogue catalogue) =>
        [.. catalogue.Parameters, .. catalogue.Outputs, .. catalogue.Findings, .. catalogue.Guards, .. catalogue.CostItems];

    private static IEnumerable<string> Slots(Assembly assembly) =>
        from name in GeothermalModel.Names
        let model = assembly.GetType(typeof(GeothermalModel).FullName).GetMethod("Find").Invoke(null, [name])
        from list in new[] { "Parameters", "Outputs" }
        from each in (IEnumerable<object>)model.GetType().GetProperty(list).GetValue(model)
        select $"{each} {each.GetType().GetProperty("Slot", BindingFlags.NonPublic | BindingFlags.Instance).GetValue(each)}";
}
