using Vector.Core;
using static Vector.Tests.Ink.Swatch;

namespace Vector.Tests.Ink;

/// <summary>All of Xara's ink, for each output format to show.</summary>
internal static class Galleries
{
    private static readonly PathData Hook = new PathBuilder()
        .AddLines(new(-30, -30), new(30, -30), new(30, -6), new(0, 0)).CubicTo(new(30, 10), new(20, 30), new(-30, 30)).Close()
        .Add(PathData.Circle(new(-14, -12), 6)).Build();

    private static readonly Shape Piece = new(Hook)
    {
        Fill = Gradient.Linear(new(-30, 0), new(30, 0), Ramp(new(240, 90, 60), new(60, 140, 240))),
        FillRule = FillRule.EvenOdd,
    };

    /// <summary>Each fill under each transparency.</summary>
    public static Gallery Fills => new(56, [..
        from alpha in Paints(Color.Black, Color.Transparent, Color.Black.Faded(0.6), turn: 30)
        from fill in Paints(new(250, 200, 40), new(30, 60, 200), new(220, 30, 90), turn: 0)
        let tile = new Shape(PathData.RoundedRectangle(new(-26, -26, 26, 26), 10)) { Fill = fill.Paint }
        select ($"{fill.Name} fill under {alpha.Name}", (Node)new Transparency(tile, alpha.Paint))]);

    public static Gallery Effects => new(96, [.. Bevels(), .. Shadows(), .. Strokes()]);

    private static (string Name, Paint Paint)[] Paints(Color first, Color second, Color third, double turn)
    {
        var (ramp, center, right, below) = (Ramp(first, second), default(Point), new Point(24, 0), new Point(6, 16));
        var square = Transform.FromPoints(new(-24, -24), new(24, -24), new(-24, 24));
        var quilt = Bitmap.Create(24, 24, (x, y) => x + y < 16 ? first : x > y ? second : third);
        var placed = new BitmapPaint(quilt, new(-16, -12), new(12, -12), new(-16, 16));
        (string Name, Paint Paint)[] paints =
        [
            ("flat", third),
            ("linear", Gradient.Linear(-right, right, ramp)),
            ("circular", Gradient.Circular(center, 24, ramp)),
            ("elliptical", Gradient.Elliptical(center, right, below, ramp)),
            ("conical", Gradient.Conical(center, right, ramp)),
            ("diamond", Gradient.Diamond(center, right, below, ramp)),
            ("three-colour", new CornerGradient(square, first, second, third)),
            ("four-colour", new CornerGradient(square, first, second, third, first)),
            ("single", placed),
            ("tiled", placed with { Tiling = Tiling.Tiled }),
            ("mirrored", placed with { Tiling = Tiling.Mirrored }),
            ("contone", placed with { Bitmap = quilt.Contone(second, first), Tiling = Tiling.Tiled }),
            ("clouds",
                new BitmapPaint(Bitmap.Clouds(1, 32).Contone(first, second), Transform.Scale(2)) { Tiling = Tiling.Tiled }),
            ("noise", new BitmapPaint(Bitmap.Noise(1).Contone(first, second), Transform.Scale(2)) { Tiling = Tiling.Tiled }),
        ];
        return [.. paints.Select(each => (each.Name, each.Paint.Transformed(Transform.Rotate(turn))))];
    }

    private static IEnumerable<(string, Node)> Bevels() =>
        from isOuter in new[] { false, true }
        from profile in Enum.GetValues<BevelProfile>()
        let bevel = new Bevel(Piece, 9) { Profile = profile, IsOuter = isOuter, Join = (LineJoin)((int)profile % 3) }
        select ($"{profile} bevel, outer: {isOuter}", (Node)bevel);

    private static (string, Node)[] Shadows() =>
    [
        ("wall", Shadow.Wall(Piece, new(6, 8)) with { Darkness = 0.8 }),
        ("crisp wall", Shadow.Wall(Piece, new(-6, 4)) with { Penumbra = 0, Color = Green }),
        ("turned wall", new Group(Shadow.Wall(Piece, new(8, 0))) { Transform = Transform.Rotate(70).Then(Transform.Scale(0.8)) }),
        ("floor", Shadow.Floor(Piece, 40, 0.5) with { Penumbra = 6, Darkness = 0.8 }),
        ("glow", Shadow.Glow(Piece, 5) with { Color = Green }),
        ("shadow of a bevel", Shadow.Wall(new Bevel(Piece, 5) { IsOuter = true, Fill = Gray }, new(4, 4))),
        ("feather", new Feather(Piece, 10)),
        ("flat feather", new Feather(Piece with { Fill = Red }, 10)),
        ("tint", new Group(Piece) { ColorTransform = new(new(-1, 255), new(0.5), new(2, -60), new(0.8)) }),
    ];

    private static IEnumerable<(string, Node)> Strokes()
    {
        var wave = new PathBuilder().MoveTo(new(-36, 24))
            .CubicTo(new(-20, -90), new(10, 60), new(36, -30)).LineTo(new(36, 30)).Build();
        (string Name, StrokeShape Shape)[] shapes =
        [
            ("taper", StrokeShape.Taper), ("ellipse", StrokeShape.Ellipse), ("widths", StrokeShape.FromWidths(0.2, 1, 0.3, 1.2)),
        ];
        return shapes.Select(each =>
            (each.Name, (Node)new Shape(wave) { Stroke = new(Red.Faded(0.7), 12) { Shape = each.Shape, Cap = LineCap.Round } }));
    }
}
