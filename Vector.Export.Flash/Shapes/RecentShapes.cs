namespace Vector.Export.Flash;

/// <summary>Remembers how the last frame's figures were encoded, so that still artwork is fitted only once.</summary>
internal sealed class RecentShapes
{
    private Dictionary<(ValueList<Figure>, FlashTarget), EncodedShape[]> current = [], previous = [];

    public EncodedShape[] Encode(ValueList<Figure> figures, FlashTarget target) => current[(figures, target)] =
        previous.GetValueOrDefault((figures, target)) ?? [.. ShapeEncoder.Encode(figures, target)];

    public void EndFrame() => (previous, current) = (current, []);
}
