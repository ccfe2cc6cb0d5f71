using static Vector.Tests.Cli.Drawings;

namespace Vector.Tests.Cli;

public sealed class FolderTests : IDisposable
{
    private readonly ScratchFolder input = new();
    private readonly ScratchFolder output = new();

    public void Dispose()
    {
        input.Dispose();
        output.Dispose();
    }

    [Fact]
    public void A_folder_becomes_the_same_tree()
    {
        Write("a.svg", "deep/er/b.SVG", "deep/c.svgz", "notes.txt", "._a.svg");
        Convert().Succeeded();
        Assert.Equal(["a.swf", "deep/c.swf", "deep/er/b.swf"], output.Contents);
    }

    [Fact]
    public void One_bad_file_does_not_stop_the_rest()
    {
        Write("a.svg", "z.svg");
        input.Write("sub/bad.svg", Broken);
        var run = Convert();
        Assert.Equal(1, run.Status);
        Assert.StartsWith(input["sub/bad.svg"], Assert.Single(run.ErrorLines));
        Assert.Equal(["a.swf", "z.swf"], output.Contents);
    }

    [Fact]
    public void Inputs_that_would_share_an_output_both_fail()
    {
        Write("a.svg", "a.svgz", "b.svg");
        var run = Convert();
        Assert.Equal((1, 2), (run.Status, run.ErrorLines.Length));
        Assert.All(run.ErrorLines, line => Assert.Contains("error name-clash", line));
        Assert.Equal(["b.swf"], output.Contents);
    }

    [Fact]
    public void A_file_that_is_named_twice_is_no_clash()
    {
        Write("a.svg");
        Convert(input["a.svg"]).Succeeded();
        Assert.Equal(["a.swf"], output.Contents);
    }

    [Fact]
    public void A_folder_without_drawings_is_an_error()
    {
        var run = Convert();
        Assert.Equal(1, run.Status);
        Assert.Equal($"{input.Root}: error no-input: the folder holds no .svg or .svgz file", run.Error.Trim());
    }

    [Fact]
    public void The_output_of_one_drawing_never_replaces_another()
    {
        Write("a.svg", "out/a.svg");
        var run = Run.Vector("convert", input.Root, "-o", input["out"], "--to", "svg");
        Assert.Equal(1, run.Status);
        Assert.StartsWith($"{input["out/a.svg"]}: error overwrite", run.ErrorLines[0]);
        Assert.Equal(Half(), File.ReadAllText(input["out/a.svg"]));
    }

    [Fact]
    public void A_link_back_to_a_folder_above_is_not_followed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows lets only administrators make symbolic links.");
        Write("sub/a.svg");
        Directory.CreateSymbolicLink(input["sub/up"], input.Root);
        Convert().Succeeded();
        Assert.Equal(["sub/a.swf"], output.Contents);
    }

    private void Write(params string[] names) => Array.ForEach(names, name => input.Write(name, Half()));

    private Run Convert(params string[] more) => Run.Vector(["convert", input.Root, .. more, "-o", output.Root]);
}
