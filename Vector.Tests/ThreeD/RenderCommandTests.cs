using Vector.Swf;

namespace Vector.Tests.ThreeD;

public sealed class RenderCommandTests : IDisposable
{
    private static readonly string Windmill = Repository.PathOf("samples/windmill.glb");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_options_choose_the_frames_and_the_stage()
    {
        Run.Vector(
            "render", Windmill, "-o", folder["a.swf"], "--clip", "Breeze", "--fps", "12",
            "--from", "5", "--to-frame", "10", "--step", "-2",
            "--width", "200", "--height", "100", "--origin", "center",
            "--eye=-9,4,9", "--target=0,1,0", "--fov", "35").Succeeded();
        var movie = Read("a.swf");

        Assert.Equal(3, movie.FrameCount);
        Assert.Equal((new SwfRect(-2000, -1000, 2000, 1000), 12), (movie.Header.Stage, (double)movie.Header.FrameRate));
    }

    [Fact]
    public void A_long_movie_is_split_into_parts_within_the_size()
    {
        Run.Vector("render", Windmill, "-o", folder["a.swf"], "--fps", "3", "--max-bytes", "7000").Succeeded();

        Assert.Equal(["a-1.swf", "a-2.swf"], folder.Contents[..2]);
        Assert.All(folder.Contents, part => Assert.InRange(new FileInfo(folder[part]).Length, 1, 7000));
        Assert.Equal(12, folder.Contents.Sum(part => Read(part).FrameCount));
    }

    [Theory]
    [InlineData("svg", "<svg")]
    [InlineData("pdf", "%PDF")]
    [InlineData("png", "PNG")]
    public void A_model_on_standard_input_goes_to_any_format(string format, string signature) =>
        Assert.Contains(signature, Run.Piping(ModelSamples.Stl, "render", "-", "-o", "-", "--to", format).Succeeded().Out[..60]);

    [Theory]
    [InlineData("--step", "0")]
    [InlineData("--eye=1,2")]
    [InlineData("--subdivide", "9")]
    [InlineData("--fov", "30", "--ortho", "2")]
    [InlineData("--camera", "Shore", "--view", "top")]
    [InlineData("--time", "1", "--from", "2")]
    [InlineData("--min-area", "3")]
    [InlineData("--max-bytes", "9", "--to", "png")]
    public void Options_that_make_no_sense_are_wrong_usage(params string[] options)
    {
        var run = Run.Vector(["render", Windmill, "-o", folder.Root, .. options]);

        Assert.Equal(2, run.Status);
        Assert.Contains(options[0].Split('=')[0], run.Error);
        Assert.Empty(folder.Contents);
    }

    private SwfMovie Read(string name) => SwfMovie.Read(new MemoryStream(File.ReadAllBytes(folder[name])));
}
