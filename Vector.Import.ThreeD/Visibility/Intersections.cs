namespace Vector.Import.ThreeD;

/// <summary>Finds the line along which two faces pass through one another.</summary>
internal static class Intersections
{
    /// <summary>Where two faces that are not coplanar meet; null if they do not, or only along an edge that they share.</summary>
    public static Segment? Between(Face first, Face second)
    {
        // The larger face has the more accurate plane.
        var (knife, face) = first.Area >= second.Area ? (first, second) : (second, first);
        ReadOnlySpan<Point3> corners = [face.A, face.B, face.C];
        Span<double> leads = stackalloc double[corners.Length];
        var shared = 0;
        for (var i = 0; i < corners.Length; i++)
        {
            if (knife.HasCorner(corners[i]))
                shared++;
            else
                leads[i] = knife.Lead(corners[i]);
        }
        if (shared > 1 || Cut(corners, leads) is not var (start, end))
            return null;
        var span = knife.Span(start.Flat, end.Flat);
        return span.IsEmpty ? null : new Segment(start, end, knife.Slack + face.Slack).Part(span);
    }

    /// <summary>The line across a triangle on which a measure is zero, given that measure at its corners; null if none.</summary>
    public static (Point3 Start, Point3 End)? Cut(ReadOnlySpan<Point3> corners, ReadOnlySpan<double> measures)
    {
        Point3? start = null;
        for (var i = 0; i < corners.Length; i++)
        {
            var next = (i + 1) % corners.Length;
            var (here, there) = (measures[i], measures[next]);
            if (here != 0 && (there == 0 || here > 0 == there > 0))
                continue;
            var point = here == 0 ? corners[i] : Point3.Lerp(corners[i], corners[next], here / (here - there));
            if (start is { } found)
                return (found, point);
            start = point;
        }
        return null;
    }
}
