using System.Text;
using Vector.Core;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class LimitTests
{
    private const string Seed = "<rect id='e0' width='1' height='1' stroke='red'/>";

    [Fact]
    public void Bytes_are_counted_after_unzipping() => AssertRefused(
        "bytes", () => LoadBytes(FileTests.Gzip(Encoding.UTF8.GetBytes(Wrapped(new(' ', 100_000)))), new() { Bytes = 50_000 }));

    [Fact]
    public void Deep_nesting_is_refused_unless_the_limit_is_raised()
    {
        var content = Repeat(5000, _ => "<g>") + Square + Repeat(5000, _ => "</g>");
        AssertRefused("nesting", () => Load(content));
        Assert.Single(Load(content, new() { Nesting = 6000 }).Document.Frames[0].Layers);
    }

    [Theory]
    [InlineData("<use id='eN' href='#eP'/>")]
    [InlineData("<clipPath id='eN' clip-path='url(#eP)'><circle r='1'/></clipPath><circle r='1' clip-path='url(#eN)'/>")]
    [InlineData("<linearGradient id='eN' href='#eP'/><circle r='1' fill='url(#eN)'/>")]
    public void A_chain_of_references_counts_as_nesting(string link) =>
        AssertRefused("nesting", () => Load(Seed + Repeat(100, level => Numbered(link, level)), new() { Nesting = 50 }));

    [Fact]
    public void An_entity_bomb_is_refused() => AssertRefused("entity-characters", () => LoadFile(
        $"<!DOCTYPE svg [<!ENTITY e0 'ha'>{Repeat(30, level => Numbered("<!ENTITY eN '&eP;&eP;'>", level))}]>"
            + "<svg><desc>&e30;</desc></svg>",
        new() { EntityCharacters = 10_000 }));

    [Theory]
    [InlineData("<g id='eN'><use href='#eP'/><use href='#eP'/></g>", "<use href='#e40'/>")]
    [InlineData("<g id='eN'><use href='#eP' style='--a: 1'/><use href='#eP' style='--a: 2'/></g>", "<use href='#e40'/>")]
    [InlineData(
        "<mask id='eN'><circle r='1' mask='url(#eP)'/><circle r='2' mask='url(#eP)'/></mask>",
        "<circle r='1' mask='url(#e40)'/>")]
    [InlineData(
        "<marker id='eN'><path d='M0 0h1v1h1' fill='context-fill' marker-mid='url(#eP)'/></marker>",
        "<path d='M0 0h1v1' marker-mid='url(#e40)'/>")]
    public void Content_that_doubles_at_each_step_is_refused(string step, string start) => AssertRefused(
        "elements",
        () => Load($"<defs>{Seed}{Repeat(40, level => Numbered(step, level))}</defs>{start}",
        new() { Elements = 1_000_000_000 }));

    [Fact]
    public void Matching_selectors_counts_towards_the_elements() => AssertRefused("elements", () => Load(
        $"<style>{Repeat(500, level => $"[a{level}] {{ fill: red }}")}</style>{Repeat(500, _ => Square)}",
        new() { Elements = 1000 }));

    [Fact]
    public void Attributes_that_a_DOCTYPE_adds_count_towards_the_elements() => AssertRefused("elements", () => LoadFile(
        $"<!DOCTYPE svg [<!ATTLIST g {Repeat(500, level => $"a{level} CDATA '' ")}>]><svg>{Repeat(10, _ => "<g/>")}</svg>",
        new() { Elements = 1000 }));

    [Fact]
    public void A_tag_with_a_great_many_attributes_is_refused_before_it_is_read() =>
        AssertRefused("elements", () => LoadFile($"<svg {Repeat(30_000, level => $"a{level}='' ")} and then cut short"));

    [Fact]
    public void Dashes_are_counted_each_time_that_they_are_used()
    {
        const string Line = "<path id='it' d='M0 0h100' stroke='red' stroke-dasharray='1'/>";
        var limits = new InputLimits { Dashes = 120 };
        Assert.Equal(2, Load($"{Line}<use href='#it'/>", limits).Shapes().Count);
        AssertRefused("dashes", () => Load($"{Line}<use href='#it'/><use href='#it'/>", limits));
    }

    [Fact]
    public void The_pixels_of_all_images_count_together() => AssertRefused("image-pixels", () => Load(
        Repeat(3, level => $"<image href='data:;base64,{Base64Image(10, 10 + level)}'/>"), new() { ImagePixels = 300 }));

    [Fact]
    public void Variables_that_double_at_each_step_are_invalid() => Assert.Equal(Red, OnlyShape(
        $"<circle r='1' style='--e0: blue; {Repeat(30, level => Numbered("--eN: var(--eP) var(--eP);", level))}"
            + "fill: var(--e30, red)'/>").FlatFill());

    private static string Base64Image(int width, int height) =>
        Convert.ToBase64String(Bitmap.Create(width, height, (_, _) => Red).ToPng());

    private static string Repeat(int count, Func<int, string> partAt) => string.Concat(Enumerable.Range(1, count).Select(partAt));

    /// <summary>Replaces eN with the name of this level and eP with that of the previous one.</summary>
    private static string Numbered(string template, int level) =>
        template.Replace("eN", $"e{level}", StringComparison.Ordinal).Replace("eP", $"e{level - 1}", StringComparison.Ordinal);

    private static void AssertRefused(string limit, Func<ImportResult> import) =>
        Assert.Contains($"--limit {limit}=", Assert.Throws<VectorException>(import).Message, StringComparison.Ordinal);
}
