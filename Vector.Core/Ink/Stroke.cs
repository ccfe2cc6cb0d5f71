namespace Vector.Core;

/// <summary>How the open ends of a stroke look.</summary>
public enum LineCap
{
    /// <summary>Cut off at the end point.</summary>
    Butt,

    /// <summary>A half circle around the end point.</summary>
    Round,

    /// <summary>Half a square around the end point.</summary>
    Square,
}

/// <summary>How the corners of a stroke look.</summary>
public enum LineJoin
{
    /// <summary>Pointed, or bevelled where the point would pass the miter limit.</summary>
    Miter,

    /// <summary>Rounded.</summary>
    Round,

    /// <summary>Cut off.</summary>
    Bevel,
}

/// <summary>A line drawn along a path. It is transformed with the path, so a stretched pen draws a stretched line.</summary>
public sealed record Stroke(Paint Paint, double Width = 1)
{
    /// <summary>Butt by default.</summary>
    public LineCap Cap { get; init; }

    /// <summary>Miter by default.</summary>
    public LineJoin Join { get; init; }

    /// <summary>The longest miter, as a multiple of the width; 4 by default.</summary>
    public double MiterLimit { get; init; } = 4;

    /// <summary>The lengths of dashes and gaps in turn; empty for a solid line.</summary>
    public ValueList<double> Dashes { get; init; } = [];

    /// <summary>How far into <see cref="Dashes"/> each subpath starts.</summary>
    public double DashOffset { get; init; }

    /// <summary>How the width changes along each subpath; by default it does not.</summary>
    public StrokeShape? Shape { get; init; }

    /// <summary>The furthest that the ink can lie from the path.</summary>
    internal double Reach =>
        Width / 2 * (Shape?.Widest ?? 1)
        * Math.Max(Join == LineJoin.Miter ? MiterLimit : 1, Cap == LineCap.Square ? Math.Sqrt(2) : 1);

    internal bool IsDashed => Dashes.Count > 0 && Dashes.Sum() > 0;
}
