using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The outlines of SVG's shape elements.</summary>
internal static class Outlines
{
    /// <summary>
    /// The element's outline; empty if it has none or is no shape. See <see cref="PathParser.Parse"/> for the joints.
    /// </summary>
    public static PathData Of(Scope scope, ICollection<Point>? arcJoints = null) => scope.Element.Name switch
    {
        "path" => Path(scope, arcJoints),
        "rect" => Rectangle(scope),
        "circle" when Measure(scope, "r", Axis.Diagonal) is > 0 and var r => PathData.Circle(Point(scope, "cx", "cy"), r),
        "ellipse" when Radii(scope) is { X: > 0, Y: > 0 } radii => PathData.Ellipse(Point(scope, "cx", "cy"), radii.X, radii.Y),
        "line" => new PathBuilder().AddLines(scope.Position("x1", "y1"), scope.Position("x2", "y2")).Build(),
        "polyline" or "polygon" => Polyline(scope.Element),
        _ => PathData.Empty,
    };

    /// <summary>The pixels of an attribute that a style sheet may override; null if it is missing or invalid.</summary>
    public static double? Measure(Scope scope, string name, Axis axis) =>
        Length.Parse(scope.Style.Get(Properties.Geometry[name])) is { } styled
            ? scope.Resolve(styled, axis)
            : scope.Measure(name, axis);

    /// <summary>The length along a path, near enough for dashes.</summary>
    public static double LengthOf(PathData path)
    {
        const double Precision = 1e-5;
        var length = 0.0;
        foreach (var contour in path.Contours())
        {
            var points = contour.Flatten(path.Bounds.LongerSide * Precision + double.Epsilon);
            for (var i = 1; i < points.Count; i++)
                length += points[i - 1].DistanceTo(points[i]);
        }
        return length;
    }

    private static Point Point(Scope scope, string x, string y) =>
        new(Measure(scope, x, Axis.X) ?? 0, Measure(scope, y, Axis.Y) ?? 0);

    private static PathData Path(Scope scope, ICollection<Point>? arcJoints)
    {
        var styled = scope.Style.Get(Properties.Geometry["d"]).AsSpan();
        if (styled.IsEmpty && arcJoints is null && scope.Element["d"] is { } written
            && scope.Session.Paths?.Whole(written) is { } known)
        {
            return known;
        }
        var data = styled.Begins("path(") ? CssText.Unquote(styled["path(".Length..].TrimEnd(')').Trim())
            : styled is "none" ? ""
            : scope.Element["d"];
        var path = PathParser.Parse(data, out var isWhole, arcJoints);
        if (!isWhole)
            scope.Warn("invalid-value", "has an error in its path data, and is drawn only up to there; correct the d attribute");
        return path;
    }

    private static PathData Rectangle(Scope scope)
    {
        var (corner, size, radii) = (Point(scope, "x", "y"), Point(scope, "width", "height"), Radii(scope));
        var box = Rect.FromSize(corner.X, corner.Y, size.X, size.Y);
        return box.IsEmpty ? PathData.Empty : PathData.RoundedRectangle(box, radii.X, radii.Y);
    }

    /// <summary>A radius that is missing or negative takes the other's value.</summary>
    private static Point Radii(Scope scope)
    {
        var x = Measure(scope, "rx", Axis.X) is >= 0 and var across ? across : (double?)null;
        var y = Measure(scope, "ry", Axis.Y) is >= 0 and var down ? down : (double?)null;
        return new(x ?? y ?? 0, y ?? x ?? 0);
    }

    private static PathData Polyline(SvgElement element)
    {
        var scanner = new Scanner(element["points"]);
        if (!scanner.TryPoint(out var point))
            return PathData.Empty;
        var path = new PathBuilder().MoveTo(point);
        while (scanner.TryPoint(out point))
            path.LineTo(point);
        return (element.Name == "polygon" ? path.Close() : path).Build();
    }
}
