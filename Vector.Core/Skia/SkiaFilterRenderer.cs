using SkiaSharp;

namespace Vector.Core;

/// <summary>
/// Works out a filter one step at a time. Given the whole graph, Skia could not be cancelled, and would take exponential
/// time where steps share their inputs.
/// </summary>
internal sealed class SkiaFilterRenderer(FilterPlan plan, RenderContext context) : IDisposable
{
    private readonly List<IDisposable> owned = [];
    private readonly List<Picture?> results = [];
    private Picture? source;

    /// <summary>Draws <paramref name="content"/> through the filter. The canvas is in the space of the plan's grid.</summary>
    public void Draw(Node content, SKCanvas canvas)
    {
        source = Capture(plan.SourceBox, content, plan.ToPixels);
        foreach (var (step, box) in plan.Filter.Steps.Zip(plan.StepBoxes))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            results.Add(
                step.Effect is PictureEffect picture ? Capture(box, picture.Content, Transform.Identity) : Run(step, box));
        }
        if (results[^1] is not { } result)
            return;
        using var paint = new SKPaint { IsAntialias = true, ColorFilter = Conversion(result, toLinear: false) };
        canvas.DrawImage(result.Image, result.Box.ToSkia(), new SKSamplingOptions(SKFilterMode.Linear), paint);
    }

    public void Dispose() => owned.ForEach(item => item.Dispose());

    private Picture? Capture(Rect box, Node node, Transform toGrid) => Paint(box, isLinear: false, canvas =>
    {
        var toPixels = toGrid.Then(Transform.Translate(-box.TopLeft));
        new SkiaRenderRegion(canvas, context.InBitmap(toPixels, box.Width, box.Height)).Draw(node);
    });

    private Picture? Run(FilterStep step, Rect box) => Paint(box, step.IsLinear, canvas =>
    {
        SKImageFilter[] inputs = [.. step.Inputs.Select(input => Read(input, step.IsLinear))];
        var bounds = FilterPlan.WholePixels(plan.Filter.BoundsOf(step).Intersect(step.Effect.Reads(box).Union(box)));
        using var effect = SkiaEffects.Create(step, inputs, bounds);
        if (effect is null)
            return;
        using var paint = new SKPaint { ImageFilter = effect, BlendMode = SKBlendMode.Src };
        canvas.Translate((-box.TopLeft).ToSkia());
        canvas.SaveLayer(paint);
        canvas.Restore();
    });

    private SKImageFilter Read(FilterInput input, bool asLinear)
    {
        if ((input.IsSource ? source : results[input.Step]) is not { } picture)
            return Own(SKImageFilter.CreateEmpty());
        var pixels = Own(
            SKImageFilter.CreateImage(picture.Image, picture.Image.Info.Rect, picture.Box.ToSkia(), default(SKSamplingOptions)));
        var change = input == FilterInput.SourceAlpha
            ? Own(SKColorFilter.CreateBlendMode(SKColors.Black, SKBlendMode.SrcIn))
            : Conversion(picture, asLinear);
        return change is null ? pixels : Own(SKImageFilter.CreateColorFilter(change, pixels));
    }

    /// <summary>Skia keeps one of each of these filters for good, so they are not disposed.</summary>
    private static SKColorFilter? Conversion(Picture picture, bool toLinear) => picture.IsLinear == toLinear ? null
        : toLinear ? SKColorFilter.CreateSrgbToLinearGamma()
        : SKColorFilter.CreateLinearToSrgbGamma();

    private Picture? Paint(Rect box, bool isLinear, Action<SKCanvas> draw)
    {
        if (box.IsEmpty)
            return null;
        using var surface = SKSurface.Create(new SKImageInfo((int)box.Width, (int)box.Height));
        draw(surface.Canvas);
        return new(Own(surface.Snapshot()), box, isLinear);
    }

    private T Own<T>(T item)
        where T : IDisposable
    {
        owned.Add(item);
        return item;
    }

    /// <summary>The pixels of one part of the grid; the rest is transparent.</summary>
    private sealed record Picture(SKImage Image, Rect Box, bool IsLinear);
}
