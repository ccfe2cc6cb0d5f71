using System.Globalization;
using System.Text.RegularExpressions;
using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

/// <summary>Damages a drawing at random. Set VECTOR_MUTATIONS to try more than the usual thousand times.</summary>
public partial class MutationTests
{
    /// <summary>Exporting takes far longer than reading, so only some mutants go all the way.</summary>
    private const int MutantsPerExport = 20;

    private const string Original = """
        <svg xmlns="http://www.w3.org/2000/svg" width="40" height="3em" viewBox="0 0 100 100" transform="rotate(5)">
        <style media="screen">@import url("data:,g%7Bcolor:red%7D") all;
        @media (min-width: 10px) { g > .a:nth-child(2n+1) { --c: hsl(10 50% 50% / .5) } }
        /* note */ [id^="r" i]:not(.b, #c) ~ *|path:lang(en) { fill: var(--c, oklch(0.7 0.1 120deg)) !important; marker: url(#m) }
        .\61 { d: path("M1 1h9v9z"); stroke: light-dark(color(srgb 1 0 0), color-mix(in oklab, red 30%, #fff)) }
        .a { color: color-mix(in srgb, red, 9% blue) }</style>
        <linearGradient id="l" x2="50%" gradientTransform="skewX(10)" spreadMethod="repeat" color-interpolation="linearRGB">
        <stop offset="0.2" stop-color="#f00"/><stop offset="80%" style="stop-color: rgb(0, 0, 255); stop-opacity: 0.5"/>
        </linearGradient>
        <radialGradient id="r" href="#l" fx="0.3" fr="0.1" r="0.6"/>
        <pattern id="p" width="0.5" height="0.5" viewBox="0 0 4 4" patternTransform="scale(2)"><circle cx="2" cy="2" r="2"/>
        </pattern>
        <marker id="m" orient="30deg" refX="1" markerWidth="4" viewBox="0 0 2 2">
        <rect width="2" height="2" fill="context-stroke"/></marker>
        <clipPath id="c" transform="translate(1 2)"><use href="#e"/>
        <rect width="60" height="60" clip-path="circle(40% at left 20px)"/></clipPath>
        <mask id="k" x="0.1" maskContentUnits="objectBoundingBox"><rect width="1" height="0.8" fill="url(#l)"/></mask>
        <symbol id="s" viewBox="0 0 9 9" preserveAspectRatio="xMinYMax slice"><polygon points="0,0 9,0 5,9" fill="url(#p) red"/>
        </symbol>
        <g font-size="120%" clip-path="url(#c)" opacity="0.9"><rect id="r1" class="a" x="1mm" width="30" height="20" rx="4"
         fill="url(#r)"/>
        <path d="M10 10c5 5 9 0 20 3s4 4 5 9q1 2 3 4t5 5a10 5 30 1 0 9 9H5V50z" stroke="url(#l)" stroke-width="2" pathLength="50"
         stroke-dasharray="3, 1em" stroke-dashoffset="2" style="marker: url(#m); paint-order: markers stroke"/></g>
        <ellipse id="e" cx="50" cy="50" rx="20" ry="10" mask="url(#k)" stroke="red" vector-effect="non-scaling-stroke"
         style="transform: matrix(1, 0, 0, 1, 5, 5) translate(10%, 1px); transform-origin: top 5px; transform-box: fill-box"/>
        <switch><use systemLanguage="en" href="#s" x="60" width="30" height="30" style="clip-path: inset(1px 2% round 3px)"/>
        </switch>
        <line x2="50" y2="90" stroke="teal" style="mix-blend-mode: multiply; clip-path: polygon(evenodd, 0 0, 100% 0, 9px 90px)"/>
        <image x="5" y="70" width="20" href="data:image/svg+xml,%3Csvg%3E%3Ccircle r='4'/%3E%3C/svg%3E"/>
        </svg>
        """;

    private static readonly string[] Numbers =
        ["0", "-1", "1e38", "-1e38", "1e-38", "1e-320", "1e9", "0.000001", "90", "2147483648", ""];
    private static readonly string[] Marks =
        ["(", ")", "\\", "'", ",", "%", ":", ";", "{", "}", "[", "#", "@", "/*", "!", " ", "var(", "&#0;"];

    [Fact]
    public void The_original_is_sound() => Assert.Empty(LoadFile(Original).Diagnostics);

    [Fact]
    public void A_damaged_drawing_converts_or_is_refused_clearly()
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("VECTOR_MUTATIONS") ?? "1000", CultureInfo.InvariantCulture);
        var outcomes =
            Enumerable.Range(0, count).Select(seed => (Seed: seed, Fault: Record.Exception(() => Convert(seed)))).ToList();
        var crashes = outcomes.Where(outcome => outcome.Fault is not (null or VectorException))
            .DistinctBy(crash => crash.Fault?.StackTrace);
        Assert.True(!crashes.Any(), string.Join('\n', crashes));
        Assert.True(outcomes.Count(outcome => outcome.Fault is null) > count / 2, "most mutants must get past the XML reader");
    }

    [Fact]
    public void Any_value_may_be_cut_short_anywhere()
    {
        var mutants = Values().Matches(Original).SelectMany(value => Enumerable.Range(0, value.Length)
            .Select(kept => Original.Remove(value.Index + kept, value.Length - kept)));
        Assert.All(mutants, mutant => Assert.True(Record.Exception(() => LoadFile(mutant)) is null or VectorException));
    }

    private static void Convert(int seed)
    {
        var random = new Random(seed);
        var mutant = Enumerable.Range(0, random.Next(1, 8)).Aggregate(Original, (text, _) => Mutate(text, random));
        var document = LoadFile(mutant, new() { Dashes = 10_000 }).Document;
        if (seed % MutantsPerExport == 0)
            Look.Swf(document.ScaledToFit(40, 40));
    }

    /// <summary>Changes one attribute's value or one line of the style sheet, which mostly leaves the XML whole.</summary>
    private static string Mutate(string text, Random random)
    {
        var values = Values().Matches(text);
        var (target, donor) = (values[random.Next(values.Count)], values[random.Next(values.Count)].Value);
        var (value, at) = (target.Value, random.Next(target.Length + 1));
        var changed = random.Next(7) switch
        {
            0 => value[..at],
            1 => value.Insert(at, Marks[random.Next(Marks.Length)]),
            2 => value.Remove(at, Math.Min(random.Next(1, 4), value.Length - at)),
            3 => value[..at] + donor[random.Next(donor.Length + 1)..],
            4 => value.Replace("#", $"#{"lrpmckse"[random.Next(8)]}) ", StringComparison.Ordinal),
            _ => Number().Replace(value, number => random.Next(2) == 0 ? Numbers[random.Next(Numbers.Length)] : number.Value),
        };
        return text.Remove(target.Index, target.Length).Insert(target.Index, changed);
    }

    [GeneratedRegex("""(?<=\w=")[^"<]*(?=")|(?<=>|\n)[@/.][^<\n]*""")]
    private static partial Regex Values();

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Number();
}
