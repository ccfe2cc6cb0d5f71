namespace Vector.Export.Flash;

/// <summary>A point of a <see cref="Polyline"/>. Edges end at corners where they can.</summary>
internal readonly record struct Vertex(Point Position, bool IsCorner);

/// <summary>A contour as short straight steps. A closed one repeats its first vertex at its end.</summary>
internal sealed record Polyline(List<Vertex> Vertices)
{
    /// <summary>The cosine of the sharpest turn that still counts as smooth: about 20 degrees.</summary>
    private const double SmoothTurn = 0.94;

    /// <summary>Whether the edges are to be written backwards, which puts the fill on their right.</summary>
    public bool IsBackwards { get; init; }

    public bool IsClosed => Vertices[0].Position == Vertices[^1].Position;

    public Polyline Closed => IsClosed ? this : new([.. Vertices, Vertices[0]]);

    /// <summary>The area inside it, as it is to be written: positive if it then runs clockwise.</summary>
    public double SignedArea
    {
        get
        {
            var (origin, twice) = (Vertices[0].Position, 0.0);
            for (var i = 2; i < Vertices.Count; i++)
                twice += (Vertices[i - 1].Position - origin).Cross(Vertices[i].Position - origin);
            return IsBackwards ? -twice / 2 : twice / 2;
        }
    }

    public double Length
    {
        get
        {
            var length = 0.0;
            for (var i = 1; i < Vertices.Count; i++)
                length += Vertices[i - 1].Position.DistanceTo(Vertices[i].Position);
            return length;
        }
    }

    public static Polyline Of(Contour contour, double tolerance)
    {
        var curves = contour.Curves;
        List<Vertex> vertices = new(1 + curves.Sum(curve => curve.ChordsWithin(tolerance))) { new(contour.Start, true) };
        for (var i = 0; i < curves.Length; i++)
        {
            ref readonly var curve = ref curves[i];
            var chords = curve.ChordsWithin(tolerance);
            for (var step = 1; step < chords; step++)
                vertices.Add(new(curve.At((double)step / chords), false));
            var isSmooth = i + 1 < curves.Length && !curve.IsLine && !curves[i + 1].IsLine
                && curve.EndDirection.Dot(curves[i + 1].StartDirection) > SmoothTurn;
            vertices.Add(new(curve.End, !isSmooth));
        }
        return new(vertices);
    }

    public static Polyline Around(Loop loop) =>
        new([.. Enumerable.Range(0, loop.Count + 1).Select(index => new Vertex(loop[index], loop.IsCorner(index % loop.Count)))]);
}
