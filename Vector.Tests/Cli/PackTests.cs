using Vector.Core;
using Vector.Swf;
using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

public sealed class PackTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public PackTests()
    {
        folder.Write("icons/frame10.svg", Half("blue"));
        folder.Write("icons/Frame2.svg", Half("red"));
    }

    private byte[] Swf => File.ReadAllBytes(folder["pack.swf"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_drawing_is_a_labelled_frame_and_an_exported_sprite()
    {
        Pack(folder["icons"]).Succeeded();
        var tags = ReadMovie(folder["pack.swf"]).Tags;
        Assert.Equal(["Frame2", "frame10"], tags.OfType<FrameLabel>().Select(label => label.Name));
        var symbols = tags.OfType<ExportAssets>().SelectMany(tag => tag.Symbols);
        Assert.Equal(["Frame2", "frame10"], symbols.Select(symbol => symbol.Name));
    }

    [Fact]
    public async Task A_pack_stops_on_its_first_frame()
    {
        Pack(folder["icons"]).Succeeded();
        Assert.Equal([Red, Red, Red], await ColorsOfFirstFrames());
        Assert.Equal(Blue, (await Look.InRuffle(Swf, frame: 2)).ColorAt(10, 10));
    }

    [Fact]
    public async Task An_animation_plays_in_natural_order_and_loops_unless_told_not_to()
    {
        Pack(folder["icons/frame10.svg"], folder["icons/Frame2.svg"], "--animate", "--fps", "5").Succeeded();
        Assert.Equal(5.0, (double)ReadMovie(folder["pack.swf"]).Header.FrameRate);
        Assert.Equal([Red, Blue, Red], await ColorsOfFirstFrames());

        Pack(folder["icons"], "--animate", "--no-loop").Succeeded();
        Assert.Equal([Red, Blue, Blue], await ColorsOfFirstFrames());
    }

    [Fact]
    public async Task A_smaller_frame_of_an_animation_shows_nothing_beyond_its_own_stage()
    {
        folder.Write("icons/frame1.svg", Svg("<rect width='99' height='99'/>", width: 10));
        Pack(folder["icons"], "--animate").Succeeded();
        Look.Same(Bitmap.Create(40, 20, (x, _) => x < 10 ? Color.Black : Color.White), await Look.InRuffle(Swf));
    }

    [Fact]
    public void Names_that_clash_fail_a_pack_but_not_an_animation()
    {
        var rival = folder.Write("icons/more/FRAME2.svg", Half());
        var run = Pack(folder["icons"]);
        Assert.Equal(1, run.Status);
        Assert.StartsWith($"{rival}: error name-clash", Assert.Single(run.ErrorLines));
        Assert.Contains(folder["icons/Frame2.svg"], run.Error);
        Assert.False(File.Exists(folder["pack.swf"]));
        Pack(folder["icons"], "--animate").Succeeded();
    }

    [Fact]
    public void Every_bad_input_is_reported_and_nothing_is_written()
    {
        var run = Pack(folder["icons"], folder.Write("bad.svg", Broken), folder["missing.svg"]);
        Assert.Equal(1, run.Status);
        Assert.Collection(run.ErrorLines, line => Assert.Contains("bad.svg", line), line => Assert.Contains("missing.svg", line));
        Assert.False(File.Exists(folder["pack.swf"]));
    }

    private Run Pack(params string[] arguments) => Run.Vector(["pack", .. arguments, "-o", folder["pack.swf"]]);

    private async Task<List<Color>> ColorsOfFirstFrames()
    {
        await using var screen = await Look.Play(Swf, frame: null);
        List<Color> colors = [];
        for (; colors.Count < 3; await screen.Advance(1))
            colors.Add(screen.ColorAt(10, 10));
        return colors;
    }
}
