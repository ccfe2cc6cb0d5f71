namespace Vector.Export.Flash;

/// <summary>Puts simple filters on objects. The region lowers any other filter to these before it resorts to a bitmap.</summary>
internal sealed class FilterPainter(FlashRenderRegion region)
{
    /// <summary>A player silently drops the filters of an object whose picture is larger than this.</summary>
    private const double LongestSide = 4095, LongestSideBeforeVersion10 = 2879;

    /// <summary>A list could hold 255, but each filter widens the picture that all of them work on.</summary>
    private const int LongestChain = 8;

    public bool TryFilter(Filter filter, Group content)
    {
        // A hit area is tested by its geometry alone.
        if (region.KeepsClearInk)
        {
            region.Draw(content);
            return true;
        }
        if (!region.Target.HasFlash8Graphics || filter.OnlyEffect is not { } effect || IsBetterAsNewColors(effect, content))
            return false;
        var beneath = region.Current.Beneath(filter);
        if (NativeFilter.For(effect, beneath.Transform, region.Target) is not { } native
            || !Fits(content.BoundsUnder(beneath.Transform).Intersect(beneath.Visible).Inflated(native.Margin)))
        {
            return false;
        }

        if (Draw(content, beneath) is { } artwork)
        {
            var bounds = beneath.Transform.Apply(filter.Ink(beneath.Transform.Inverse.Apply(artwork.Bounds)));
            SwfList<SwfFilter> chain = [.. artwork.Filters, native.Filter];
            region.Add(artwork with { Filters = chain, Bounds = bounds, IsCached = false, IsOneCoat = true });
            region.Scope.IsRigid |= effect is not ColorMatrixEffect;
        }
        return true;
    }

    /// <summary>Plain colours look right in every renderer, and cost the player nothing.</summary>
    private bool IsBetterAsNewColors(FilterEffect effect, Group content) =>
        effect is ColorMatrixEffect matrix
            && Recoloring.Exactly(content, color => matrix.Apply(color, inLinearLight: false), region.Current) is not null;

    private bool Fits(Rect picture) =>
        !(picture.LongerSide > (region.Target.Version >= 10 ? LongestSide : LongestSideBeforeVersion10));

    /// <summary>
    /// The content as an object that a filter can be added to. A player tints an object only after filtering it.
    /// </summary>
    private Placement? Draw(Group content, RenderContext beneath)
    {
        using var attributes = region.Push(beneath);
        var list = region.Capture(() => region.Draw(content));
        var artwork = list.PlaceAsOne();
        return artwork is null or { Tint.IsIdentity: true, Filters.Count: < LongestChain } ? artwork : list.Sprite([artwork]);
    }
}
