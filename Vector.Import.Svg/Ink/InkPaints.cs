using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads the paints of <c>v:fill</c>, <c>v:stroke</c> and <c>v:transparency</c>, which share their geometries.</summary>
internal sealed class InkPaints
{
    private readonly InkWords words;
    private readonly Rect box;
    private readonly bool isTransparency;

    private InkPaints(InkWords words, Rect box, bool isTransparency) =>
        (this.words, this.box, this.isTransparency) = (words, box, isTransparency);

    private enum Kind
    {
        Flat,
        Linear,
        Circular,
        Elliptical,
        Conical,
        Diamond,
        ThreeColor,
        FourColor,
        Bitmap,
        Clouds,
        Noise,
    }

    /// <summary>How the attributes are written, given what to call their values.</summary>
    public static string Form(string value) =>
        $"{InkWords.Choices<Kind>()} [url(FILE)] {value}... [stops PERCENT...] [at X,Y...] "
        + $"[{InkWords.Choices<Tiling>()}] [seed N]";

    /// <summary>The paint that stands in for <paramref name="standard"/>, unless that is set further in than ours.</summary>
    public static Paint? Replacing(Property<SvgPaint> standard, Scope scope, Rect box)
    {
        var ours = standard == Properties.Fill ? Properties.InkFill : Properties.InkStroke;
        if (scope.Style.Get(ours) is not { } ink)
            return null;
        for (var style = scope.Style; style is not null && !style.Declares(ours); style = style.Parent)
        {
            if (style.Declares(standard))
                return null;
        }
        return ink.Read(scope, words => new InkPaints(words, box, isTransparency: false).Read());
    }

    /// <summary>A paint that is as transparent as the words' percentages say.</summary>
    public static Paint? Transparency(InkWords words, Rect box) => new InkPaints(words, box, isTransparency: true).Read();

    private static Color Level(double transparency) => Color.Black.Faded(1 - transparency);

    private Paint? Read() => words.Choice<Kind>() switch
    {
        Kind.Flat => Colors(1, 1)[0],
        Kind.Linear => Ramp(GradientShape.Linear, TwoPoints(InBox(0, 0.5), InBox(1, 0.5))),
        Kind.Circular => Ramp(GradientShape.Radial, TwoPoints(box.Center, box.Center + new Point(box.LongerSide / 2, 0))),
        Kind.Conical => Ramp(GradientShape.Conical, TwoPoints(box.Center, InBox(1, 0.5))),
        Kind.Elliptical => Ramp(GradientShape.Radial, ThreePoints(box.Center, InBox(1, 0.5), InBox(0.5, 1))),
        Kind.Diamond => Ramp(GradientShape.Diamond, ThreePoints(box.Center, InBox(1, 0.5), InBox(0.5, 1))),
        Kind.ThreeColor => Corners(Colors(3, 3)),
        Kind.FourColor => Corners(Colors(4, 4)),
        Kind.Bitmap => Picture(),
        Kind.Clouds => Texture(isNoise: false, box.LongerSide),
        _ => Texture(isNoise: true, Bitmap.NoiseSide),
    };

    private Gradient Ramp(GradientShape shape, Transform placement)
    {
        var colors = Colors(2, int.MaxValue);
        var even = colors.Select((_, index) => (double)index / (colors.Count - 1)).ToList();
        var offsets = words.Option("stops", () => words.Numbers(() => words.Share()), even);
        if (offsets.Count != colors.Count || !offsets.SequenceEqual(offsets.Order()))
            throw new FormatException($"it needs {colors.Count} stops, in ascending order");
        return new(shape, placement, [.. offsets.Zip(colors, (offset, color) => new GradientStop(offset, color))])
        {
            Spread = Repetition(Tiling.Single) switch
            {
                Tiling.Tiled => Spread.Repeat,
                Tiling.Mirrored => Spread.Reflect,
                _ => Spread.Pad,
            },
        };
    }

    private CornerGradient Corners(List<Color> colors) =>
        new(Parallelogram(box), colors[0], colors[1], colors[2], colors is [_, _, _, var far] ? far : null);

    private BitmapPaint? Picture()
    {
        var address = words.Address();
        var (tones, placement, tiling) = (Tones(), Parallelogram(box), Repetition(Tiling.Tiled));
        return words.Scope.Session.Textures.Picture(address, tones, words.Scope) is { } bitmap
            ? Placed(bitmap, placement, tiling)
            : null;
    }

    private BitmapPaint Texture(bool isNoise, double usualSide)
    {
        var (tones, seed) = (Tones(), (int)words.Option("seed", () => words.Number(0, int.MaxValue), 0));
        var placement = Parallelogram(Rect.FromSize(box.Left, box.Top, usualSide, usualSide));
        var bitmap = words.Scope.Session.Textures.Fractal(isNoise, seed, placement, tones, words.Scope);
        return Placed(bitmap, placement, Repetition(Tiling.Tiled));
    }

    private static BitmapPaint Placed(Bitmap bitmap, Transform placement, Tiling tiling) =>
        new(bitmap, Transform.Onto(bitmap.Bounds).Inverse.Then(placement)) { Tiling = tiling };

    /// <summary>
    /// What black and white become, if anything. A transparency is by default opaque where its bitmap is black.
    /// </summary>
    private (Color Dark, Color Light)? Tones() => Colors(0, 2) switch
    {
        [var dark, var light] => (dark, light),
        [] => isTransparency ? (Level(0), Level(1)) : null,
        _ => throw new FormatException("it needs a value for black and one for white, or neither"),
    };

    private List<Color> Colors(int fewest, int most)
    {
        var colors = isTransparency ? words.Numbers(() => words.Share()).ConvertAll(Level) : words.Colors();
        var needed = fewest == most ? $"{fewest}" : colors.Count < fewest ? $"at least {fewest}" : $"at most {most}";
        var noun = isTransparency ? "percentages" : "colours";
        return colors.Count >= fewest && colors.Count <= most
            ? colors
            : throw new FormatException($"it needs {needed} {noun}, and has {colors.Count}");
    }

    private Tiling Repetition(Tiling usual) =>
        Enum.GetValues<Tiling>().FirstOrDefault(tiling => words.Flag(tiling.Keyword()), usual);

    private Point Position() => words.Position(box);

    private Point InBox(double x, double y) => Transform.Onto(box).Apply(new Point(x, y));

    private Transform Parallelogram(Rect usual) =>
        ThreePoints(usual.TopLeft, new(usual.Right, usual.Top), new(usual.Left, usual.Bottom));

    private Transform TwoPoints(Point start, Point end)
    {
        (start, end) = words.Option("at", () => (Position(), Position()), (start, end));
        return Placement(start, end, start + (end - start).Perpendicular);
    }

    private Transform ThreePoints(Point origin, Point xEnd, Point yEnd)
    {
        (origin, xEnd, yEnd) = words.Option("at", () => (Position(), Position(), Position()), (origin, xEnd, yEnd));
        return Placement(origin, xEnd, yEnd);
    }

    private static Transform Placement(Point origin, Point xEnd, Point yEnd) =>
        Transform.FromPoints(origin, xEnd, yEnd) is { IsInvertible: true } placement
            ? placement
            : throw new FormatException("its points must lie apart, and not on one line");
}
