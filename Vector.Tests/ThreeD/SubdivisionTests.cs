using System.Numerics;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class SubdivisionTests
{
    [Theory]
    [InlineData(Subdivision.One, 1)]
    [InlineData(Subdivision.Four, 4)]
    [InlineData(Subdivision.Sixteen, 16)]
    [InlineData(Subdivision.Variable, 1)]
    public void A_flat_patch_becomes_so_many_polygons(Subdivision subdivision, int polygons) =>
        Assert.Equal(polygons, Cut(new(Mesh.FromPatches(Patch(0, bulge: 0)), new()), subdivision).PolygonCount);

    [Fact]
    public void A_flat_patch_and_a_curved_one_meet_without_a_crack()
    {
        var mesh = Cut(new(Mesh.FromPatches([.. Patch(-3, bulge: 0), .. Patch(0, bulge: 3)]), new()), Subdivision.Variable);

        Assert.True(mesh.PolygonCount > 50);
        Assert.Equal(6, OpenEdges(mesh).Count);
    }

    [Fact]
    public void A_mesh_with_normals_is_rounded_and_stays_closed()
    {
        var mesh = Cut(Ball(Red, 1), Subdivision.Sixteen);

        Assert.Equal(8 * 16, mesh.PolygonCount);
        Assert.All(mesh.Positions, position => Assert.InRange(position.Length(), 0.8, 1.001));
        Assert.Empty(OpenEdges(mesh));
    }

    [Fact]
    public void Faces_whose_normals_disagree_along_an_edge_do_not_part()
    {
        var ball = Ball(Red).Mesh;
        int[] corners = [.. Enumerable.Range(0, ball.PolygonCount).SelectMany(polygon => ball.CornersOf(polygon).ToArray())];
        Vector3[] positions = [.. corners.Select(corner => ball.Positions[corner])];
        var creased = Mesh.FromPolygons(
            positions, Enumerable.Range(0, positions.Length)
                .Chunk(3), [.. positions.Select((position, i) => position + Vector3.UnitY * (i / 3))]);

        Assert.Empty(OpenEdges(Cut(new(creased, new()), Subdivision.Variable)));
    }

    [Fact]
    public void A_mesh_without_normals_is_left_alone_with_a_warning() => Assert.Equal(
        "not-subdivided", Assert.Single(
            ModelImporter.Render(new Scene(Cube(Red)), Front with { Subdivision = Subdivision.Four }).Diagnostics).Code);

    [Fact]
    public void Subdividing_past_the_triangle_limit_is_refused() => Assert.Equal("limit", Assert.Throws<VectorException>(
        () => Render(
            Front with { Subdivision = Subdivision.Sixteen, Limits = new() { Triangles = 100 } }, Ball(Red))).Diagnostic.Code);

    private static Vector3[] Patch(float left, float bulge) =>
        [.. from y in Enumerable.Range(0, 4) from x in Enumerable.Range(0, 4)
            select new Vector3(left + x, y, x is 1 or 2 && y is 1 or 2 ? bulge : 0)];

    private static Mesh Cut(Part part, Subdivision subdivision) =>
        new Tessellator(new() { Subdivision = subdivision }, new("scene"), default).Tessellate([part])[0].Mesh;

    /// <summary>The edges that no other polygon runs back along.</summary>
    private static List<(int, int)> OpenEdges(Mesh mesh)
    {
        var edges = Enumerable.Range(0, mesh.PolygonCount).Select(polygon => mesh.CornersOf(polygon).ToArray())
            .SelectMany(corners => corners.Zip([.. corners.Skip(1), corners[0]])).ToHashSet();
        return [.. edges.Where(edge => !edges.Contains((edge.Second, edge.First)))];
    }
}
