using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A ball around a model.</summary>
internal readonly record struct Extent(Vector3 Center, double Radius)
{
    public static Extent Of(IEnumerable<Solid> solids, DiagnosticLog log)
    {
        var (least, most) = (Vector3.PositiveInfinity, Vector3.NegativeInfinity);
        foreach (var position in solids.SelectMany(solid => solid.Positions))
        {
            if (IsFinite(position))
                (least, most) = (Vector3.Min(least, position), Vector3.Max(most, position));
            else
                log.Warn(
                    "bad-vertex", "some vertices are not finite numbers, so their faces are left out; export the model again");
        }
        if (!IsFinite(least))
            return new(default, 1);
        return new(least / 2 + most / 2, ((Point3)most - least).Length / 2 is > 0 and var radius ? radius : 1);
    }

    public static bool IsFinite(Vector3 position) =>
        float.IsFinite(position.X) && float.IsFinite(position.Y) && float.IsFinite(position.Z);
}
