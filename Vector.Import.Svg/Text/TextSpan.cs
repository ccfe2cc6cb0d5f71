using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A text element or an element within one, with what its style means for its letters.</summary>
internal sealed class TextSpan
{
    private FontMetrics? metrics;
    private double? baselineShift;

    public TextSpan(Scope scope, TextSpan? parent, TextTrack? track = null)
    {
        (Scope, Parent, Root, Track) = (scope, parent, parent?.Root ?? this, track ?? parent?.Track);
        Fonts = parent?.Fonts ?? scope.Session.Fonts.For(scope.Document);
        Font = FontStyles.FontOf(scope.Style);
        var orientation = scope.Element.Name == "text" ? FontStyles.OrientationOf(scope.Style) : Orientation.Horizontal;
        Flow = new(scope.Style.Get(Properties.Direction) == "rtl", parent?.Flow.Orientation ?? orientation);
        Embeddings = Extend(parent?.Embeddings, scope.Style.Get(Properties.UnicodeBidi) != "normal");
        Wrappers = Extend(parent?.Wrappers, parent is not null && TextPainter.NeedsOwnNode(scope));
        Decorators = Extend(parent?.Decorators, Decorations.LinesOf(this) != DecorationLines.None);
        TextLength = scope.Measure("textLength", Axis.Diagonal) is >= 0 and var length ? length : null;
        Fitted = Extend(parent?.Fitted, TextLength is not null);
    }

    public Scope Scope { get; }

    public TextSpan? Parent { get; }

    public TextSpan Root { get; }

    public Style Style => Scope.Style;

    public FontSelector Fonts { get; }

    public Font Font { get; }

    public TextFlow Flow { get; }

    /// <summary>The path that its letters follow, if any.</summary>
    public TextTrack? Track { get; }

    public double? TextLength { get; }

    /// <summary>Of it and the spans around it, outermost first, those that set <c>unicode-bidi</c>.</summary>
    public TextSpan[] Embeddings { get; }

    /// <summary>Likewise, those that need a node of their own for a link or an effect.</summary>
    public TextSpan[] Wrappers { get; }

    /// <summary>Likewise, those that draw a line under, over or through their letters.</summary>
    public TextSpan[] Decorators { get; }

    /// <summary>Likewise, those that have a <see cref="TextLength"/>.</summary>
    public TextSpan[] Fitted { get; }

    public FontMetrics Metrics => metrics ??= Fonts.Primary(Font, Scope.Element.Line)?.Metrics ?? FontMetrics.Typical;

    /// <summary>Where its letters' baseline lies in a piece's space: in a column, to one side of the centre line.</summary>
    public double Baseline => Flow.IsVertical ? Metrics.CentralHeight * Font.Size : 0;

    public double Top => Baseline - Metrics.Ascent * Font.Size;

    public double Bottom => Baseline + Metrics.Descent * Font.Size;

    /// <summary>How far down <c>baseline-shift</c> moves its letters, with that of the spans around it.</summary>
    public double BaselineShift => baselineShift ??= Parent is null ? 0 : Parent.BaselineShift + Baselines.Shift(this);

    /// <summary>The pixels of a length in which percentages refer to the font's size.</summary>
    public double Resolve(Length length) =>
        length.Unit == LengthUnit.Percent ? length.Of(Font.Size) : Scope.Resolve(length, Axis.X);

    private TextSpan[] Extend(TextSpan[]? outer, bool includesThis) => includesThis ? [.. outer ?? [], this] : outer ?? [];
}
