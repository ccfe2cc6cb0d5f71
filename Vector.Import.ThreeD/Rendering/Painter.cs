using System.Numerics;
using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Gives each polygon its look, and lays its triangles on the screen.</summary>
internal sealed class Painter(Shading shading, Lighting lighting, Projection projection)
{
    /// <summary>How far a vertex may be from where its author meant, as a share of its distance from the origin.</summary>
    private const double Rounding = 2e-6;

    private readonly List<Face> faces = [];
    private readonly Dictionary<(Surface, Color), Gradient?> highlights = [];
    private SmoothNormals? smoothNormals;

    /// <param name="polygons">Those of one solid come together.</param>
    /// <param name="hasBackdrop">Whether the still ones are already drawn.</param>
    public Face[] Color(IEnumerable<Polygon> polygons, bool hasBackdrop)
    {
        foreach (var polygon in polygons)
        {
            var look = LookOf(polygon) with { IsInBackdrop = hasBackdrop && polygon.Solid.IsStill };
            for (var rest = polygon.Solid.Mesh.TrianglesOf(polygon.Index); !rest.IsEmpty; rest = rest[3..])
                AddTriangle(polygon, rest[..3], look);
        }
        return [.. faces];
    }

    private Look LookOf(Polygon polygon) => shading switch
    {
        Shading.Faceted => new(Lighting.Shade(polygon.Color, polygon.Surface, lighting.At(polygon.Center, polygon.Normal))),
        Shading.Flat => new(polygon.Color)
        {
            Highlight = polygon.Surface.SpecularSize > 0 ? HighlightOn(polygon) : null,
            Framed = polygon.Surface.Wireframe is null ? null : polygon.Surface,
        },
        _ => default,
    };

    private Gradient? HighlightOn(Polygon polygon)
    {
        ref var highlight = ref CollectionsMarshal.GetValueRefOrAddDefault(
            highlights, (polygon.Surface, polygon.Color), out var isKnown);
        return isKnown ? highlight : highlight = lighting.HighlightOn(polygon.Surface, polygon.Color);
    }

    private void AddTriangle(Polygon polygon, ReadOnlySpan<int> vertices, Look look)
    {
        var positions = polygon.Solid.Positions;
        var (a, b, c) = (positions[vertices[0]], positions[vertices[1]], positions[vertices[2]]);
        ReadOnlySpan<Point3> view = [projection.ToView(a), projection.ToView(b), projection.ToView(c)];
        var reach = Vector3.Max(Vector3.Abs(a), Vector3.Max(Vector3.Abs(b), Vector3.Abs(c)));
        var slack = projection.SlackOf(view[0], view[1], view[2], Rounding * ((Point3)reach).Length);
        if (shading == Shading.Normals)
            look = look with { Color = ColorOfNormal(Mesh.AreaNormal(positions, vertices), a) };

        var isWhole = projection.IsBeforeCamera(view[0]) && projection.IsBeforeCamera(view[1])
            && projection.IsBeforeCamera(view[2]);
        ReadOnlySpan<Point3> corners = isWhole
            ? [projection.ToScreen(view[0]), projection.ToScreen(view[1]), projection.ToScreen(view[2])]
            : CollectionsMarshal.AsSpan(projection.Project(view));
        var bands = shading == Shading.Toon ? BandsOf(polygon, vertices, corners, isWhole) : null;
        look = bands is null ? look : look with { Color = bands.FirstColor };
        for (var i = 2; i < corners.Length; i++)
        {
            var face = Face.Create(
                polygon, corners[0], corners[i - 1], corners[i], slack, look, bands is { IsOneColor: false } ? bands : null);
            if (face is not null && face.Bounds.Overlaps(projection.Stage.Window))
                faces.Add(face);
        }
    }

    private Color ColorOfNormal(Point3 normal, Vector3 position)
    {
        var turned = normal.Unit * (normal.Dot(projection.TowardsViewer(position)) < 0 ? -1 : 1);
        return (turned.ToVector() / 2 + new Vector3(0.5f)).ToColor();
    }

    /// <summary>A triangle that the near plane cuts is given one band, by its own normal.</summary>
    private ToonBands BandsOf(Polygon polygon, ReadOnlySpan<int> vertices, ReadOnlySpan<Point3> corners, bool isWhole)
    {
        if (!ReferenceEquals(smoothNormals?.Solid, polygon.Solid))
            smoothNormals = new(polygon.Solid);
        var brightness = new double[vertices.Length];
        for (var i = 0; i < vertices.Length; i++)
        {
            var position = polygon.Solid.Positions[vertices[i]];
            var light = isWhole
                ? lighting.At(position, smoothNormals.At(position, polygon.Normal))
                : lighting.At(polygon.Center, polygon.Normal);
            brightness[i] = Vector3.Sum(light) / 3;
        }
        return new(polygon, corners.ToArray(), brightness);
    }
}
