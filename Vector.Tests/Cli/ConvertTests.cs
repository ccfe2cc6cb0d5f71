using Vector.Core;
using Vector.Swf;
using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.svg", "a.swf")]
    [InlineData("Ärger 絵.v2.SVG", "Ärger 絵.v2.swf")]
    [InlineData("@2x.svg", "@2x.swf")]
    public void A_movie_goes_beside_its_drawing_by_default(string input, string output)
    {
        Run.Vector("convert", folder.Write(input, Half())).Succeeded();
        var header = ReadMovie(folder[output]).Header;
        Assert.Equal((new SwfRect(0, 0, 800, 400), 10, SwfCompression.Zlib), (header.Stage, header.Version, header.Compression));
    }

    [Theory]
    [InlineData("new/out.swf", "CWS")]
    [InlineData("out.PNG", "PNG")]
    [InlineData("out.pdf", "%PDF")]
    public void The_format_follows_the_extension(string output, string signature)
    {
        Run.Vector("convert", folder.Write("a.svg", Half()), "-o", folder[output]).Succeeded();
        Assert.Contains(signature, File.ReadAllText(folder[output])[..4]);
    }

    [Fact]
    public void An_output_without_an_extension_is_a_folder()
    {
        Run.Vector("convert", folder.Write("a.svg", Half()), "-o", folder["out"], "--to", "png").Succeeded();
        Assert.Equal(["a.svg", "out/a.png"], folder.Contents);
    }

    [Fact]
    public void Standard_input_goes_to_standard_output_as_the_same_bytes()
    {
        Run.Vector("convert", folder.Write("a.svg", Half())).Succeeded();
        Assert.Equal(File.ReadAllBytes(folder["a.swf"]), Run.Piping(Half(), "convert", "-").Succeeded().Output);
        Assert.Equal(File.ReadAllBytes(folder["a.swf"]), Run.Vector("convert", folder["a.svg"], "-o", "-").Succeeded().Output);
    }

    [Fact]
    public void The_stage_is_the_scaled_drawing_on_the_background()
    {
        var run = Run.Piping(Half(), "convert", "-", "--to", "png", "--width", "100", "--height", "100", "--background", "blue");
        var picture = Bitmap.Decode(run.Succeeded().Output);
        Assert.Equal((100, 50, Red, Blue), (picture.Width, picture.Height, picture.ColorAt(49, 49), picture.ColorAt(50, 0)));
    }

    [Theory]
    [InlineData("--swf-version 5", 5, SwfCompression.None)]
    [InlineData("--compression none", 10, SwfCompression.None)]
    [InlineData("--compression LZMA", 13, SwfCompression.Lzma)]
    public void The_version_and_compression_reach_the_movie(string options, int version, SwfCompression compression)
    {
        var header = SwfMovie.Read(new MemoryStream(Run.Piping(Half(), ["convert", "-", .. options.Split(' ')]).Output)).Header;
        Assert.Equal((version, compression), (header.Version, header.Compression));
    }

    [Fact]
    public void A_looser_tolerance_gives_a_smaller_movie()
    {
        int Length(string tolerance) =>
            Run.Piping(Svg("<circle cx='10' cy='10' r='9'/>"), "convert", "-", "--tolerance", tolerance).Output.Length;
        Assert.InRange(Length("0.5"), 1, Length("0.001") - 1);
    }

    [Theory]
    [InlineData("")]
    [InlineData("plain text")]
    [InlineData(Broken)]
    public void A_bad_input_gets_one_line_and_leaves_the_old_output(string content)
    {
        var run = Run.Vector("convert", folder.Write("a.svg", content), "-o", folder.Write("a.swf", "old"));
        Assert.Equal(1, run.Status);
        Assert.Matches(@"a\.svg(:\d+)?: error [a-z-]+: ", Assert.Single(run.ErrorLines));
        Assert.Equal("old", File.ReadAllText(folder["a.swf"]));
        Assert.Equal(["a.svg", "a.swf"], folder.Contents);
    }

    [Fact]
    public void A_missing_input_is_named()
    {
        var run = Run.Vector("convert", folder["a.svg"]);
        Assert.Equal((1, $"{folder["a.svg"]}: error unreadable: there is no such file"), (run.Status, run.Error.Trim()));
    }

    [Fact]
    public void A_warning_names_its_line_unless_quiet()
    {
        var run = Run.Piping(WithMissingImage(), "convert", "-");
        Assert.Equal(0, run.Status);
        Assert.StartsWith("<stdin>:2: warning ", Assert.Single(run.ErrorLines));
        Run.Piping(WithMissingImage(), "convert", "-", "--quiet").Succeeded();
    }

    [Fact]
    public void Strict_makes_a_warning_an_error_and_writes_nothing()
    {
        var input = folder.Write("a.svg", WithMissingImage());
        var run = Run.Vector("convert", input, "-o", folder["new/a.swf"], "--html", "--strict", "--quiet");
        Assert.Equal(1, run.Status);
        Assert.StartsWith($"{folder["a.svg"]}:2: error ", Assert.Single(run.ErrorLines));
        Assert.Equal(["a.svg"], folder.Contents);
        Assert.Empty(Run.Piping(WithMissingImage(), "convert", "-", "--strict").Output);
    }

    [Fact]
    public void A_limit_can_be_lowered_and_raised()
    {
        Assert.Contains("--limit bytes=N", Run.Piping(Half(), "convert", "-", "--limit", "bytes=10").Error);
        var deep = Svg(string.Concat(Enumerable.Repeat("<g>", 1200)) + string.Concat(Enumerable.Repeat("</g>", 1200)));
        Assert.Equal(1, Run.Piping(deep, "convert", "-").Status);
        Run.Piping(deep, "convert", "-", "--limit", "nesting=2000", "--limit", "bytes=1e6").Succeeded();
    }

    [Fact]
    public void References_reach_only_the_resources_folder()
    {
        folder.Write("dot.png", Run.Piping(Half(), "convert", "-", "--to", "png").Output);
        var input = folder.Write("art/a.svg", WithMissingImage("../dot.png"));
        Assert.Contains("--resources", Run.Vector("convert", input).Error);
        Run.Vector("convert", input, "--resources", folder.Root).Succeeded();
    }

    [Fact]
    public void An_input_is_never_overwritten_under_any_name()
    {
        var input = folder.Write("a.swf", Half());
        string[] names = [input, Path.Combine(folder.Root, ".", "a.swf")];
        if (!OperatingSystem.IsWindows())
            names = [.. names, File.CreateSymbolicLink(folder["link.swf"], input).FullName];
        foreach (var name in names)
        {
            var run = Run.Vector("convert", input, "-o", name);
            Assert.Equal(1, run.Status);
            Assert.Contains("error overwrite", run.Error);
        }
        Assert.Equal(Half(), File.ReadAllText(input));
    }
}
