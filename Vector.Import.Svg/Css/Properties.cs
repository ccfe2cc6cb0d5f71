using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Every CSS property that the importer knows. Any other is ignored.</summary>
internal static class Properties
{
    // These two are filled by the definitions below, so they come first.
    private static readonly Dictionary<string, Property> ByName = new(StringComparer.OrdinalIgnoreCase);
    private static readonly List<Property> InheritedOnes = [];

    // Painting
    public static readonly Property<Color> Color = Inherited(
        "color", Core.Color.Black, text => text.Is("currentColor") ? CssWideKeyword.Inherit : ColorParser.Parse(text));
    public static readonly Property<SvgPaint> Fill = Inherited("fill", SvgPaint.Black, SvgPaint.Parse);
    public static readonly Property<double> FillOpacity = Inherited("fill-opacity", 1.0, PropertyValues.Opacity);
    public static readonly Property<string> FillRule = Inherited("fill-rule", "nonzero", PropertyValues.OneOf("nonzero evenodd"));
    public static readonly Property<SvgPaint> Stroke = Inherited("stroke", SvgPaint.None, SvgPaint.Parse);
    public static readonly Property<double> StrokeOpacity = Inherited("stroke-opacity", 1.0, PropertyValues.Opacity);
    public static readonly Property<Length> StrokeWidth =
        Inherited("stroke-width", new Length(1), PropertyValues.Size, PropertyValues.ComputeLength);
    public static readonly Property<LineCap> StrokeLineCap =
        Inherited("stroke-linecap", LineCap.Butt, PropertyValues.Member<LineCap>);
    public static readonly Property<LineJoin> StrokeLineJoin =
        Inherited("stroke-linejoin", LineJoin.Miter, PropertyValues.Member<LineJoin>);
    public static readonly Property<double> StrokeMiterLimit = Inherited("stroke-miterlimit", 4.0, PropertyValues.MiterLimit);
    public static readonly Property<ValueList<Length>> StrokeDashArray =
        Inherited<ValueList<Length>>("stroke-dasharray", [], PropertyValues.Dashes, PropertyValues.ComputeDashes);
    public static readonly Property<Length> StrokeDashOffset =
        Inherited("stroke-dashoffset", new Length(0), text => Length.Parse(text), PropertyValues.ComputeLength);
    public static readonly Property<string> PaintOrder =
        Inherited("paint-order", PropertyValues.NormalPaintOrder, PropertyValues.PaintOrder);
    public static readonly Property<string> VectorEffect =
        Own("vector-effect", "none", PropertyValues.OneOf("none non-scaling-stroke"));
    public static readonly Property<string> MarkerStart = Inherited("marker-start", "", PropertyValues.Reference);
    public static readonly Property<string> MarkerMid = Inherited("marker-mid", "", PropertyValues.Reference);
    public static readonly Property<string> MarkerEnd = Inherited("marker-end", "", PropertyValues.Reference);
    public static readonly Property<SvgColor> StopColor = Own("stop-color", new SvgColor(Core.Color.Black), PropertyValues.Color);
    public static readonly Property<double> StopOpacity = Own("stop-opacity", 1.0, PropertyValues.Opacity);
    public static readonly Property<string> ColorInterpolation =
        Inherited("color-interpolation", "sRGB", PropertyValues.OneOf("auto sRGB linearRGB"));
    public static readonly Property<string> ImageRendering = Inherited(
        "image-rendering", "auto",
        PropertyValues.OneOf("auto smooth high-quality optimizeQuality optimizeSpeed pixelated crisp-edges"));
    public static readonly Property<SvgColor> BackgroundColor =
        CssOnly("background-color", new SvgColor(Core.Color.Transparent), PropertyValues.Color);

    // Layout
    public static readonly Property<string> Display = Own("display", "inline", text => text.ToLowerCase().ToString());
    public static readonly Property<string> Visibility =
        Inherited("visibility", "visible", PropertyValues.OneOf("visible hidden collapse"));
    public static readonly Property<string> PointerEvents = Inherited("pointer-events", "auto", PropertyValues.OneOf(
        "auto none all fill stroke painted visible visibleFill visibleStroke visiblePainted bounding-box"));
    public static readonly Property<string> Overflow =
        Own("overflow", "visible", PropertyValues.OneOf("visible auto hidden scroll clip"));
    public static readonly Property<string?> Transform = Own<string?>("transform", null, PropertyValues.Text);
    public static readonly Property<string?> TransformOrigin = Own<string?>("transform-origin", null, PropertyValues.Text);
    public static readonly Property<string> TransformBox =
        CssOnly("transform-box", "view-box", PropertyValues.OneOf("view-box fill-box stroke-box content-box border-box"));

    /// <summary>The attributes of shapes and images that a style sheet may override.</summary>
    public static readonly Dictionary<string, Property<string?>> Geometry =
        "x y width height cx cy r rx ry d".Split(' ')
            .ToDictionary(name => name, name => CssOnly<string?>(name, null, PropertyValues.Text));

    // Compositing
    public static readonly Property<double> Opacity = Own("opacity", 1.0, PropertyValues.Opacity);
    public static readonly Property<string> ClipPath = Own("clip-path", "none", PropertyValues.Text);
    public static readonly Property<string> ClipRule = Inherited("clip-rule", "nonzero", PropertyValues.OneOf("nonzero evenodd"));
    public static readonly Property<string> Mask = Own("mask", "", PropertyValues.Reference);
    public static readonly Property<string> MaskType = Own("mask-type", "luminance", PropertyValues.OneOf("luminance alpha"));
    public static readonly Property<BlendMode> MixBlendMode =
        CssOnly("mix-blend-mode", BlendMode.Normal, PropertyValues.Member<BlendMode>);
    public static readonly Property<string> Isolation = CssOnly("isolation", "auto", PropertyValues.OneOf("auto isolate"));

    // Filters
    public static readonly Property<string> Filter = Own("filter", "none", PropertyValues.Text);
    public static readonly Property<string> ColorInterpolationFilters =
        Inherited("color-interpolation-filters", "linearRGB", PropertyValues.OneOf("auto sRGB linearRGB"));
    public static readonly Property<SvgColor> FloodColor =
        Own("flood-color", new SvgColor(Core.Color.Black), PropertyValues.Color);
    public static readonly Property<double> FloodOpacity = Own("flood-opacity", 1.0, PropertyValues.Opacity);
    public static readonly Property<SvgColor> LightingColor =
        Own("lighting-color", new SvgColor(Core.Color.White), PropertyValues.Color);

    // Text
    public static readonly Property<double> FontSize =
        Inherited("font-size", FontSizes.Medium, FontSizes.Parse, FontSizes.Compute);
    public static readonly Property<string> FontFamily = Inherited("font-family", "", FontValues.List);
    public static readonly Property<double> FontWeight =
        Inherited("font-weight", Font.NormalWeight, FontValues.Weight, FontValues.ComputeWeight);
    public static readonly Property<FontSlant> FontStyle = Inherited("font-style", FontSlant.Normal, FontValues.Slant);
    public static readonly Property<double> FontStretch = Inherited("font-stretch", Font.NormalStretch, FontValues.Stretch);
    public static readonly Property<string> FontVariant = Keyword("font-variant", "normal small-caps");
    public static readonly Property<string> FontKerning = Keyword("font-kerning", "auto normal none", isAttribute: false);
    public static readonly Property<string> FontVariantLigatures = Inherited("font-variant-ligatures", "", FontValues.List);
    public static readonly Property<string> FontVariantNumeric = Inherited("font-variant-numeric", "", FontValues.List);
    public static readonly Property<string> FontFeatureSettings = Inherited("font-feature-settings", "", FontValues.List);
    public static readonly Property<string> Language = Inherited("lang", "", FontValues.List);
    public static readonly Property<Length> LetterSpacing =
        Inherited("letter-spacing", new Length(0), FontValues.Spacing, PropertyValues.ComputeLength);
    public static readonly Property<Length> WordSpacing =
        Inherited("word-spacing", new Length(0), FontValues.Spacing, PropertyValues.ComputeLength);
    public static readonly Property<Length> LineHeight =
        Inherited("line-height", FlowedText.NormalLineHeight, FontValues.LineHeight, PropertyValues.ComputeLength);
    public static readonly Property<string> WhiteSpace =
        Keyword("white-space", "normal nowrap pre-line pre pre-wrap break-spaces");
    public static readonly Property<string> TextTransform =
        Keyword("text-transform", "none uppercase lowercase capitalize", isAttribute: false);
    public static readonly Property<string> TextAnchor = Keyword("text-anchor", "start middle end");
    public static readonly Property<string> TextAlign = Keyword("text-align", "start end left right center justify");
    public static readonly Property<TextDecoration> TextDecoration =
        Inherited("text-decoration", new TextDecoration(), Decorations.Parse, Decorations.Compute);
    public static readonly Property<string> Direction = Keyword("direction", "ltr rtl");
    public static readonly Property<string> UnicodeBidi =
        Own("unicode-bidi", "normal", PropertyValues.OneOf("normal embed bidi-override isolate isolate-override plaintext"));
    public static readonly Property<string> WritingMode =
        Keyword("writing-mode", "horizontal-tb lr lr-tb rl rl-tb tb tb-rl vertical-rl vertical-lr sideways-rl");
    public static readonly Property<string> TextOrientation = Keyword("text-orientation", "mixed upright sideways");
    public static readonly Property<string> GlyphOrientationVertical =
        Keyword("glyph-orientation-vertical", "auto 0 0deg 90 90deg");
    public static readonly Property<string> DominantBaseline = Keyword("dominant-baseline", Baselines.Names);
    public static readonly Property<string> AlignmentBaseline =
        Own("alignment-baseline", "auto", PropertyValues.OneOf(Baselines.Names));
    public static readonly Property<object> BaselineShift = Own<object>("baseline-shift", "baseline", Baselines.ParseShift);

    // Our own attributes, which no style sheet can set
    public static readonly Property<InkAttribute?> InkFill = Inherited<InkAttribute?>("v:fill", null, _ => null);
    public static readonly Property<InkAttribute?> InkStroke = Inherited<InkAttribute?>("v:stroke", null, _ => null);
    public static readonly Property<InkAttribute?> InkStrokeShape = Inherited<InkAttribute?>("v:stroke-shape", null, _ => null);

    /// <summary>Stands for every custom property; its values are <see cref="Variable"/>s.</summary>
    public static readonly Property<Variable?> Custom = new("--", null, PropertyValues.Text);

    public static IReadOnlyList<Property> AllInherited => InheritedOnes;

    public static Property? Named(ReadOnlySpan<char> name) =>
        ByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var property) ? property : null;

    private static Property<T> Inherited<T>(
        string name, T initial, ValueParser parse, Func<object, Style, object>? compute = null, bool isAttribute = true) =>
        Register<T>(
            new(name, initial, parse) { InheritedIndex = InheritedOnes.Count, Compute = compute, IsAttribute = isAttribute });

    /// <summary>An inherited property that takes one of some words, the first of them by default.</summary>
    private static Property<string> Keyword(string name, string words, bool isAttribute = true) =>
        Inherited(name, words.Split(' ')[0], PropertyValues.OneOf(words), isAttribute: isAttribute);

    private static Property<T> Own<T>(string name, T initial, ValueParser parse) => Register<T>(new(name, initial, parse));

    private static Property<T> CssOnly<T>(string name, T initial, ValueParser parse) =>
        Register<T>(new(name, initial, parse) { IsAttribute = false });

    private static Property<T> Register<T>(Property<T> property)
    {
        ByName.Add(property.Name, property);
        if (property.InheritedIndex >= 0)
            InheritedOnes.Add(property);
        return property;
    }
}
