using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Applies the <c>clip-path</c> property.</summary>
internal static class ClipPaths
{
    /// <summary>The node within the scope's clip path, if it has one; null if that hides all of it.</summary>
    public static Node? Apply(Scope scope, Node node, Rect box)
    {
        var clips = ClipsOf(scope, box);
        if (clips is null)
            return node;
        return clips.Any(clip => clip.Areas.Count == 0)
            ? null
            : clips.Aggregate(node, (content, clip) => Effects.AsPlainGroup(content) with { Clip = clip });
    }

    /// <summary>The clips that must all let a point through; null if there is no valid clip path.</summary>
    private static Clip[]? ClipsOf(Scope scope, Rect box)
    {
        var value = scope.Style.Get(Properties.ClipPath).AsSpan();
        if (value.Is("none"))
            return null;
        if (CssText.TakeUrl(ref value) is not { } address)
            return BasicShapes.Parse(value, scope, box) is { } area ? [new(area)] : null;
        if (scope.FindDefinition(address, "clipPath") is not { } found)
            return null;

        var definition = found with { IsInClip = true };
        var units = Units.Choose(definition.Element["clipPathUnits"], boxByDefault: false, definition, box);
        var dependsOnBox = units.Box is not null || definition.Style.Declares(Properties.ClipPath);
        return scope.Converter.Reuse.Convert(definition, dependsOnBox ? box : null, () => Convert(definition, units, box));
    }

    private static Clip[] Convert(Scope definition, Units units, Rect box)
    {
        var toUser = units.ToUserSpace.Then(Transforms.Of(definition, definition.Viewport));
        var silhouette = definition.Converter.ConvertChildren(definition).Placed(toUser).Node ?? Group.Empty;
        return [.. new Silhouettes(definition).ClipsOf(silhouette, Transform.Identity), .. ClipsOf(definition, box) ?? []];
    }
}
