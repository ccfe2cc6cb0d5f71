using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Makes nodes of placed pieces: a <see cref="Text"/> for each line, and shapes for strokes and decorations.</summary>
/// <param name="box">The bounding box of the whole text element, which the paints of all its spans refer to.</param>
internal sealed class TextPainter(Rect box)
{
    public static Artwork Paint(List<Piece> pieces)
    {
        var box = BoxOf(pieces);
        var visible = pieces.FindAll(piece => piece.Span.Style.IsVisible && piece.Span.Font.Size * piece.Stretch > 0);
        return new(Together(new TextPainter(box).PaintWrapped(visible, depth: 0)), box);
    }

    /// <summary>Whether an element within a text has a link or an effect, which only a node can carry.</summary>
    public static bool NeedsOwnNode(Scope scope) =>
        scope.Element.Name == "a" || scope.Style.Get(Properties.Opacity) < 1 || scope.Style.Get(Properties.Filter) != "none"
        || scope.Style.Get(Properties.ClipPath) != "none" || scope.Style.Get(Properties.Mask) != "";

    private static Rect BoxOf(List<Piece> pieces) => pieces.Aggregate(Rect.Nothing, (whole, piece) => whole.Union(piece.Cell));

    private static Node? Together(IEnumerable<Node?> nodes) => nodes.OfType<Node>().ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => new Group([.. several]),
    };

    private static IEnumerable<GlyphRun> Runs(IEnumerable<(Piece Piece, Paint Fill)> filled) =>
        filled.Adjacent(item => (item.Piece.Cluster.Face, item.Fill))
            .Select(run => new GlyphRun(run[0].Piece.Cluster.Face, run[0].Fill, [.. run.SelectMany(item => item.Piece.Glyphs)]));

    private IEnumerable<Node?> PaintWrapped(List<Piece> pieces, int depth) =>
        pieces.Adjacent(piece => piece.Span.Wrappers.ElementAtOrDefault(depth)).SelectMany(part =>
            part[0].Span.Wrappers.ElementAtOrDefault(depth) is { } wrapper
                ? [Wrap(wrapper.Scope, Together(PaintWrapped(part, depth + 1)))]
                : part.Adjacent(piece => piece.Line).SelectMany(PaintLine));

    private Node? Wrap(Scope scope, Node? content) =>
        ButtonLayers.Identify(scope, Effects.Apply(scope, new(content, box), Transform.Identity));

    private IEnumerable<Node?> PaintLine(List<Piece> line) =>
    [
        .. Decorations.Draw(line, DecorationLines.Underline, box),
        .. Decorations.Draw(line, DecorationLines.Overline, box),
        .. line.Adjacent(piece => piece.Span).Adjacent(part => IsStroked(part[0].Span.Scope))
            .SelectMany(parts => IsStroked(parts[0][0].Span.Scope) ? parts.Select(PaintOutlines) : [PaintGlyphs(parts)]),
        .. Decorations.Draw(line, DecorationLines.LineThrough, box),
    ];

    private bool IsStroked(Scope scope) => Strokes.Width(scope) > 0 && Paints.Stroke(scope, box) is not null;

    private Node? PaintOutlines(List<Piece> part) =>
        new Text([.. Runs(part.Select(piece => (piece, (Paint)Color.Black)))]).Outline is { IsEmpty: false } outline
            ? Shapes.Paint(part[0].Span.Scope, outline, box, FillRule.NonZero)
            : null;

    private Text? PaintGlyphs(List<List<Piece>> parts)
    {
        var filled = parts.SelectMany(
            part => Paints.Fill(part[0].Span.Scope, box) is { } fill ? part.Select(piece => (piece, fill)) : []);
        return new Text([.. Runs(filled)]) is { Bounds.IsEmpty: false } text ? text : null;
    }
}
