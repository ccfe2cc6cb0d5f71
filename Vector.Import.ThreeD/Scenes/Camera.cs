using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>A point of view.</summary>
/// <param name="Eye">Where it is.</param>
/// <param name="Target">A point seen at the middle of the stage.</param>
public sealed record Camera(Vector3 Eye, Vector3 Target)
{
    /// <summary>The name by which <see cref="RenderOptions.Camera"/> finds it.</summary>
    public string? Name { get; init; }

    /// <summary>The direction that is up on the stage; by default y.</summary>
    public Vector3 Up { get; init; } = Vector3.UnitY;

    /// <summary>The angle from the top of the stage to its bottom, in degrees; 40 by default.</summary>
    public double FieldOfView { get; init; } = 40;

    /// <summary>For a parallel view, the distance that the stage's height spans; by default null, for perspective.</summary>
    public double? OrthographicHeight { get; init; }

    /// <summary>A second name: in glTF, that of the node that carries it.</summary>
    internal string? Alias { get; init; }

    /// <summary>The depth at which faces are cut off, if the file says.</summary>
    internal double? Near { get; init; }

    /// <summary>
    /// Unit vectors along the stage's right and up, and into it. Looking along <see cref="Up"/>, another axis stands in for it.
    /// </summary>
    internal (Point3 Right, Point3 Up, Point3 Forward) Axes
    {
        get
        {
            Point3 forward = Target == Eye ? -Vector3.UnitZ : ((Point3)Target - Eye).Unit;
            var right = new Point3[] { Up, -Vector3.UnitZ, Vector3.UnitY }
                .Select(up => forward.Cross(up.Unit)).FirstOrDefault(across => across.Length > 1e-6).Unit;
            return (right, right.Cross(forward), forward);
        }
    }
}
