using Vector.Core;

namespace Vector.Import.Svg;

[Flags]
internal enum DecorationLines
{
    None = 0,
    Underline = 1,
    Overline = 2,
    LineThrough = 4,
}

/// <summary>The value of <c>text-decoration</c>, whose lines reach all the text within the element that asks for them.</summary>
/// <param name="Own">The lines of the element that declared this value.</param>
/// <param name="All">Those and the lines of the elements around it.</param>
internal sealed record TextDecoration(DecorationLines Own = default, DecorationLines All = default);

/// <summary>Draws the lines under, over and through text, each with the font and ink of the element that asks for it.</summary>
internal static class Decorations
{
    /// <summary>In thicknesses of the line. Some fonts ask for an underline so high that it would touch the letters.</summary>
    private const double LeastDepth = 1.5;

    /// <summary>A style or a colour is valid, though the lines are always solid and painted like their text.</summary>
    public static TextDecoration? Parse(ReadOnlySpan<char> text)
    {
        var lines = DecorationLines.None;
        foreach (var word in CssText.Split(text.ToLowerCase()))
        {
            DecorationLines? line = word switch
            {
                "underline" => DecorationLines.Underline,
                "overline" => DecorationLines.Overline,
                "line-through" => DecorationLines.LineThrough,
                "none" or "blink" or "solid" or "double" or "dotted" or "dashed" or "wavy" => DecorationLines.None,
                _ => SvgColor.Parse(word) is null ? null : DecorationLines.None,
            };
            if (line is null)
                return null;
            lines |= line.Value;
        }
        return new(lines);
    }

    public static object Compute(object value, Style style) =>
        (TextDecoration)value is var declared && style.Parent is { } parent
            ? declared with { All = declared.Own | parent.Get(Properties.TextDecoration).All }
            : value;

    /// <summary>The lines that a span draws. The text element also draws those of the groups around it.</summary>
    public static DecorationLines LinesOf(TextSpan span) =>
        span.Parent is null ? span.Style.Get(Properties.TextDecoration).All
        : span.Style.Declares(Properties.TextDecoration) ? span.Style.Get(Properties.TextDecoration).Own
        : DecorationLines.None;

    public static IEnumerable<Node?> Draw(List<Piece> pieces, DecorationLines line, Rect box)
    {
        foreach (var part in pieces.Adjacent(piece => Array.FindLast(piece.Span.Decorators, span => LinesOf(span).HasFlag(line))))
        {
            if (Array.FindLast(part[0].Span.Decorators, span => LinesOf(span).HasFlag(line)) is not { } decorator)
                continue;
            var path = new PathBuilder();
            foreach (var straight in part.SplitBetween((previous, next) => !Continues(previous, next)))
                path.Add(Bar(decorator, line, straight.Sum(piece => piece.Advance)).Transformed(straight[0].Placement));
            yield return Shapes.Paint(decorator.Scope, path.Build(), box, FillRule.NonZero);
        }
    }

    private static bool Continues(Piece previous, Piece next)
    {
        const double Slack = 1e-6;
        var straightOn = previous.Placement.Apply(new Point(previous.Advance + next.Advance, 0));
        return straightOn.DistanceTo(next.Placement.Apply(new Point(next.Advance, 0))) <= Slack * next.Span.Font.Size;
    }

    private static PathData Bar(TextSpan decorator, DecorationLines line, double length)
    {
        var (metrics, size) = (decorator.Metrics, decorator.Font.Size);
        var middle = (line, decorator.Flow.IsVertical) switch
        {
            (DecorationLines.Overline, _) => decorator.Top,
            (DecorationLines.Underline, true) => decorator.Bottom,
            (DecorationLines.Underline, false) => Math.Max(metrics.UnderlineDepth, LeastDepth * metrics.LineThickness) * size,
            (_, true) => 0,
            (_, false) => -metrics.StrikeHeight * size,
        };
        return PathData.Rectangle(new Rect(0, middle, length, middle).Inflated(0, metrics.LineThickness * size / 2));
    }
}
