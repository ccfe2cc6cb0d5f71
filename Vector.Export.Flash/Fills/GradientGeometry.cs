namespace Vector.Export.Flash;

/// <summary>
/// Where a gradient's ramp lies on the display list. A position is 0 at the start of a linear ramp or at the point from which
/// a radial one's circles grow, and 1 at the ramp's end.
/// </summary>
/// <param name="Shape">Linear or radial.</param>
/// <param name="Transform">Maps the unit space, turned to have the focus on its x axis, to the display list.</param>
/// <param name="Focus">The x of the point from which the circles grow.</param>
internal sealed record GradientGeometry(GradientShape Shape, Transform Transform, double Focus)
{
    /// <summary>Ruffle keeps the focus this far inside the circle.</summary>
    private const double FarthestFocus = 0.98;

    private const double NegligibleFocus = 1.0 / 256;

    public bool IsLinear => Shape == GradientShape.Linear;

    /// <summary>The most pixels from position 0 to position 1.</summary>
    public double Length => IsLinear ? Math.Abs(Transform.Determinant) / Across.Length : Transform.MaxScale * (1 + Focus);

    private Point Across => Transform.ApplyToOffset(new(0, 1));

    public static GradientGeometry Of(Gradient gradient, Transform toStage)
    {
        var transform = gradient.Transform.Then(toStage);
        var apex = gradient.Focus / (1 - gradient.FocusRadius);
        return gradient.Shape == GradientShape.Linear || !(apex.Length >= NegligibleFocus)
            ? new(gradient.Shape, transform, 0)
            : new(gradient.Shape, Transform.Rotate(double.RadiansToDegrees(apex.Angle)).Then(transform),
                Math.Min(apex.Length, FarthestFocus));
    }

    /// <summary>Circles of the same sizes, all around the centre of the one at <paramref name="position"/>.</summary>
    public GradientGeometry CenteredAt(double position) =>
        new(Shape, Transform.Translate(Focus * (1 - position), 0).Then(Transform), 0);

    /// <summary>Positions that span all of <paramref name="box"/>. A radial ramp always starts at 0.</summary>
    public (double From, double To) Range(Rect box)
    {
        var inverse = Transform.Inverse;
        double[] positions = [.. box.Corners.Select(corner => PositionOf(inverse.Apply(corner)))];
        return (IsLinear ? positions.Min() : 0, positions.Max());
    }

    /// <summary>A fill whose ramp runs from one position to another, for a figure within <paramref name="box"/>.</summary>
    public GradientFill Fill(double from, double to, IEnumerable<GradientStop> stops, Rect box) =>
        new(Shape, IsLinear ? Strip(from, to, box) : Circle(to),
            [.. stops.Select(stop => stop with { Offset = (stop.Offset - from) / (to - from) })])
        {
            Focus = Focus,
        };

    /// <summary>The part of <paramref name="box"/> between two positions, with a margin around the box.</summary>
    public Area Band(double from, double to, Rect box)
    {
        if (IsLinear)
            return new(PathData.Polygon([.. Line(from, box), .. Line(to, box).Reverse()]));
        var disc = PathData.Circle(default, 1);
        var ring = new PathBuilder().Add(disc.Transformed(Circle(to)));
        return new((from > 0 ? ring.Add(disc.Transformed(Circle(from))) : ring).Build(), FillRule.EvenOdd);
    }

    private double PositionOf(Point point)
    {
        if (IsLinear)
            return point.X;
        var (offset, room) = (point - new Point(Focus, 0), 1 - Focus * Focus);
        var lean = offset.X * Focus;
        return (lean + Math.Sqrt(lean * lean + room * offset.LengthSquared)) / room;
    }

    private Transform Circle(double position) =>
        new Transform(position, 0, 0, position, Focus * (1 - position), 0).Then(Transform);

    /// <summary>
    /// The square is upright, beside the figure and no narrower than it, which keeps the rounding of its matrix harmless.
    /// </summary>
    private Transform Strip(double from, double to, Rect box)
    {
        var (middle, end) = (Nearest((from + to) / 2, box), Nearest(to, box));
        return Transform.FromPoints(middle, end, middle + Across.Unit * Math.Max(middle.DistanceTo(end), box.LongerSide / 2));
    }

    private Point[] Line(double position, Rect box) =>
        [Nearest(position, box) - Across.Unit * box.LongerSide, Nearest(position, box) + Across.Unit * box.LongerSide];

    /// <summary>The point at a linear ramp's position that is nearest to the middle of <paramref name="box"/>.</summary>
    private Point Nearest(double position, Rect box)
    {
        var onLine = Transform.Apply(new Point(position, 0));
        return onLine + Across.Unit * (box.Center - onLine).Dot(Across.Unit);
    }
}
