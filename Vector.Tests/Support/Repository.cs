namespace Vector.Tests;

/// <summary>The checkout that the tests were built from, for its samples and docs.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Vector.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The tests run outside the checkout."));
}
