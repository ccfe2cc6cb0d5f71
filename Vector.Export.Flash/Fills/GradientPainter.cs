namespace Vector.Export.Flash;

/// <summary>
/// Fills areas with linear and radial gradients: with one style where that is faithful, and otherwise as bands side by side,
/// which gives crisp hard stops, any number of stops, and spread and a focus in every version.
/// </summary>
internal sealed class GradientPainter(FlashRenderRegion region)
{
    /// <summary>A spread that would take more stops than this to write out is declined.</summary>
    private const int MostUnrolledStops = 4096;

    public bool TryFill(Area area, Gradient gradient)
    {
        var box = area.Path.BoundsUnder(region.Current.Transform).Intersect(region.Current.Visible);
        if (box.IsEmpty)
            return true;
        switch (Bands(gradient, box))
        {
            case null:
                return false;
            case [var only]:
                region.AddFill(area, only.Fill, isExact: only.Fill is GradientFill { Spread: not Spread.Pad });
                return true;
            case var bands:
                region.Clips.Clip(new(area), () => bands.ForEach(band =>
                    region.AddFill(band.Area.Transformed(region.Current.Transform.Inverse), band.Fill, isExact: true)));
                return true;
        }
    }

    /// <summary>
    /// The one style that paints <paramref name="gradient"/> faithfully within <paramref name="box"/>, if there is one.
    /// </summary>
    public FlashFill? StyleFor(Gradient gradient, Rect box) => Bands(gradient, box) is [var only] ? only.Fill : null;

    private static FlashFill StyleOf(List<GradientStop> ramp, GradientGeometry geometry, Rect box) =>
        ramp.TrueForAll(stop => stop.Color == ramp[0].Color)
            ? new SolidFill(ramp[0].Color)
            : geometry.Fill(geometry.IsLinear ? ramp[0].Offset : 0, ramp[^1].Offset, ramp, box);

    private List<Band>? Bands(Gradient gradient, Rect box)
    {
        if (gradient.Stops.Count == 0)
            return [new(new SolidFill(Color.Transparent))];
        if (!gradient.Transform.Then(region.Current.Transform).IsInvertible)
            return [new(new SolidFill(gradient.Stops[^1].Color))];
        if (gradient.Shape is not (GradientShape.Linear or GradientShape.Radial) || gradient.IsCone || gradient.FocusRadius >= 1)
            return null;

        var geometry = GradientGeometry.Of(gradient, region.Current.Transform);
        var bands = NativeSpread(gradient, geometry, box) is { } repeating ? [new(repeating)] : Padded(gradient, geometry, box);
        return bands?.TrueForAll(FitsMatrix) == true ? bands : null;
    }

    private bool FitsMatrix(Band band) => band.Fill is not GradientFill fill || fill.MatrixFor(region.FinestUnit).FitsMatrix();

    private GradientFill? NativeSpread(Gradient gradient, GradientGeometry geometry, Rect box)
    {
        var (from, to) = geometry.Range(box);
        var isWithinRamp = from >= 0 && to <= 1;
        if (gradient.Spread == Spread.Pad || isWithinRamp || gradient.FocusRadius != 0 || !region.Target.HasFlash8Graphics)
            return null;
        var ramp = Ramps.Unroll(gradient with { Spread = Spread.Pad }, 0, 1);
        return Ramps.Fits(ramp, geometry, region.Target)
            ? geometry.Fill(0, 1, ramp, box) with { Spread = gradient.Spread }
            : null;
    }

    private List<Band>? Padded(Gradient gradient, GradientGeometry geometry, Rect box)
    {
        var (first, last) = geometry.Range(box);
        var turns = gradient.Spread == Spread.Pad ? 0 : (Math.Abs(first) + Math.Abs(last)) / (1 - gradient.FocusRadius);
        if (!(last > first) || turns * gradient.Stops.Count > MostUnrolledStops)
            return null;

        var stops = Ramps.Unroll(gradient, first, last);
        var hasFocusToLower = geometry.Focus != 0 && !region.Target.HasFlash8Graphics;
        if (!hasFocusToLower && AsOneRamp(stops, geometry) is { } whole)
            return [new(StyleOf(whole, geometry, box))];

        var ramps = hasFocusToLower ? Ramps.Rings(stops, geometry, region.Target) : Ramps.Divide(stops, geometry, region.Target);
        var margin = region.Target.FinestPixel / geometry.Length + (last - first) / 16;

        // Opaque rings are whole discs, the smallest on top, which halves their edges.
        var stacksDiscs = !geometry.IsLinear && gradient.IsOpaque;
        return [.. ramps.Where(ramp => ramp[^1].Offset > ramp[0].Offset).Reverse().Select(BandOf)];

        Band BandOf(List<GradientStop> ramp)
        {
            var (from, to) = (ramp[0].Offset, ramp[^1].Offset);
            return new(
                StyleOf(ramp, hasFocusToLower ? geometry.CenteredAt((from + to) / 2) : geometry, box),
                geometry.Band(from > first && !stacksDiscs ? from : first - margin, to < last ? to : last + margin, box));
        }
    }

    private List<GradientStop>? AsOneRamp(List<GradientStop> stops, GradientGeometry geometry)
    {
        var trimmed = Ramps.Trim(stops);
        if (trimmed.Count == 1 || (trimmed[^1].Offset > trimmed[0].Offset && Ramps.Fits(trimmed, geometry, region.Target)))
            return trimmed;
        return Ramps.Fits(stops, geometry, region.Target) ? stops : null;
    }

    /// <summary>A style, and the part of the display list that it paints if it is one of several.</summary>
    private readonly record struct Band(FlashFill Fill, Area Area = default);
}
