using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// A curved face. It is cut along a grid, but each side takes its own number of steps, and the grid's points on a side move
/// to the nearest of them. So neighbours agree on every point of a side that they share, and no crack opens.
/// </summary>
/// <param name="sides">In order round the face.</param>
internal abstract class Patch(Arc[] sides)
{
    /// <summary>The face's own colour, if any.</summary>
    public Color? Color { get; init; }

    protected Arc[] Sides => sides;

    /// <summary>The most triangles that <see cref="Cut"/> gives.</summary>
    public abstract int CountTriangles(int? steps);

    /// <summary>
    /// Adds its polygons to a mesh, with <paramref name="steps"/> along each side, or else as many as its curvature asks.
    /// </summary>
    public abstract void Cut(int? steps, MeshBuilder mesh);

    /// <summary>
    /// The point of a side that stands for step <paramref name="step"/> of the grid's <paramref name="gridSteps"/>.
    /// </summary>
    protected Vector3 OnSide(int side, int step, int gridSteps, int? steps)
    {
        var sideSteps = steps ?? sides[side].Steps;
        return sides[side].AtStep((2 * step * sideSteps + gridSteps) / (2 * gridSteps), sideSteps);
    }

    /// <summary>Adds what is left of a cell of the grid once corners that have moved together count as one.</summary>
    protected void AddCell(MeshBuilder mesh, params ReadOnlySpan<int> corners)
    {
        Span<int> distinct = stackalloc int[corners.Length];
        var count = 0;
        foreach (var corner in corners)
        {
            if (!distinct[..count].Contains(corner))
                distinct[count++] = corner;
        }
        if (count >= 3)
            mesh.AddPolygon(distinct[..count], Color);
    }
}
