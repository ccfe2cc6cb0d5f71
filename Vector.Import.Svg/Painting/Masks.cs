using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Applies the <c>mask</c> property.</summary>
internal static class Masks
{
    /// <summary>The node under the scope's mask, if it has one; null if that hides all of it.</summary>
    public static Node? Apply(Scope scope, Node node, Rect box)
    {
        if (scope.Style.Get(Properties.Mask) is not { Length: > 0 } address)
            return node;
        if (scope.FindDefinition(address, "mask") is not { } definition)
            return node;
        return scope.Converter.Reuse.Convert(definition, box, () => Convert(definition, box)) switch
        {
            null => node,
            { Content: Group { Children.Count: 0 } } => null,
            var mask => Effects.AsPlainGroup(node) with { Mask = mask },
        };
    }

    private static Mask Convert(Scope definition, Rect box)
    {
        var element = definition.Element;
        var region = Units.Choose(element["maskUnits"], boxByDefault: true, definition, box).EffectRegion(name => element[name]);
        var toUser = Units.Choose(element["maskContentUnits"], boxByDefault: false, definition, box).ToUserSpace;
        var content = region.IsEmpty
            ? null
            : definition.Converter.ConvertChildren(definition.Within(toUser)).Placed(toUser, region).Node;
        var kind = definition.Style.Get(Properties.MaskType) == "alpha" ? MaskKind.Alpha : MaskKind.Luminance;
        if (content is not null && kind == MaskKind.Luminance
            && definition.Style.Get(Properties.ColorInterpolation) == "linearRGB")
            content = new Group(content) { Filter = new(TransferEffect.ToLinearLight) };
        if (content is not null && !MasksItself(definition))
            content = Apply(definition, content, box);
        return new(content ?? Group.Empty, kind);
    }

    /// <summary>
    /// Whether a mask's own mask, or that one's and so on, leads back to it. The first such link is then ignored.
    /// </summary>
    private static bool MasksItself(Scope definition)
    {
        HashSet<SvgElement> seen = [];
        var mask = definition;
        while (mask is not null && seen.Add(mask.Element))
        {
            mask.Converter.Budget.Spend(new(Levels: seen.Count), mask.Element);
            mask = mask.Find(mask.Style.Get(Properties.Mask));
        }
        return mask?.Element == definition.Element;
    }
}
