using System.Numerics;
using Vector.Core;
using Vector.Export.Flash;
using Vector.Import.ThreeD;
using Vector.Swf;
using static Vector.Tests.ThreeD.Props;

namespace Vector.Tests.ThreeD;

public class FilmTests
{
    /// <summary>At ten frames a second, its square's red is the number of the frame.</summary>
    private static readonly AnimatedScene Counter = new(1.2, time => new(Square(new((byte)Math.Round(time * 10), 0, 0))));

    [Theory]
    [InlineData(5, 10, 1, new[] { 5, 6, 7, 8, 9 })]
    [InlineData(5, 10, 2, new[] { 5, 7, 9 })]
    [InlineData(5, 10, -1, new[] { 9, 8, 7, 6, 5 })]
    [InlineData(10, 5, -2, new[] { 10, 8, 6 })]
    [InlineData(null, null, -4, new[] { 11, 7, 3 })]
    [InlineData(10, null, 1, new[] { 10, 11 })]
    public void A_range_stops_before_its_end(int? from, int? to, int step, int[] frames)
    {
        var movie = ModelImporter.Render(
            Counter, Flat with { FrameRate = 10, FromFrame = from, ToFrame = to, Step = step }).Document;

        Assert.Equal(frames, movie.Frames.Select(frame => (int)((FlatPaint)((PlanarMap)frame.Layers[0]).Fills[0]).Color.R));
    }

    [Fact]
    public void A_time_gives_a_still()
    {
        var still = ModelImporter.Render(Counter, Flat with { Time = 0.7 }).Document;

        Assert.Equal((1, 7), (still.Frames.Count, (int)still.At().R));
    }

    [Fact]
    public void An_empty_range_and_too_many_frames_are_errors()
    {
        Assert.Equal(
            "no-frames",
            Assert.Throws<VectorException>(() => ModelImporter.Render(Counter, Flat with { FromFrame = 99 })).Diagnostic.Code);
        Assert.Equal(
            "limit",
            Assert.Throws<VectorException>(() => ModelImporter.Render(Counter with { Duration = 1e30 })).Diagnostic.Code);
    }

    [Fact]
    public void A_turntable_goes_once_round()
    {
        var movie = Render(Flat with { Turntable = 4 }, Cube(Red, 1).Moved(3));

        Assert.Equal((4, Red, Red, Red), (movie.Frames.Count, movie.At(3), movie.At(0, frame: 2), movie.At(-3, frame: 3)));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(View.Iso, null)]
    [InlineData(View.Top, 12)]
    [InlineData(null, 12)]
    public void The_whole_animation_is_in_view_and_fills_the_stage(View? view, int? turntable)
    {
        var cube = Cube(Red, 1);
        var hop = new AnimatedScene(1, time => new(cube.Moved(100 + 8 * time, 5 * Math.Sin(time * Math.PI))));
        var movie = ModelImporter.Render(hop, new() { Width = 300, Height = 200, View = view, Turntable = turntable }).Document;
        var swept = movie.Frames.Aggregate(Rect.Nothing, (bounds, frame) => bounds.Union(frame.Layers[0].Bounds));

        Assert.True(movie.Stage.Inflated(-5).Contains(swept), $"{swept}");
        Assert.True(turntable is not null || swept.Width > 260 || swept.Height > 160, $"{swept}");
    }

    [Theory]
    [InlineData(View.Front, 0, 0, 1)]
    [InlineData(View.Side, 1, 0, 0)]
    [InlineData(View.Top, 0, 1, 0)]
    public void A_standard_view_sees_one_side_of_a_cube(View view, int x, int y, int z) => Assert.Equal(
        [new Color((byte)(128 + 127 * x), (byte)(128 + 127 * y), (byte)(128 + 127 * z))],
        MapOf(Render(new() { View = view, Shading = Shading.Normals }, Cube(Red))).Fills);

    [Fact]
    public void A_named_camera_is_followed_and_an_unknown_one_gives_a_front_view_and_the_names()
    {
        var square = Square(Red, 1);
        var pan = new AnimatedScene(
            1, time => new(
                square)
            {
                Cameras =
                    [new(new((float)time * 4, 0, 9), new((float)time * 4, 0, 0)) { Name = "Pan", OrthographicHeight = 10 }]
            });
        var options = new RenderOptions { Width = 100, Height = 100, FrameRate = 2, Shading = Shading.Flat };
        var unknown = ModelImporter.Render(pan, options with { Camera = "Crane" });

        Assert.Equal(
            new Rect(20, 40, 40, 60),
            ModelImporter.Render(pan, options with { Camera = "Pan" }).Document.Frames[1].Layers[0].Bounds);
        Assert.Contains("the names are: Pan", Assert.Single(unknown.Diagnostics).Message);
        Assert.Equal(new Rect(5, 5, 95, 95), unknown.Document.Frames[0].Layers[0].Bounds);
    }

    [Fact]
    public void A_camera_that_looks_away_gives_a_warning()
    {
        var result = ModelImporter.Render(new Scene(Square(Red)), Flat with { Target = new(0, 0, 99) });

        Assert.Empty(result.Document.Frames[0].Layers);
        Assert.Equal("nothing-seen", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_centred_origin_puts_the_middle_of_the_view_at_zero()
    {
        var picture = Render(Flat with { CentersOrigin = true }, Square(Red));

        Assert.Equal((new Point(-50, -50), new Rect(-20, -20, 20, 20)), (picture.Origin, MapOf(picture).Bounds));
    }

    [Theory]
    [InlineData(Shading.Faceted, 0, 0)]
    [InlineData(Shading.Flat, 50, 0)]
    [InlineData(Shading.Toon, 0, 50)]
    [InlineData(Shading.Faceted, 50, 50)]
    public void Frames_over_a_backdrop_look_like_stills(Shading shading, double stillTransparency, double movingTransparency)
    {
        var options = Front with { Width = 200, Height = 200, FrameRate = 4, Shading = shading, DrawsOutline = true };
        var passing = Passing(stillTransparency, movingTransparency);
        var movie = ModelImporter.Render(passing, options).Document;

        for (var frame = 1; frame <= 4; frame++)
            Look.Same(
                Look.InSkia(ModelImporter.Render(passing, options with { Time = (frame - 1) / 4.0 }).Document),
                Look.InSkia(movie, frame),
                limit: 0.001);
    }

    [Fact]
    public void What_stays_still_is_stored_once()
    {
        var (scenery, dot) = (Ball(Red), Square(Blue, 0.2f, z: 5));
        var options = Front with { Subdivision = Subdivision.Variable };
        var drift = new AnimatedScene(1, time => new(scenery, dot.Moved(time)));
        int Size(RenderOptions chosen) =>
            Look.Swf(ModelImporter.Render(drift, chosen).Document, new() { Compression = SwfCompression.None }).Length;

        Assert.InRange(Size(options) - Size(options with { Time = 0 }), 24, 24 * 50);
    }

    [Fact]
    public void Something_passing_behind_the_backdrop_leaves_no_seam()
    {
        var (post, board) = (Polygon(Red, new(-1.03f, -4, 1), new(0.51f, -4, 1), new(1.07f, 4, 1)), Square(Blue, 3));
        var movie = ModelImporter.Render(new AnimatedScene(1, time => new(post, board.Moved(time / 10))), Flat).Document;
        var picture = Look.InSkia(movie, 2);

        Assert.All(
            Enumerable.Range(30, 40),
            y => Assert.All(Enumerable.Range(30, 40), x => Assert.InRange(picture.ColorAt(x, y).G, 0, 2)));
    }

    [Fact]
    public void The_same_model_gives_the_same_bytes()
    {
        static byte[] Movie() =>
            Look.Swf(ModelImporter.Load(Repository.PathOf("samples/windmill.glb"), new() { FrameRate = 2 }).Document);

        Assert.Equal(Movie(), Movie());
    }

    [Fact]
    public void Cancelling_stops_the_frames()
    {
        using var cancellation = new CancellationTokenSource();
        var movie = ModelImporter.Render(Counter, Flat, cancellation.Token).Document;
        cancellation.Cancel();

        Assert.ThrowsAny<OperationCanceledException>(() => movie.Frames.ToList());
    }

    [Fact]
    public void The_manuals_example_spins_a_pyramid()
    {
        using var output = new MemoryStream();

        Vector3[] corners = [new(-1, 0, 1), new(1, 0, 1), new(1, 0, -1), new(-1, 0, -1), new(0, 1.5f, 0)];
        var mesh = Mesh.FromPolygons(corners, [[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4], [3, 2, 1, 0]]);
        var pyramid = new Part(mesh, new Surface { Diffuse = Color.FromRgb(0xE8A33D) });
        var spin = new AnimatedScene(2, time =>
            new Scene(pyramid with { Transform = Matrix4x4.CreateRotationY((float)time * MathF.PI) }));
        FlashExporter.Save(ModelImporter.Render(spin, new RenderOptions { DrawsOutline = true }).Document, output);

        Assert.Equal(48, SwfMovie.Read(new MemoryStream(output.ToArray())).FrameCount);
        Manual.AssertExamplesAreIn("ThreeD/FilmTests.cs", "3d.md");
    }

    /// <summary>A cube that passes through one still part and behind another.</summary>
    private static AnimatedScene Passing(double stillTransparency, double movingTransparency)
    {
        var wall = Square(Green, 4, z: -0.5f);
        var block = Cube(Red, 1).Turned(30, 20).Moved(0, 0, 4).With(surface => surface with { Transparency = stillTransparency });
        var cube = Cube(Blue, 1.5f).With(surface => surface with { Transparency = movingTransparency });
        return new(1, time => new(wall, block, cube.Turned(20 + (float)time * 90, 25).Moved(8 * time - 4)));
    }
}
