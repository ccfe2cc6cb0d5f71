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
        return artwork.Placed(Transform.Identity);
    }

    private static Artwork ConvertTarget(Scope target, Scope use)
    {
        var converter = use.Converter;
        if (target.Element.Name is not ("symbol" or "svg") || use.IsInClip)
            return Shared(target, null, () => converter.Convert(target));

        var (width, height) = (use.Measure("width", Axis.X), use.Measure("height", Axis.Y));
        return target.Element.Name == "symbol" || Conditions.IsDisplayed(target)
            ? Shared(target, (width, height), () => converter.Convert(target, inside => Viewports.Convert(inside, width, height)))
            : Artwork.None;
    }

    private static Artwork Shared(Scope target, object? size, Func<Artwork> convert) =>
        target.Converter.Reuse.Convert(target, size, () => new StrongBox<Artwork>(convert()))?.Value ?? Artwork.None;

    private static bool IsWithin(SvgElement? element, SvgElement ancestor)
    {
        while (element is not null && element != ancestor)
            element = element.Parent;
        return element is not null;
    }
}
