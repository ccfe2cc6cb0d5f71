using System.Numerics;
using CsCheck;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class VisibilityTests
{
    private static readonly RenderOptions Sorted = Flat with { Visibility = Visibility.Sorted };

    [Fact]
    public void Faces_that_cut_one_another_are_each_in_front_on_one_side()
    {
        var picture = Render(Flat, Square(Red).Turned(30), Square(Blue).Turned(-30));

        Assert.Equal((Red, Blue), (picture.At(-1), picture.At(1)));
    }

    [Fact]
    public void Three_bars_overlap_in_a_cycle()
    {
        static Part Bar(Color color, float turn) =>
            Polygon(color, new(-4, -2, -1), new(4, -2, 1), new(4, -1, 1), new(-4, -1, -1)) with
            {
                Transform = Matrix4x4.CreateRotationZ(float.DegreesToRadians(turn)),
            };

        var picture = Render(Flat, Bar(Red, 0), Bar(Green, 120), Bar(Blue, 240));

        Assert.Equal((Red, Green, Blue), (picture.At(2.6, -1.5), picture.At(0, 3), picture.At(-2.6, -1.5)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void Of_faces_in_one_plane_the_later_is_on_top(float turn)
    {
        var (wall, poster) = (Square(Red, 4).Turned(turn, turn), Square(Blue, 1).Turned(turn, turn));

        Assert.Equal(2, MapOf(Render(Flat, wall, poster)).Borders.Count);
        Assert.Equal(Blue, Render(Flat, wall, poster).At());
        Assert.Equal([Red], MapOf(Render(Flat, poster, wall)).Fills);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Any_heap_of_triangles_looks_as_a_ray_caster_sees_it(bool isOnLattice, bool isFromWithin)
    {
        // On a small lattice, faces often share planes, edges and corners, lie edge on, or have no area.
        var coordinate = isOnLattice
            ? Gen.Int[-2, 2].Select(value => value * 3f)
            : Gen.Int[-6000, 6000].Select(value => value / 1001f);
        var triangle = Gen.Select(coordinate, coordinate, coordinate, (x, y, z) => new Vector3(x, y, z)).Array[3];
        var options = isFromWithin
            ? Flat with { Eye = new(0.3f, 0.1f, 4.9f), Target = new(0.3f, 0.1f, 0), OrthographicHeight = null, FieldOfView = 90 }
            : Flat;
        var random = new PCG(1, 6);
        for (var heap = 0; heap < 25; heap++)
        {
            var triangles = triangle.Array[2, 80].Generate(random, null, out _);
            var map = Render(
                options, [.. triangles.Select((corners, i) => Polygon(new((byte)i, 0, 0), corners))]).Frames[0].Layers;
            new RayCaster(triangles, options).AssertAgreesWith(map.Cast<PlanarMap>().SingleOrDefault());
        }
    }

    [Fact]
    public void Faces_are_clipped_at_the_stage()
    {
        Assert.Equal(new Rect(0, 0, 100, 100), MapOf(Render(Flat, Square(Red, 1000))).Bounds);
        Assert.Equal(new Rect(0, 0, 100, 100), Render(Sorted, Square(Red, 1000)).Frames[0].Layers[0].Bounds);
    }

    [Fact]
    public void A_floor_that_runs_behind_the_camera_fills_the_picture_below_the_horizon()
    {
        var floor = Polygon(Green, new(-900, -1, 900), new(900, -1, 900), new(900, -1, -900), new(-900, -1, -900));
        var picture = Render(Flat with { OrthographicHeight = null }, floor);

        Assert.Equal((Color.White, Green, Green), (picture.At(0, 1), picture.At(-4.9, -0.5), picture.At(4.9, -4.9)));
    }

    [Fact]
    public void Flat_shading_merges_a_surface_into_one_shape()
    {
        var border = Assert.Single(MapOf(Render(Flat, Cube(Red).Turned(30, 20))).Borders);

        Assert.Equal(6, border.Points.Distinct().Count());
    }

    [Fact]
    public void A_minimum_edge_leaves_fewer_points_and_no_gap()
    {
        var options = Front with { Shading = Shading.Toon, Subdivision = Subdivision.Variable };
        Part[] parts = [Square(Blue, 9, z: -5), Ball(Red).Turned(20, 10), Ball(Green, 3).Moved(2, 1, 1)];
        var (fine, coarse) = (Render(options, [.. parts]), Render(options with { MinimumEdge = 200 }, [.. parts]));
        var picture = Look.InSkia(coarse with { Background = Color.Transparent });

        Assert.True(
            MapOf(coarse).Borders.Sum(
                border => border.Points.Count) < MapOf(fine).Borders.Sum(border => border.Points.Count) / 2);
        Assert.DoesNotContain(picture.Pixels.ToArray().Chunk(4), pixel => pixel[3] < 250);
    }

    [Fact]
    public void An_outline_is_the_silhouette_and_the_creases_that_are_seen()
    {
        var map = MapOf(Render(Flat with { DrawsOutline = true }, Cube(Red).Turned(30, 20)));
        var lines = Assert.IsType<Shape>(Assert.Single(map.LineShapes().Children)).Path.Contours();

        Assert.Equal(9, lines.Sum(line => line.Curves.Length));
        Assert.Equal(2, lines.Count);
    }

    [Fact]
    public void Sorted_polygons_are_whole_and_the_nearest_is_last()
    {
        var shapes = ShapesOf(Render(Sorted, Square(Red, 3, z: 1), Square(Blue)));

        Assert.Equal([Blue, Red], shapes.Select(shape => shape.Fill));
        Assert.Equal(new Rect(30, 30, 70, 70), shapes[0].Bounds);
    }

    [Fact]
    public void An_occlusion_map_drops_hidden_polygons_but_no_transparent_one()
    {
        var glass = Square(Green, z: -1).With(surface => surface with { Transparency = 50 });
        var shapes = ShapesOf(Render(Sorted with { OcclusionMap = 50 }, Square(Red, 3, z: 1), Square(Blue), glass));

        Assert.Equal([Green.Faded(0.5), Red], shapes.Select(shape => shape.Fill));
    }

    [Theory]
    [InlineData(55, 1)]
    [InlineData(56, 0)]
    public void The_centre_pixel_of_sixteen_counts_forty(int minimumArea, int kept) =>
        Assert.Equal(kept, ShapesOf(Render(Sorted with { OcclusionMap = 10, MinimumArea = minimumArea }, Square(Red))).Length);

    private static Shape[] ShapesOf(Document document) =>
        [.. document.Frames[0].Layers.Cast<Group>().SelectMany(group => group.Children).Cast<Shape>()];
}
