namespace Vector.Core;

/// <summary>Makes bitmaps of subtrees: the last resort for ink that a format cannot express.</summary>
internal static class Rasterizer
{
    /// <summary>Every player's textures can be this large.</summary>
    private const double LongestSide = 4096;

    private const double MostPixels = 8_000_000;

    /// <summary>The mean of this many pixels across and down is near enough to that of all.</summary>
    private const int SampleSide = 32;

    /// <summary>
    /// A node that shows the visible part of <paramref name="node"/> as one bitmap, in line with the stage's pixels.
    /// </summary>
    public static Node Flatten(Node node, RenderContext context) => Flatten(node, context, draw => draw(node));

    /// <summary>The same for a bitmap that <paramref name="compose"/> makes, given a way to draw any node at that size.</summary>
    public static Node Flatten(Node node, RenderContext context, Func<Func<Node, Bitmap>, Bitmap> compose)
    {
        if (node is Group { Filter.CountsPixels: true })
            context = context with { Options = context.Options with { BitmapScale = Math.Min(1, context.Options.BitmapScale) } };
        var captured = Capture(node.BoundsUnder(context.Transform), context, (toPixels, width, height) =>
            compose(part => Render(part, toPixels, width, height, context)));
        return captured?.Cropped()?.Thinned() is { } paint
            ? new Shape(PathData.Rectangle(paint.Bitmap.Bounds).Transformed(paint.Transform)) { Fill = paint }
                .WithLinksOf(node, context)
            : Group.Empty;
    }

    /// <summary>The mean colour of <paramref name="node"/> within <paramref name="box"/>.</summary>
    public static Color MeanColor(Node node, Rect box, RenderContext context) => box.IsEmpty
        ? Color.Transparent
        : Render(node, Transform.Onto(box).Inverse.Then(Transform.Scale(SampleSide)), SampleSide, SampleSide, context)
            .MeanColor();

    public static Color MeanColor(Paint paint, Rect box, RenderContext context) =>
        MeanColor(new Shape(PathData.Rectangle(box)) { Fill = paint }, box, context);

    /// <summary>The area with its vector outline, filled with a bitmap of <paramref name="paint"/>.</summary>
    public static Node FillWithBitmap(
        Area area, Paint paint, RenderContext context, string reason = "the format has no such fill")
    {
        var bounds = area.Path.BoundsUnder(context.Transform);
        var margin = 2 + 2 / context.Options.BitmapScale;
        var sheet = PathData.Rectangle(bounds.Intersect(context.Visible).Inflated(margin)).Transformed(context.Transform.Inverse);
        if (Capture(new Shape(sheet) { Fill = paint }, bounds, context) is not { } captured)
            return Group.Empty;
        if (!context.AllowsBitmaps)
        {
            context.WarnOfApproximation(reason, "its fill's mean colour");
            return new Shape(area, captured.Bitmap.MeanColor());
        }
        context.WarnOfBitmap(reason);
        return new Shape(area, captured.Thinned());
    }

    /// <summary>Draws <paramref name="node"/> into a new bitmap, to whose pixels <paramref name="toPixels"/> maps it.</summary>
    public static Bitmap Render(Node node, Transform toPixels, int width, int height, RenderContext context)
    {
        var inBitmap = context.InBitmap(toPixels, width, height);
        return Bitmap.Draw(width, height, canvas => new SkiaRenderRegion(canvas, inBitmap).Draw(node));
    }

    /// <summary>The factor, at most 1, that brings a bitmap of the given size within the caps.</summary>
    public static double ShrinkToFit(double width, double height) =>
        Math.Min(1, Math.Min(LongestSide / Math.Max(width, height), Math.Sqrt(MostPixels / (width * height))));

    /// <summary>
    /// A paint that covers the visible part of <paramref name="stageBounds"/> with the bitmap that <paramref name="draw"/> makes,
    /// given the transform to its pixels, its width and its height.
    /// </summary>
    public static BitmapPaint? Capture(Rect stageBounds, RenderContext context, Func<Transform, int, int, Bitmap> draw)
    {
        var box = stageBounds.Intersect(context.Visible);
        if (box.IsEmpty)
            return null;
        box = box.RoundedOut();
        var scale = context.Options.BitmapScale;
        scale *= ShrinkToFit(box.Width * scale, box.Height * scale);
        var pixels = new Rect(0, 0, box.Width * scale, box.Height * scale).RoundedOut();
        var toPixels = context.Transform.Then(Transform.Translate(-box.TopLeft)).Then(Transform.Scale(scale));
        return new(draw(toPixels, (int)pixels.Width, (int)pixels.Height), toPixels.Inverse);
    }

    /// <summary>
    /// A paint that looks like <paramref name="node"/> within the visible part of <paramref name="stageBounds"/>.
    /// </summary>
    private static BitmapPaint? Capture(Node node, Rect stageBounds, RenderContext context) =>
        Capture(stageBounds, context, (toPixels, width, height) => Render(node, toPixels, width, height, context));
}
