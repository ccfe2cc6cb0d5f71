using System.Numerics;
using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Gathers polygons into a mesh that holds each distinct vertex once.</summary>
internal sealed class MeshBuilder(CancellationToken cancellation)
{
    private readonly Dictionary<(Vector3 Position, Vector3 Normal), int> vertices = [];
    private readonly List<Vector3> positions = [];
    private readonly List<Vector3> normals = [];
    private readonly List<Color> colors = [];
    private readonly List<int> corners = [];
    private readonly List<int> starts = [0];
    private readonly List<int> triangles = [];

    /// <summary>The index of the vertex, which is added if it is new.</summary>
    public int Vertex(Vector3 position, Vector3 normal = default)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(vertices, (position, normal), out var isKnown);
        if (!isKnown)
        {
            index = positions.Count;
            positions.Add(position);
            normals.Add(normal);
        }
        return index;
    }

    public void AddPolygon(ReadOnlySpan<int> polygon, Color? color = null)
    {
        cancellation.ThrowIfCancellationRequested();
        corners.AddRange(polygon);
        starts.Add(corners.Count);
        colors.Add(color ?? Color.White);
        Triangulator.Split(CollectionsMarshal.AsSpan(positions), polygon, triangles, cancellation);
    }

    public Mesh Build() => new([.. positions], [.. corners], [.. starts], [.. triangles])
    {
        Normals = normals.Exists(normal => normal != default) ? [.. normals] : null,
        Colors = colors.Exists(color => color != Color.White) ? [.. colors] : null,
    };
}
