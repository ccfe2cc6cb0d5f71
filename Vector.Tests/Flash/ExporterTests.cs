using Vector.Core;
using Vector.Export.Flash;
using Vector.Import.Svg;
using Vector.Swf;

namespace Vector.Tests.Flash;

public class ExporterTests
{
    private static readonly Document Landscape = SvgImporter.Load(Repository.PathOf("samples/landscape.svg")).Document;

    [Fact]
    public void The_README_converts_a_file_in_three_lines()
    {
        using var folder = new ScratchFolder();
        var (input, output) = (Repository.PathOf("samples/landscape.svg"), folder["landscape.swf"]);

        var drawing = SvgImporter.Load(input);
        var warnings = FlashExporter.Save(drawing.Document, output);
        foreach (var warning in drawing.Diagnostics.Concat(warnings)) Console.Error.WriteLine(warning);

        Assert.Equal(Look.Swf(Landscape), File.ReadAllBytes(output));
        Manual.AssertExamplesAreIn("Flash/ExporterTests.cs", "../README.md");
    }

    [Fact]
    public void The_architecture_page_builds_a_button()
    {
        using var output = new MemoryStream();

        var plate = new Shape(PathData.RoundedRectangle(new(10, 10, 130, 50), 12)) { Fill = Color.FromRgb(0x2F7D5B) };
        var up = Shadow.Wall(new Bevel(plate, 6), new(2, 3));
        var button = new Button(up) { Over = new Group(up) { Transform = Transform.Translate(0, -1) }, Name = "start" };
        FlashExporter.Save(new Document(140, 64, button), output);

        output.Position = 0;
        Assert.Single(SwfMovie.Read(output).Tags.OfType<DefineButton2>());
        Manual.AssertExamplesAreIn("Flash/ExporterTests.cs", "architecture.md");
    }

    [Fact]
    public async Task Exports_that_run_at_once_give_the_same_bytes()
    {
        var movies = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Look.Swf(Landscape))));
        Assert.All(movies, movie => Assert.Equal(movies[0], movie));
    }

    [Theory]
    [InlineData(null, null, "CWS", 10)]
    [InlineData(5, null, "FWS", 5)]
    [InlineData(null, SwfCompression.Lzma, "ZWS", 13)]
    public void The_version_and_the_compression_suit_each_other(
        int? version, SwfCompression? compression, string kind, byte written)
    {
        var movie = Look.Swf(Landscape, new() { SwfVersion = version, Compression = compression });
        Assert.Equal([.. kind.Select(letter => (byte)letter), written], movie[..4]);
    }

    [Theory]
    [InlineData(3, null, null, "from 4")]
    [InlineData(5, SwfCompression.Zlib, null, "version 6")]
    [InlineData(10, SwfCompression.Lzma, null, "version 13")]
    [InlineData(10, null, 0.0, "tolerance")]
    public void Options_that_cannot_be_met_are_refused(int version, SwfCompression? compression, double? tolerance, string cause)
    {
        var options = new FlashOptions { SwfVersion = version, Compression = compression, Tolerance = tolerance };
        Assert.Contains(cause, Assert.Throws<VectorException>(() => Look.Swf(Landscape, options)).Message);
    }

    [Fact]
    public void A_larger_tolerance_gives_a_smaller_movie() =>
        Assert.True(Look.Swf(Landscape, new() { Tolerance = 1 }).Length < Look.Swf(Landscape).Length);

    [Fact]
    public void A_cancelled_export_writes_nothing()
    {
        using var output = new MemoryStream();
        Assert.ThrowsAny<OperationCanceledException>(() => FlashExporter.Save(Landscape, output, null, new(canceled: true)));
        Assert.Equal(0, output.Length);
    }

    [Fact]
    public void Before_Unicode_a_name_that_cannot_be_stored_gives_a_warning()
    {
        var converted = new Converted(new Document(9, 9, [new Frame { Label = "café猫" }]), new() { SwfVersion = 5 });
        Assert.Contains(new FrameLabel("café_"), converted.Tags);
        Assert.Equal("renamed", Assert.Single(converted.Warnings).Code);
    }
}
