using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Applies the <c>filter</c> property: a list of references to filter elements, and of CSS functions.</summary>
internal static class Filters
{
    /// <summary>The artwork through the scope's filters, which may make something of nothing, or nothing of something.</summary>
    public static Node? Apply(Scope scope, Artwork content)
    {
        var value = scope.Style.Get(Properties.Filter);
        if (value.Is("none") || scope.IsInClip)
            return content.Node;
        if (Parse(value, scope, content.Box) is not { } filters)
        {
            scope.Warn(
                "invalid-value", $"is drawn without its filter, because \"{Excerpt.Of(value)}\" is not a valid one; correct it");
            return content.Node;
        }

        var node = content.Node ?? Group.Empty;
        foreach (var filter in filters)
        {
            var bounds = node.Bounds;
            if (filter.Steps.Count == 0 || filter.Ink(bounds).IsEmpty)
                return null;
            Spend(filter, bounds, scope, filters.Count);
            node = Effects.AsPlainGroup(node) with { Filter = filter };
        }
        return node;
    }

    /// <summary>Null if any item is invalid, which makes the whole list so.</summary>
    private static List<Filter>? Parse(ReadOnlySpan<char> text, Scope scope, Rect box)
    {
        List<Filter> filters = [];
        for (text = text.Trim(); !text.IsEmpty; text = text.TrimStart())
        {
            var filter = CssText.TakeUrl(ref text) is { } address
                ? Referenced(address, scope, box)
                : FilterFunctions.Take(ref text, scope);
            if (filter is null)
                return null;
            filters.Add(filter);
        }
        return filters;
    }

    /// <summary>As SVG has it, a filter that is missing or has no steps hides the element.</summary>
    private static Filter Referenced(string address, Scope scope, Rect box) =>
        (scope.FindDefinition(address, "filter") is { } definition
            ? scope.Converter.Reuse.Convert(definition, box, () => FilterReader.Read(definition, box))
            : null) ?? new Filter();

    private static void Spend(Filter filter, Rect bounds, Scope scope, int filtersInList)
    {
        var pixels = scope.ToStage.IsInvertible
            ? FilterPlan.For(filter, bounds, scope.ToStage.Inverse.Apply(scope.StageSize), scope.ToStage).Work
            : 0;
        scope.Converter.Budget.Spend(
            new(Elements: filter.Steps.Count, Levels: filtersInList, FilterPixels: pixels), scope.Element);
    }
}
