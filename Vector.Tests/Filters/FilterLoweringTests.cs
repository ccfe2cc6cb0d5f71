using Vector.Core;
using static Vector.Tests.Filters.FilterSamples;

namespace Vector.Tests.Filters;

public class FilterLoweringTests
{
    private static readonly string[] Artworks = [Box, GlassBox, TwoColors, TwoColors + GlassBox];

    private static readonly string[] Primitives =
    [
        "feGaussianBlur stdDeviation='3'", "feOffset dx='9' dy='-6'", "feDropShadow dx='5' flood-color='teal' flood-opacity='.7'",
        "feFlood flood-color='#c30' flood-opacity='.6'", "feFlood flood-color='#03c'",
        "feColorMatrix type='hueRotate' values='80'",
        "feColorMatrix type='luminanceToAlpha'", "feColorMatrix values='0 0 0 0 .8 0 0 0 0 0 0 0 0 0 .5 0 0 0 .5 0'",
        "feColorMatrix values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 3 0'", "feBlend", "feBlend mode='multiply'", "feTile",
        "feComposite operator='in'", "feComposite operator='out'", "feComposite operator='atop'",
        "feComposite operator='arithmetic' k2='-1' k3='1'",
    ];

    [Fact]
    public void Whatever_a_random_filter_is_lowered_to_looks_like_the_filter()
    {
        var random = new Random(1);
        var lowered = 0;
        for (var i = 0; i < 300; i++)
        {
            var drawing = RandomDrawing(random);
            if (SvgImport.Drawing.Load(drawing).Document.Frames[0].Layers is not [Group { Filter: { } filter } whole]
                || FilterLowering.Lower(filter, new Group(whole.Children), new(new(), new("test"), default)) is not { } artwork)
            {
                continue;
            }
            lowered++;

            // A picture knocked out of itself leaves a fringe of anti-aliasing, which vectors do not.
            Look.Same(Look.InSkia(new(100, 100, whole)), Look.InSkia(new(100, 100, artwork)), limit: 0.01);
        }
        Assert.InRange(lowered, 150, 300);
    }

    private static string RandomDrawing(Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Input(int step) => Pick("SourceGraphic", "SourceAlpha", "previous", "previous", $"s{random.Next(step + 1)}");
        var steps = Enumerable.Range(0, random.Next(1, 6)).Select(step =>
            $"<{Pick(Primitives)} in='{Input(step)}' in2='{Input(step)}' result='s{step}' "
            + $"{Pick("", "", "", "", "x='35' y='20' width='30' height='45'")}/>");
        return Filtered(string.Concat(steps), Pick(Artworks), Pick("sRGB", "linearRGB"));
    }
}
