namespace Vector.Tests;

/// <summary>Keeps the examples of the docs true.</summary>
internal static class Manual
{
    /// <summary>Asserts that each C# example of a page stands in a file of tests, line for line.</summary>
    public static void AssertExamplesAreIn(string testFile, string page)
    {
        var source = Unindented(File.ReadAllText(Repository.PathOf($"Vector.Tests/{testFile}")));
        var examples = File.ReadAllText(Repository.PathOf($"docs/{page}")).Split("```csharp")[1..];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Unindented(example.Split("```")[0]), source));
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim())).Trim();
}
