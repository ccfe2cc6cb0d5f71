namespace Vector.Tests.Flash;

/// <summary>Small drawings, one for each thing that the exporter must get right, by name.</summary>
internal static class Pictures
{
    private const string Star = "M50 8L76 88 8 38H92L24 88Z";
    private const string Zigzag = "M12 80L30 25 48 80 56 35 88 72";
    private const string ThreeStops =
        "<stop stop-color='red'/><stop offset='.4' stop-color='gold'/><stop offset='1' stop-color='navy'/>";
    private const string Painted = "<rect x='5' y='5' width='90' height='90' fill='url(#p)'/>";
    private const string TwoDiscs = "<circle cx='40' cy='45' r='30' fill='red'/><circle cx='62' cy='58' r='30' fill='blue'/>";

    public static string Cone { get; } = Radial("r='.25' fx='.1' fy='.3'");

    public static Dictionary<string, string> Fills { get; } = new()
    {
        ["a non-zero star"] = $"<path d='{Star}'/>",
        ["an even-odd star"] = $"<path d='{Star}' fill-rule='evenodd'/>",
        ["both rules side by side"] =
            $"<path d='{Star}' transform='scale(.5)'/><path d='{Star}' fill-rule='evenodd' transform='matrix(.5 0 0 .5 50 50)'/>",
        ["a hole that runs with its outline"] = "<path d='M10 10H90V90H10ZM30 30H70V70H30Z'/>",
        ["a hole that runs against it"] = "<path d='M10 10H90V90H10ZM30 30V70H70V30Z'/>",
        ["overlapping shapes of one colour"] = "<rect width='60' height='60'/><rect x='30' y='30' width='60' height='60'/>",
        ["a colour that returns above another"] = $"{TwoDiscs}<circle cx='50' cy='70' r='20' fill='red'/>",
        ["an open path"] = "<path d='M15 85L50 15 85 85' fill='gold' stroke='navy' stroke-width='6'/>",
        ["a fill above a stroke"] =
            "<path d='M5 50H95' stroke='navy' stroke-width='9'/><circle cx='50' cy='50' r='20' fill='red'/>",
        ["a looping cubic"] = "<path d='M10 80C160 -10 -60 -10 90 80' fill='teal'/>",
        ["an edge of a million pixels"] = "<path d='M-1e6 -1e6L1e6 1e6H-1e6Z' fill='teal'/>",
        ["the rim of a huge circle"] = "<circle cx='50' cy='20050' r='20000' fill='teal' stroke='red' stroke-width='4'/>",
        ["tiny units, enlarged"] = "<circle cx='.0005' cy='.0005' r='.0004' transform='scale(1e5)'/>",
        ["art far from the origin"] = "<circle cx='100050' cy='50' r='40' transform='translate(-1e5)'/>",
    };

    public static Dictionary<string, string> Strokes { get; } = new()
    {
        ["butt caps and miters"] = Line("stroke-width='8'"),
        ["square caps and bevels"] = Line("stroke-width='8' stroke-linecap='square' stroke-linejoin='bevel'"),
        ["round caps and joins"] = Line("stroke-width='8' stroke-linecap='round' stroke-linejoin='round'"),
        ["a miter limit between the corners"] = Line("stroke-width='8' stroke-miterlimit='2.6'"),
        ["half a pixel"] = Line("stroke-width='.5'"),
        ["a translucent crossing"] = $"<path d='{Star}' fill='none' stroke='navy' stroke-width='8' stroke-opacity='.5'/>",
        ["dashes"] = Line("stroke-width='6' stroke-dasharray='12 5 2' stroke-dashoffset='4'"),
        ["dots"] = Line("stroke-width='8' stroke-dasharray='0 14' stroke-linecap='round'"),
        ["a stretched pen"] = Line("stroke-width='8' transform='matrix(1 0 .3 .4 -10 20)'"),
        ["ends that meet unclosed"] = "<path d='M20 20H80V80Z M20 40V80H60L20 40' fill='none' stroke='navy' stroke-width='10'/>",
        ["a gradient pen"] =
            Linear("").Replace(Painted, $"<path d='{Zigzag}' fill='none' stroke='url(#p)' stroke-width='8'/>"),
    };

    public static Dictionary<string, string> Gradients { get; } = new()
    {
        ["a slanted ramp"] = Linear("gradientTransform='rotate(30) skewX(20)'"),
        ["a repeated ramp"] = Linear("x2='.3' y2='.1' spreadMethod='repeat'"),
        ["a reflected ramp"] = Linear("x1='.4' x2='.6' spreadMethod='reflect'"),
        ["a ramp far longer than its shape"] = Linear("x1='-40' x2='60'"),
        ["a hard stop"] = Linear("", "<stop offset='.5' stop-color='red'/><stop offset='.5' stop-color='blue'/>"),
        ["fading stops"] = Linear("", "<stop stop-color='red'/><stop offset='1' stop-color='blue' stop-opacity='0'/>"),
        ["forty stops"] = Linear("", Stripes(40)),
        ["an ellipse"] = Radial("gradientTransform='scale(1 .6)'"),
        ["reflected rings"] = Radial("r='.2' spreadMethod='reflect'"),
        ["rings of twenty stops"] = Radial("", Stripes(20)),
        ["a focus"] = Radial("fx='.3' fy='.25'"),
        ["a fading focus"] = Radial("fx='.3'", "<stop stop-color='navy'/><stop offset='1' stop-color='navy' stop-opacity='0'/>"),
        ["a focus with a radius"] = Radial("fx='.4' fr='.15'"),
        ["a focus on the rim"] = Radial("fx='0'"),
        ["a repeated focus"] = Radial("r='.25' fx='.4' spreadMethod='reflect'"),
    };

    public static Dictionary<string, string> Groups { get; } = new()
    {
        ["group opacity"] = $"<g opacity='.5'>{TwoDiscs}</g>",
        ["a faded fill with its stroke"] =
            "<circle cx='50' cy='50' r='30' fill='red' stroke='blue' stroke-width='16' opacity='.5'/>",
        ["a clip of two shapes"] =
            $"<clipPath id='c'><path d='{Star}'/><rect width='40' height='40'/></clipPath><g clip-path='url(#c)'>{TwoDiscs}</g>",
        ["nested clips"] = $"""
            <clipPath id='a'><path d='{Star}' clip-rule='evenodd'/></clipPath><clipPath id='b'><circle r='80'/></clipPath>
            <g clip-path='url(#a)'><path d='M0 0H99V70H0' clip-path='url(#b)'/>
            <path d='M0 80H100' stroke='green' stroke-width='9'/></g>
            <circle cx='88' cy='88' r='9'/>
            """,
        ["a viewport"] = $"<svg x='20' y='20' width='45' height='45'>{TwoDiscs}{Line("stroke-width='4'")}</svg>",
        ["copies of one stroke at many sizes"] = $"""
            <path id='z' d='{Zigzag}C99 99 0 99 5 5S60 0 90 9' fill='none' stroke='navy' stroke-width='3'/>
            <use href='#z' transform='scale(.5)'/><use href='#z' transform='scale(.1)'/><use href='#z' transform='scale(3 .7)'/>
            """,
        ["a pattern"] = $"""
            <pattern id='p' width='.25' height='.25' patternTransform='rotate(20)'><circle cx='9' cy='9' r='12'/></pattern>
            {Painted}
            """,
    };

    public static Dictionary<string, string> All { get; } = Fills.Concat(Strokes).Concat(Gradients).Concat(Groups).ToDictionary();

    private static string Line(string attributes) => $"<path d='{Zigzag}' fill='none' stroke='navy' {attributes}/>";

    private static string Linear(string attributes, string stops = ThreeStops) =>
        $"<linearGradient id='p' {attributes}>{stops}</linearGradient>{Painted}";

    private static string Radial(string attributes, string stops = ThreeStops) =>
        $"<radialGradient id='p' {attributes}>{stops}</radialGradient>{Painted}";

    private static string Stripes(int count) => string.Concat(Enumerable.Range(0, count).Select(index =>
        $"<stop offset='{100 * index / (count - 1)}%' stop-color='{(index % 2 == 0 ? "teal" : "gold")}'/>"));
}
