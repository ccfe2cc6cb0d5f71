using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>Lays out a whole file: the stage, its colour, and the layers or the frames.</summary>
internal static class SvgPage
{
    public static void Write(Document document, TextWriter output, RenderContext context)
    {
        var catalog = new SvgCatalog();
        var (layers, toStage) = document.Frames is [var only]
            ? Unwrapped(only.Layers, Transform.Identity)
            : (null, Transform.Identity);
        var viewBox = toStage.Inverse.Apply(document.Stage);
        var region = new SvgRenderRegion(catalog, context with { Transform = toStage, Visible = document.Stage });

        var sheet = new Shape(PathData.Rectangle(viewBox)) { Fill = document.Background };
        var background = document.Background.A == 0 ? [] : region.Render(sheet);
        var content = layers is null
            ? SvgTimeline.Play(document, frame => region.Render(new Group(frame.Layers)))
            : layers.SelectMany(layer => AsLayer(layer, region.Render(layer)));
        var root = new SvgElement("svg", [.. background, .. content])
            .With("width", document.Width).With("height", document.Height)
            .With("viewBox", viewBox.Left, viewBox.Top, viewBox.Width, viewBox.Height);
        new SvgWriter(output, context.Cancellation).Write(root, catalog.Definitions);
    }

    /// <summary>
    /// Editors look for layers directly under the root, so groups that only fit them to the stage become the view box.
    /// </summary>
    private static (ValueList<Node>? Layers, Transform ToStage) Unwrapped(ValueList<Node> layers, Transform toStage) =>
        layers is [Group { Name: null, Link: null, HasEffects: false } group]
        && group.Transform is { A: > 0, B: 0, C: 0, IsInvertible: true } fit && fit.A == fit.D
        && !(group.IsIsolated && group.Children.Any(Blending.BlendsWithBackdrop))
            ? Unwrapped(group.Children, fit.Then(toStage))
            : (layers, toStage);

    private static List<SvgElement> AsLayer(Node node, List<SvgElement> elements) =>
        node is Group { Name: not null } && elements is [var named]
            ? [named.With("inkscape:groupmode", "layer") with { Stage = SvgStage.Fixed }]
            : elements;
}
