namespace Vector.Export.Flash;

/// <summary>What the symbol being drawn must be fit for, and what it turns out to be fit for.</summary>
/// <param name="leastZoom">The smallest size at which it will be placed, as a share of the size at which it is drawn.</param>
internal sealed class SymbolScope(double leastZoom = 1)
{
    public double LeastZoom => leastZoom;

    /// <summary>The width of its thinnest native stroke, which would be drawn too wide if it shrank below a pixel.</summary>
    public double ThinnestStroke { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether it may only be moved, as when it holds filters, which players neither scale nor turn.</summary>
    public bool IsRigid { get; set; }

    public void NoteStroke(double width) => ThinnestStroke = Math.Min(ThinnestStroke, width);
}
