using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The path of a <c>textPath</c>, measured so that letters can be set along it.</summary>
internal sealed class TextTrack
{
    private readonly Track track;

    private TextTrack(Track track, double startOffset) => (this.track, StartOffset) = (track, startOffset);

    public double StartOffset { get; }

    /// <summary>Where the path ends, and so where any text after it starts.</summary>
    public Point End => track.At(track.Length).Place;

    /// <summary>The track of a <c>textPath</c>; null, with a warning, if it has no path.</summary>
    public static TextTrack? Of(Scope scope)
    {
        var address = scope.Element.Href ?? "";
        var source = scope.Element["path"] is null ? scope.Find(address) : null;
        var path = source is null
            ? PathParser.Parse(scope.Element["path"], out _)
            : Outlines.Of(source).Transformed(Transforms.Of(source, source.Viewport));
        if (path.Bounds.LongerSide is not > 0)
        {
            scope.WarnOfBrokenReference(address, "path or shape");
            return null;
        }

        var track = new Track(path, scope, isReversed: scope.Element["side"] == "right");
        var scale = Scanner.Number(source?.Element["pathLength"]) is > 0 and var claimed ? track.Length / claimed : 1;
        var startOffset = Length.Parse(scope.Element["startOffset"]) switch
        {
            { Unit: LengthUnit.Percent } share => share.Of(track.Length),
            { } offset => scope.Resolve(offset, Axis.X) * scale,
            null => 0,
        };
        return new(track, startOffset);
    }

    /// <summary>
    /// Lays the x axis along the path so that it touches at <paramref name="distance"/>; null beyond the path's ends.
    /// </summary>
    public Transform? TangentAt(double distance)
    {
        if (!(distance >= 0 && distance <= track.Length) || track.Length == 0)
            return null;
        var (place, direction) = track.At(distance);
        var origin = place - direction * distance;
        return new(direction.X, direction.Y, -direction.Y, direction.X, origin.X, origin.Y);
    }
}
