using System.Text.Json;
using Vector.Swf;
using Vector.Tests.Swf;

namespace Vector.Tests.Cli;

public sealed class InspectTests : IDisposable
{
    private static readonly SwfMovie Movie = Examples.Movie(
        Examples.Shape(1),
            new DefineSprite(2, [new PlaceObject2(1) { Id = 1, Matrix = SwfMatrix.Scale(0.5, 2) }, new ShowFrame()]),
        new PlaceObject2(1) { Id = 2 }, new ShowFrame());

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_tree_is_opened_to_the_depth_asked_for() => Assert.Equal(
        """
        Movie Version=10 Compression=Zlib Stage=(0 0 20 20) FrameRate=24 FrameCount=1 Tags=[4]
          DefineShape Id=1 Bounds=(0 0 20 20) Layers=[1]
          DefineSprite Id=2 FrameCount=1 Tags=[2]
          PlaceObject2 Depth=1 Id=2
          ShowFrame
        """,
        Inspect(Movie, "--depth", "1").Succeeded().Out.TrimEnd());

    [Fact]
    public void Json_holds_the_tags_and_accounts_for_every_byte()
    {
        var root = JsonElement.Parse(Inspect(Movie, "--json", "--sizes").Succeeded().Out);
        var place = root.GetProperty("tags")[1].GetProperty("tags")[0];
        Assert.Equal(("PlaceObject2", 0.5),
            (place.GetProperty("type").GetString(), place.GetProperty("matrix").GetProperty("scaleX").GetDouble()));
        Assert.Equal(Movie.With(version: 10).ToBytes().Length, root.GetProperty("sizes").EnumerateArray()
            .Sum(row => row.GetProperty("bytes").GetInt32()));
    }

    [Fact]
    public void Sizes_are_listed_by_kind() =>
        Assert.Matches(@"DefineShape +1 +24 +\d\d\.\d%", Inspect(Movie, "--sizes").Succeeded().Out);

    [Fact]
    public void Faults_are_reported_with_status_1()
    {
        var run = Inspect(Examples.Movie(new PlaceObject2(1) { Id = 9 }, new PlaceObject3(1) { Id = 9 }).With(version: 7));
        Assert.Equal(1, run.Status);
        Assert.All(["undefined-character", "occupied-depth", "tag-too-new"], code =>
            Assert.Contains($"error {code}:", run.Error));
    }

    [Fact]
    public void A_rewrite_changes_only_the_compression()
    {
        Assert.Empty(Inspect(Movie, "--rewrite", folder["out.swf"], "--compression", "none").Succeeded().Out);
        Assert.Equal(Movie.With(version: 10).ToBytes(), File.ReadAllBytes(folder["out.swf"]));
    }

    [Fact]
    public void A_rewrite_never_replaces_its_input()
    {
        Assert.Equal(1, Inspect(Movie, "--rewrite", folder["in.swf"], "--compression", "none").Status);
        Assert.Equal(Movie.ToBytes(), File.ReadAllBytes(folder["in.swf"]));
    }

    [Fact]
    public void A_file_that_is_cut_short_gets_one_line_and_no_rewrite()
    {
        var run = Run.Vector(
            "inspect", folder.Write("cut.swf", Movie.With(version: 10).ToBytes()[..30]), "--rewrite", folder["out.swf"]);
        Assert.Equal(1, run.Status);
        Assert.EndsWith("cut.swf: error bad-movie: 22 bytes are declared, but only 12 remain (at byte 18, in DefineShape)",
            Assert.Single(run.ErrorLines));
        Assert.Equal(["cut.swf"], folder.Contents);
    }

    private Run Inspect(SwfMovie movie, params string[] options) =>
        Run.Vector(["inspect", folder.Write("in.swf", movie.ToBytes()), .. options]);
}
