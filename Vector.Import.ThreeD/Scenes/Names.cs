namespace Vector.Import.ThreeD;

/// <summary>Finds the things in a model by the names that users type.</summary>
internal static class Names
{
    /// <summary>The item with exactly that name, or else with that name in another case.</summary>
    public static T? Find<T>(IEnumerable<T> items, string name, Func<T, string?> nameOf)
        where T : class =>
        items.FirstOrDefault(item => nameOf(item) == name)
        ?? items.FirstOrDefault(item => name.Equals(nameOf(item), StringComparison.OrdinalIgnoreCase));

    /// <summary>The end of a message about a name that was not found.</summary>
    public static string Offer(IEnumerable<string?> names) =>
        string.Join(", ", names.OfType<string>().Distinct()) is { Length: > 0 } list
            ? $"the names are: {list}"
            : "the model has none";
}
