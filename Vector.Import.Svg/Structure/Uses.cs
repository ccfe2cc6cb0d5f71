using System.Runtime.CompilerServices;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Converts <c>use</c> elements.</summary>
internal static class Uses
{
    public static Artwork Convert(Scope use)
    {
        var address = use.Element.Href ?? "";
        if (use.Find(address) is not { } found)
        {
            use.WarnOfBrokenReference(address, "element");
            return Artwork.None;
        }
        if (IsWithin(use.Element, found.Element))
        {
            use.Warn("circular-reference", "is not drawn, because it refers to an element that holds it; remove it");
            return Artwork.None;
        }

        var context = new ContextElement(use, Rect.Nothing);
        var target = (use with { Document = found.Document, Context = context }).Enter(found.Element);
        var artwork = ConvertTarget(target, use);

        // A gradient that the content borrows is laid over the content's own box, which is only now known.
        if (context.LacksBox)
            artwork = ConvertTarget(target with { Context = new(use, artwork.Box) }, use);
        return ButtonLayers.AsCopy(artwork, use).Placed(Transform.Identity);
    }

    private static Artwork ConvertTarget(Scope target, Scope use)
    {
        var converter = use.Converter;

        // What asks to inherit a property such as opacity gets it from this use alone.
        var source = Array.Exists(target.Element.Declarations, declared => declared.Value is CssWideKeyword.Inherit)
            ? use.Element
            : null;
        if (target.Element.Name is not ("symbol" or "svg") || use.IsInClip)
            return Shared(target, source, () => converter.Convert(target));

        var (width, height) = (use.Measure("width", Axis.X), use.Measure("height", Axis.Y));
        return target.Element.Name == "symbol" || Conditions.IsDisplayed(target)
            ? Shared(target, (source, width, height), () => converter.Convert(target, AtSize))
            : Artwork.None;

        Artwork AtSize(Scope inside) => Viewports.Convert(inside, width, height);
    }

    private static Artwork Shared(Scope target, object? variant, Func<Artwork> convert) =>
        target.Converter.Reuse.Convert(target, variant, () => new StrongBox<Artwork>(convert()))?.Value ?? Artwork.None;

    private static bool IsWithin(SvgElement? element, SvgElement ancestor)
    {
        while (element is not null && element != ancestor)
            element = element.Parent;
        return element is not null;
    }
}
