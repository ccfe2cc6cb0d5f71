using SkiaSharp;

namespace Vector.Core;

/// <summary>Draws a tree on a Skia canvas: the reference picture, and the source of every generated bitmap.</summary>
internal sealed class SkiaRenderRegion(SKCanvas canvas, RenderContext context) : RenderRegion(context)
{
    protected override bool TryFill(Area area, Paint paint)
    {
        using var brush = SkiaPaints.Create(paint, area.Path, Current);
        if (brush is null)
            return false;
        using var path = area.ToSkia();
        canvas.SetMatrix(Current.Transform.ToSkia());
        canvas.DrawPath(path, brush);
        return true;
    }

    protected override bool TryStroke(PathData path, Stroke stroke)
    {
        using var pen = stroke.Paint is FlatPaint or Gradient ? SkiaPaints.Create(stroke.Paint, path, Current) : null;
        if (pen is null)
            return false;
        stroke.ApplyTo(pen);
        using var line = path.ToSkia();
        canvas.SetMatrix(Current.Transform.ToSkia());
        canvas.DrawPath(line, pen);
        return true;
    }

    protected override void DrawClipped(Clip clip, Group content)
    {
        if (clip.Areas is not [var area])
        {
            TryMask(new(new Group([.. clip.Areas.Select(part => new Shape(part, Color.Black))]), MaskKind.Alpha), content);
            return;
        }
        using var restore = new SKAutoCanvasRestore(canvas);
        using var path = area.ToSkia();
        canvas.SetMatrix(Current.Transform.ToSkia());
        canvas.ClipPath(path, antialias: true);
        Draw(content);
    }

    protected override bool TryFilter(Filter filter, Group content)
    {
        var toDevice = Current.Transform.Then(Transform.Scale(Current.Options.BitmapScale));
        var plan = FilterPlan.For(filter, content.Bounds, Current.Transform.Inverse.Apply(Current.Visible), toDevice);
        using var renderer = new SkiaFilterRenderer(plan, Current);
        canvas.SetMatrix(plan.ToPixels.Inverse.Then(Current.Transform).ToSkia());
        renderer.Draw(content, canvas);
        return true;
    }

    protected override bool TryMask(Mask mask, Group content)
    {
        using var luminance = mask.Kind == MaskKind.Luminance ? SKColorFilter.CreateLumaColor() : null;
        using var keepInside = new SKPaint { BlendMode = SKBlendMode.DstIn, ColorFilter = luminance };
        using var masked = BeginLayer(content, null);
        Draw(content);
        using (BeginLayer(content, keepInside))
            Draw(mask.Content);
        return true;
    }

    protected override bool TryTint(ColorTransform tint, Group content)
    {
        using var filter = tint.IsFade && tint.Alpha.Multiply <= 1 ? null : ColorMatrixEffect.From(tint).ToSkia();
        using var paint =
            new SKPaint { ColorFilter = filter, ColorF = new(0, 0, 0, filter is null ? (float)tint.Alpha.Multiply : 1) };
        DrawLayer(content, paint);
        return true;
    }

    protected override bool TryBlend(BlendMode mode, Group content)
    {
        using var paint = new SKPaint { BlendMode = mode.ToSkia() };
        DrawLayer(content, paint);
        return true;
    }

    protected override void DrawIsolated(Group content)
    {
        if (content.BlendsWithBackdrop())
            DrawLayer(content, null);
        else
            Draw(content);
    }

    private void DrawLayer(Group content, SKPaint? paint)
    {
        using (BeginLayer(content, paint))
            Draw(content);
    }

    /// <summary>
    /// Starts a picture of the size of <paramref name="content"/>, which is laid down with <paramref name="paint"/> when
    /// disposed.
    /// </summary>
    private SKAutoCanvasRestore BeginLayer(Node content, SKPaint? paint)
    {
        var bounds = content.BoundsUnder(Current.Transform).Intersect(Current.Visible);
        var restore = new SKAutoCanvasRestore(canvas);
        canvas.ResetMatrix();
        canvas.ClipRect(bounds.IsEmpty ? default : bounds.Inflated(1).RoundedOut().ToSkia());
        canvas.SaveLayer(paint);
        return restore;
    }
}
