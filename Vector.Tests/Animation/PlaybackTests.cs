using System.Globalization;
using Vector.Core;
using Vector.Swf;
using Vector.Tests.Swf;

namespace Vector.Tests.Animation;

public class PlaybackTests
{
    private const string Everything = """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="300" height="240" color="teal">
          <defs>
            <path id="arrow" d="M-12-8 14 0-12 8z"/><circle id="dot" r="9"/>
            <path id="road" d="M20 100C80 40 120 160 280 90"/>
            <linearGradient id="ramp">
              <stop stop-color="red"><animate attributeName="offset" values="0;.8" dur="4s"/></stop>
              <stop offset="1" stop-color="blue"><animate attributeName="stop-color" to="#0f0" dur="4s"/></stop>
              <animateTransform attributeName="gradientTransform" type="rotate" values="0;40" dur="4s"/>
            </linearGradient>
            <clipPath id="window"><circle cx="270" cy="25" r="5"><animate attributeName="r" to="25" dur="4s"/></circle></clipPath>
          </defs>
          <rect x="5" y="5" width="40" height="40" style="fill:gold">
            <animate attributeName="fill" to="currentColor" dur="4s"/>
          </rect>
          <rect x="50" y="5" width="40" height="40" fill="#204060">
            <animate attributeName="fill" values="#000;#804000" additive="sum" dur="4s"/>
          </rect>
          <rect x="95" y="5" width="60" height="40" fill="url(#ramp)"/>
          <rect x="160" y="5" width="30" height="40">
            <animate attributeName="visibility" values="hidden;visible;hidden" dur="4s"/>
          </rect>
          <path d="M195 25h45" stroke="#000" stroke-width="14">
            <animate attributeName="stroke-dasharray" values="2 12;14,6" dur="4s"/>
          </path>
          <rect x="245" width="50" height="50" fill="purple" clip-path="url(#window)"/>
          <use href="#arrow" fill="red"><animateMotion dur="4s" rotate="auto"><mpath xlink:href="#road"/></animateMotion></use>
          <use href="#arrow" fill="green" transform="scale(1.4)">
            <animateMotion path="M20 70h260" dur="4s" keyPoints="1;.2;.6" keyTimes="0;.5;1"
                           calcMode="linear" rotate="auto-reverse"/>
          </use>
          <use href="#arrow" fill="navy"><animateMotion path="M20 120h260" dur="4s" keyPoints="1;0" keyTimes="0;1"/></use>
          <use href="#arrow" fill="gray">
            <animateMotion path="M20 140h260" dur="4s" calcMode="spline" keyTimes="0;1" keySplines=".8 0 1 .6"/>
          </use>
          <use href="#arrow" fill="orange">
            <animateMotion values="20,160;60,130;280,160" dur="4s" rotate="auto"/><set attributeName="href" to="#dot" begin="3s"/>
          </use>
          <path fill="brown"><animate attributeName="d" values="M10 230q20-60 40 0z;M10 190Q60 190 70 235Z" dur="4s"/></path>
          <polygon fill="olive">
            <animate attributeName="points" from="80,230 100,180 120,230" to="80 180 130 200 90 235" dur="4s"/>
          </polygon>
          <g transform="translate(170 205)">
            <rect x="-15" y="-10" width="30" height="20" fill="crimson"/>
            <animateTransform attributeName="transform" type="rotate" by="30" dur="1s" repeatCount="4" accumulate="sum"/>
            <animateTransform attributeName="transform" type="scale" values="1;1.8 1.2" dur="4s" additive="sum"/>
          </g>
          <circle cx="240" cy="200" r="10" opacity=".9">
            <animate attributeName="cx" to="90%" dur="4s"/><animate attributeName="opacity" to=".2" dur="4s"/>
          </circle>
        </svg>
        """;

    [Theory]
    [InlineData(14)]
    [InlineData(41)]
    [InlineData(86)]
    public async Task Every_kind_of_animation_looks_as_in_Chromium(int frame) => await Look.SvgMatchesChromium(Everything, frame);

    [Fact]
    public async Task A_drawing_that_moves_and_fades_costs_under_25_bytes_a_frame_and_plays_true()
    {
        var petals = string.Concat(Enumerable.Range(0, 40).Select(index => string.Create(CultureInfo.InvariantCulture, $"""
            <path d="M0 0C{9 + index % 7} -20 30 -{8 + index % 5} {50 - index} 0S10 14 0 0"
                  fill="hsl({index * 37},70%,50%)" transform="rotate({index * 47})"/>
            """)));
        string Svg(string animations) => $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="300" height="120">
              <g transform="translate(60 60)">{animations}{petals}</g>
            </svg>
            """;
        var animated = Svg("""
            <animateTransform attributeName="transform" type="translate" from="60 60" to="240 55" dur="4s"/>
            <animate attributeName="opacity" from="1" to=".2" dur="4s"/>
            """);

        var still = Run.Piping(Svg(""), "convert", "-", "-o", "-", "--compression", "none").Succeeded().Output;
        var movie = Run.Piping(animated, "convert", "-", "-o", "-", "--compression", "none", "--fps", "25").Succeeded().Output;
        Assert.Equal(100, Examples.Read(movie).FrameCount);
        Assert.InRange(movie.Length - still.Length, 1, 100 * 25);
        foreach (var frame in new[] { 1, 37, 100 })
            Look.Same(await Look.InChromium(animated, 300, 120, seconds: (frame - 1) / 25.0), await Look.InRuffle(movie, frame));
    }

    [Fact]
    public void A_shape_whose_position_is_animated_is_defined_once()
    {
        var document = Smil.Import(
            "<circle cy='50' r='9.3'><animate attributeName='cx' from='20.1' to='170' dur='30s'/></circle>").Document;
        Assert.Single(Examples.Read(Look.Swf(document)).Tags.OfType<DefineShape>());
    }

    [Fact]
    public void A_shape_whose_colour_is_animated_is_tinted_rather_than_defined_again()
    {
        var document = Smil.Import("""
            <circle cx="50" cy="50" r="40"><animate attributeName="fill" from="#f00" to="#00f" dur="30s"/></circle>
            """).Document;
        var tags = Examples.Read(Look.Swf(document)).Tags;
        Assert.Single(tags.OfType<DefineShape>());
        Assert.Equal(SwfColorTransform.Add(170, 0, 85), tags.OfType<PlaceObject2>().ElementAt(10).ColorTransform);
    }

    [Fact]
    public async Task An_opening_is_played_once_and_the_rest_loops()
    {
        var document = Smil.Import(Smil.Square("""
            <animate attributeName="fill" values="red;blue" calcMode="discrete" begin="1s" dur="2s" repeatCount="indefinite"/>
            """)).Document;
        Color red = new(255, 0, 0), blue = new(0, 0, 255);
        await using var screen = await Look.Play(Look.Swf(document with { FrameRate = 24 }), frame: null);
        foreach (var expected in new[] { Color.Black, red, blue, red, blue, red })
        {
            Assert.Equal(expected, screen.ColorAt(5, 5));
            await screen.Advance(1);
        }
    }

    [Fact]
    public void The_command_line_chooses_the_rate_the_length_and_one_frame()
    {
        var sample = Repository.PathOf("samples/sailing.svg");
        var part = Examples.Read(Run.Vector("convert", sample, "-o", "-", "--fps", "10", "--duration", "0.5").Succeeded().Output);
        var one = Examples.Read(Run.Vector("convert", sample, "-o", "-", "--frame", "144").Succeeded().Output);
        Assert.Equal((5, 10.0, 1), (part.FrameCount, (double)part.Header.FrameRate, one.FrameCount));
        Assert.Empty(part.FindProblems());
    }
}
