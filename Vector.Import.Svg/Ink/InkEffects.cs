using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads the attributes of ours that change a whole element, and the shapes of strokes.</summary>
internal static class InkEffects
{
    /// <summary>Nearer to the horizon, a floor shadow would be endless.</summary>
    private const double SteepestLean = 85;

    /// <summary>The largest multiple that a percentage of a size may ask for.</summary>
    private const double MostTimes = 100;

    private enum ShadowKind
    {
        Wall,
        Floor,
        Glow,
    }

    private enum StrokeKind
    {
        Taper,
        Ellipse,
        Widths,
    }

    /// <summary>The content with each effect that its element asks for, in this order.</summary>
    public static Artwork Apply(Scope scope, Artwork content)
    {
        if (!InkAttribute.AnyOn(scope) || scope.IsInClip || content.Node is not { } node)
            return content;
        Wrap("bevel", words => ReadBevel(words, node));
        Wrap("feather", words => new Feather(node, words.Width()));
        Wrap("transparency", words =>
            InkPaints.Transparency(words, content.Box) is { } alpha ? new Transparency(node, alpha) : null);
        Wrap("shadow", words => ReadShadow(words, node));
        Wrap("tint", words => new Group(node) { ColorTransform = ReadTint(words) });
        return content with { Node = node };

        void Wrap(string name, Func<InkWords, Node?> read) => node = InkAttribute.On(scope, name)?.Read(scope, read) ?? node;
    }

    public static StrokeShape? StrokeShapeOf(Scope scope) =>
        scope.Style.Get(Properties.InkStrokeShape)?.Read(scope, ReadStrokeShape);

    private static StrokeShape ReadStrokeShape(InkWords words) => words.Choice<StrokeKind>() switch
    {
        StrokeKind.Taper => StrokeShape.Taper,
        StrokeKind.Ellipse => StrokeShape.Ellipse,
        _ => words.Numbers(() => words.Share(0, MostTimes)) is { Count: >= 2 } widths
            ? StrokeShape.FromWidths([.. widths])
            : throw new FormatException("it needs at least 2 widths"),
    };

    private static Bevel ReadBevel(InkWords words, Node content)
    {
        var profile = words.Choice<BevelProfile>();
        var usual = new Bevel(content, words.Width());
        return usual with
        {
            Profile = profile,
            IsOuter = !words.Flag("inner") && words.Flag("outer"),
            Join = words.Option("join", words.Choice<LineJoin>, usual.Join),
            LightAngle = words.Option("light", () => words.Degrees(), usual.LightAngle),
            LightElevation = words.Option("elevation", () => words.Degrees(0, 90), usual.LightElevation),
            Contrast = words.Option("contrast", () => words.Share(), usual.Contrast),
            Fill = words.AnyColor() is { } color ? new FlatPaint(color) : null,
        };
    }

    private static Shadow ReadShadow(InkWords words, Node content)
    {
        var usual = words.Choice<ShadowKind>() switch
        {
            ShadowKind.Wall => Shadow.Wall(content, new(words.Distance(), words.Distance())),
            ShadowKind.Floor =>
                Shadow.Floor(content, words.Degrees(-SteepestLean, SteepestLean), words.Share(-MostTimes, MostTimes)),
            _ => Shadow.Glow(content, words.Width()),
        };
        return usual with
        {
            Darkness = words.Option("darkness", () => words.Share(), usual.Darkness),
            Penumbra = words.Option("penumbra", words.Width, usual.Penumbra),
            Color = words.AnyColor() ?? usual.Color,
        };
    }

    private static ColorTransform ReadTint(InkWords words)
    {
        var multiply = Terms("multiply", MostTimes, same: 1);
        var add = Terms("add", byte.MaxValue, same: 0);
        return new(new(multiply[0], add[0]), new(multiply[1], add[1]), new(multiply[2], add[2]), new(multiply[3], add[3]));

        List<double> Terms(string name, double most, double same)
        {
            var terms = words.Option(name, () => words.Numbers(() => words.Number(-most, most)), [same, same, same]);
            return terms.Count is 3 or 4 ? [.. terms, same] : throw new FormatException($"{name} needs 3 or 4 numbers");
        }
    }
}
