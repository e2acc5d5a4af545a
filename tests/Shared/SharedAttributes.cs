namespace Geotherm.Testing;

/// <summary>A test that reads other people's files, and is skipped where they are absent.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public const string Reason = "Needs ../shared, which holds files that may not be redistributed.";

    public SharedFactAttribute() => Skip = Repository.HasShared ? null : Reason;
}

/// <inheritdoc cref="SharedFactAttribute"/>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.HasShared ? null : SharedFactAttribute.Reason;
}
