namespace Vector.Benchmarks;

/// <summary>SVG files of any size, always the same.</summary>
internal static class GeneratedDrawings
{
    public const string Icon = """
        <svg xmlns="http://www.w3.org/2000/svg" width="24" height="24">
          <circle cx="12" cy="12" r="11" fill="#2f7d5b"/>
          <path d="M6.5 12.5l3.6 3.6c2-3.6 4.4-6.3 7.4-8.1" fill="none" stroke="#fff" stroke-width="2.2" stroke-linecap="round"/>
        </svg>
        """;

    private const int Side = 2000;
    private const int Seed = 1;
    private const int GlyphsPerLine = 100;
    private const int FrameRate = 24;

    /// <summary>Small closed curves of about 180 bytes each, scattered over one another.</summary>
    public static string Paths(int count) => Drawing(count, (random, _) => $"<path fill='{Color(random)}' d='{Blob(random)}'/>");

    public static string Uses(int count) => Drawing(
        count,
        (random, _) => $"<use href='#leaf' {Position(random)}/>",
        "<defs><path id='leaf' d='M0 0Q9 0 9 9Q0 9 0 0'/></defs>");

    /// <summary>A class for each element, as Illustrator saves.</summary>
    public static string Classes(int count) => Drawing(
        count,
        (random, index) => $"<rect class='st{index}' {Position(random)} width='9' height='9'/>",
        $"<style>{Lines(count, (random, index) => $".st{index}{{fill:{Color(random)}}}")}</style>");

    public static string Glyphs(int count) => Drawing(count / GlyphsPerLine, (random, _) =>
        $"<text x='{random.Next(Side / 2)}' y='{random.Next(Side)}'>"
        + $"{random.GetString("abcdefghijklmnopqrstuvwxyz", GlyphsPerLine)}</text>");

    /// <summary>Buttons on state layers that span the document, paired by name.</summary>
    public static string Buttons(int count)
    {
        string Layer(string state, int size) => $"<g id='{state}'>" + Lines(count, (random, index) =>
            $"<rect data-name='Button {index} a' {Position(random)} width='{size}' height='{size}' fill='{Color(random)}'/>")
            + "</g>";
        return Wrapped(Layer("MouseOff", 12) + Layer("MouseOver", 14));
    }

    /// <summary>A group of paths that moves and fades over a still background.</summary>
    public static string Frames(int count)
    {
        const int PathsInGroup = 20;
        var timing = $"dur='{(double)count / FrameRate}s' repeatCount='indefinite'";
        var paths = Lines(PathsInGroup, (random, _) => $"<path fill='{Color(random)}' d='{Blob(random)}'/>");
        return Wrapped($"""
            <rect width='{Side}' height='{Side / 2}' fill='skyblue'/>
            <g>{paths}
              <animateTransform attributeName='transform' type='rotate'
                  from='0 {Side / 2} {Side / 2}' to='360 {Side / 2} {Side / 2}' {timing}/>
              <animate attributeName='opacity' values='1;0.2;1' {timing}/>
            </g>
            """);
    }

    private static string Drawing(int count, Func<Random, int, string> element, string preamble = "") =>
        Wrapped(preamble + Lines(count, element));

    private static string Wrapped(string content) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' width='{Side}' height='{Side}'>\n{content}\n</svg>";

    private static string Lines(int count, Func<Random, int, string> line)
    {
        var random = new Random(Seed);
        return string.Join('\n', Enumerable.Range(0, count).Select(index => line(random, index)));
    }

    private static string Color(Random random) => $"#{random.Next(1 << 24):x6}";

    private static string Position(Random random) => $"x='{random.Next(Side)}' y='{random.Next(Side)}'";

    private static string Blob(Random random)
    {
        const int Points = 9, SmallestRadius = 6, RadiusRange = 10;
        var (x, y) = (random.NextDouble() * Side, random.NextDouble() * Side);
        var ring = Enumerable.Range(0, Points).Select(index =>
        {
            var radius = SmallestRadius + random.NextDouble() * RadiusRange;
            var (sine, cosine) = Math.SinCos(Math.Tau * index / Points);
            return $"{x + radius * cosine:0.00} {y + radius * sine:0.00}";
        }).ToList();
        return $"M{ring[^1]}C{string.Join(' ', ring)}Z";
    }
}
