using System.Globalization;
using CsCheck;
using Vector.Import.Svg;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class ValueTests
{
    [Theory]
    [InlineData("#f80", "#ff8800")]
    [InlineData("#F808", "#ff880088")]
    [InlineData("#12345678", "#12345678")]
    [InlineData("DarkSlateGrey", "#2f4f4f")]
    [InlineData("rebeccapurple", "#663399")]
    [InlineData("transparent", "#00000000")]
    [InlineData("rgb(300, -5, 127.6)", "#ff0080")]
    [InlineData("RGBA(100%, 0%, 50%, .5)", "#ff008080")]
    [InlineData("rgb(1 2 none / 25%)", "#01020040")]
    [InlineData("hsl(120, 100%, 25%)", "#008000")]
    [InlineData("hsl(-0.25turn 100% 50%)", "#8000ff")]
    [InlineData("hwb(240 20% 20%)", "#3333cc")]
    [InlineData("lab(54.29 80.8 69.89)", "#ff0000")]
    [InlineData("lch(29.57 131.2 301.36)", "#0000ff")]
    [InlineData("oklab(0.51975 -0.1403 0.10768)", "#008000")]
    [InlineData("oklch(70.17% 0.3225 328.36)", "#ff00ff")]
    [InlineData("color(srgb-linear 0.2159 0 1)", "#8000ff")]
    [InlineData("color(display-p3 0.9175 0.2003 0.1386)", "#ff0000")]
    [InlineData("light-dark(red, blue)", "#ff0000")]
    [InlineData("color-mix(in srgb, red 25%, rgb(0, 0, 255))", "#4000bf")]
    [InlineData("color-mix(in srgb-linear, red, transparent)", "#ff000080")]
    [InlineData("color-mix(in oklab, 20% white, black 20%)", "#63636366")]
    [InlineData("#cd853f icc-color(press, 0.1, 0.5)", "#cd853f")]
    [InlineData("#12345", null)]
    [InlineData("rgb(1, 2)", null)]
    [InlineData("rgb(1, 2%, 3)", null)]
    [InlineData("control", null)]
    [InlineData("35", null)]
    public void Colors_are_read_in_every_syntax(string text, string? expected) =>
        Assert.Equal(expected, ColorParser.Parse(text)?.ToString());

    [Theory]
    [InlineData("1in", 96)]
    [InlineData("72PT", 96)]
    [InlineData("6pc", 96)]
    [InlineData("2.54cm", 96)]
    [InlineData("25.4mm", 96)]
    [InlineData("101.6Q", 96)]
    [InlineData("1e1", 10)]
    [InlineData("2em", 40)]
    [InlineData("2ex", 20)]
    [InlineData("2rem", 32)]
    [InlineData("25%", 25)]
    [InlineData("30vw", 30)]
    public void Lengths_become_pixels(string length, double pixels) =>
        Assert.Equal(pixels, OnlyShape($"<rect font-size='20' width='{length}' height='1'/>").Path.Bounds.Width, 6);

    [Fact]
    public void Numbers_need_no_space_between_them_where_a_sign_or_point_parts_them() =>
        Assert.Equal([1.5, 0.5, -2, 300, 0.04, 7], Scanner.Numbers("1.5.5-2+3e2,.4E-1 7. x 8"));

    [Fact]
    public void A_number_too_large_for_a_float_is_an_error() => Assert.Null(Scanner.Number("1e39"));

    [Fact]
    public void Numbers_are_read_exactly_as_the_runtime_reads_them() =>
        Gen.Select(Gen.Double[-1e7, 1e7], Gen.Int[0, 14]).Sample(
            (number, decimals) => number.ToString($"F{decimals}", CultureInfo.InvariantCulture) is var text
                && Scanner.Number(text) == double.Parse(text, CultureInfo.InvariantCulture),
            seed: "0000000000001", iter: 5000, threads: 1);
}
