using System.Text.RegularExpressions;

namespace Vector.Tests.Cli;

public partial class UsageTests
{
    public static TheoryData<string> Commands => ["convert", "render", "pack", "preview"];

    [Theory]
    [InlineData("", "command")]
    [InlineData("convrt a.svg", "convrt")]
    [InlineData("convert", "argument")]
    [InlineData("convert a.svg --wdith 5", "there is no option --wdith")]
    [InlineData("convert a.svg --width 0", "--width takes a number from 1")]
    [InlineData("convert a.svg --width 1,5", "not '1,5'")]
    [InlineData("convert a.svg --width NaN", "not 'NaN'")]
    [InlineData("convert a.svg --frame 1.5", "whole number")]
    [InlineData("convert a.svg --to gif", "one of swf, svg, png, pdf")]
    [InlineData("convert a.svg --compression 1", "one of none, zlib, lzma")]
    [InlineData("convert a.svg --background blurple", "CSS colour")]
    [InlineData("convert a.svg --limit speed=1", "one of bytes, nesting")]
    [InlineData("convert a.svg --font-alias serif", "joined by =")]
    [InlineData("convert a.svg --fonts no-such-folder", "a folder that exists")]
    [InlineData("convert a.svg --swf-version 8 --compression lzma", "needs SWF version 13")]
    [InlineData("convert a.svg -o a.gif", "--to")]
    [InlineData("convert a.svg -o a.png --to pdf", "does not end in .pdf")]
    [InlineData("convert a.svg b.svg -o a.swf", "vector pack")]
    [InlineData("convert a.svg b.svg -o -", "need a folder")]
    [InlineData("convert a.svg -", "standard input")]
    [InlineData("convert - --html", "SWF file")]
    [InlineData("convert a.svg --to png --html", "SWF file")]
    [InlineData("pack a.svg", "-o OUTPUT.swf")]
    [InlineData("pack a.svg -o a.png", "does not end in .swf")]
    [InlineData("preview a.svg --ruffle .", "ruffle.js")]
    public void Wrong_usage_is_explained_with_status_2(string line, string explanation)
    {
        var run = Run.Vector(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, 2, ""), (run.Status, run.ErrorLines.Length, run.Out));
        Assert.Contains(explanation, run.ErrorLines[0]);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_option_in_the_help_is_in_the_manual(string command)
    {
        var pages = Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText);
        var options = OptionsIn(Run.Vector(command, "--help").Succeeded().Out);
        Assert.Contains("--width", options);
        Assert.Empty(options.Except(OptionsIn(string.Concat(pages))));
    }

    private static string[] OptionsIn(string text) => [.. OptionName().Matches(text).Select(match => match.Value)];

    [GeneratedRegex("--[a-z][a-z-]*")]
    private static partial Regex OptionName();
}
