using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>
/// The order in which SVG applies one element's attributes. A wrapper can be folded into a child of an earlier stage.
/// </summary>
internal enum SvgStage
{
    Geometry,
    Paint,
    Filter,
    Clip,
    Mask,
    Opacity,
    Style,
    Transform,
    Name,

    /// <summary>Never folded, into its child or with its parent.</summary>
    Fixed,
}

/// <summary>An element of the output, equal to any other with the same markup.</summary>
internal sealed record SvgElement(string Tag, params ValueList<SvgElement> Children)
{
    public ValueList<(string Name, string Value)> Attributes { get; private init; } = [];

    public SvgStage Stage { get; init; } = SvgStage.Fixed;

    /// <summary>The artist's name for it, from which the writer makes a unique id.</summary>
    public string? Name { get; init; }

    /// <summary>A group for the attributes of one stage.</summary>
    public static SvgElement Wrapper(SvgStage stage, params ValueList<SvgElement> children) =>
        new("g", children) { Stage = stage };

    public bool Has(string name) => Attributes.Any(attribute => attribute.Name == name);

    /// <summary>The element with one more attribute; or unchanged, if <paramref name="value"/> is null.</summary>
    public SvgElement With(string name, string? value) =>
        value is null ? this : this with { Attributes = [.. Attributes.Span, (name, value)] };

    public SvgElement With(string name, params double[] values) => With(name, SvgSyntax.Numbers(values));

    public SvgElement With(string name, Transform transform) => With(name, SvgSyntax.Transform(transform));

    public SvgElement With(Rect box) => box.IsEmpty
        ? With("width", 0).With("height", 0)
        : With("x", box.Left).With("y", box.Top).With("width", box.Width).With("height", box.Height);
}
