using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A small picture that holds the nearest opaque face at each pixel: a rough answer to what is seen.</summary>
internal sealed class OcclusionMap
{
    private readonly Face?[] nearest;
    private readonly Rect window;
    private readonly int size;
    private readonly Point pixel;

    /// <summary>Draws the faces on <paramref name="size"/> by <paramref name="size"/> pixels that cover the window.</summary>
    public OcclusionMap(IEnumerable<Face> faces, Rect window, int size, CancellationToken cancellation)
    {
        (this.window, this.size, nearest) = (window, size, new Face?[size * size]);
        pixel = new Point(window.Width, window.Height) / size;
        foreach (var face in faces.Where(face => face.IsOpaque))
        {
            cancellation.ThrowIfCancellationRequested();
            Draw(face);
        }
    }

    /// <summary>The face at each pixel that shows one.</summary>
    public IEnumerable<Face> Pixels => nearest.OfType<Face>();

    public Face? At(Point point) => nearest[RowOf(point.Y) * size + ColumnOf(point.X)];

    private void Draw(Face face)
    {
        for (var row = RowOf(face.Bounds.Top); row <= RowOf(face.Bounds.Bottom); row++)
        {
            var y = window.Top + (row + 0.5) * pixel.Y;
            var span = face.Span(new(window.Left, y), new(window.Right, y));
            for (var column = (int)Math.Ceiling(span.From * size - 0.5); column + 0.5 < span.To * size; column++)
            {
                ref var owner = ref nearest[row * size + column];
                if (owner is null || face.IsInFrontOf(owner, new(window.Left + (column + 0.5) * pixel.X, y)))
                    owner = face;
            }
        }
    }

    private int ColumnOf(double x) => (int)Math.Clamp((x - window.Left) / pixel.X, 0, size - 1);

    private int RowOf(double y) => (int)Math.Clamp((y - window.Top) / pixel.Y, 0, size - 1);
}
