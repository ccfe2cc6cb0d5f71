using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>One polygon of a solid, as the camera sees it.</summary>
internal sealed class Polygon(Solid solid, int index)
{
    public Solid Solid => solid;

    /// <summary>Its place in the solid's mesh.</summary>
    public int Index => index;

    /// <summary>Its place among all the polygons of the scene.</summary>
    public required int Order { get; init; }

    /// <summary>The mean of its corners, in the scene.</summary>
    public required Vector3 Center { get; init; }

    /// <summary>The unit normal of the side that is seen, in the scene.</summary>
    public required Point3 Normal { get; init; }

    public required bool IsFront { get; init; }

    /// <summary>Its unlit colour, with its transparency.</summary>
    public required Color Color { get; init; }

    /// <summary>The line around it, if any.</summary>
    public required Stroke? Wireframe { get; init; }

    public Surface Surface => solid.Part.Surface;
}
