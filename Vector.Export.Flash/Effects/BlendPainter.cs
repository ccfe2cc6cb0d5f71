namespace Vector.Export.Flash;

/// <summary>
/// Draws blend modes. Ruffle loses objects when several sprites that are drawn apart hold blended children, so a blend is
/// native only where the stage itself can be its backdrop. Every other one is lowered.
/// </summary>
internal sealed class BlendPainter(FlashRenderRegion region)
{
    /// <summary>The frame's layers, in which each blend that can be native is a <see cref="StageBlend"/>.</summary>
    public IEnumerable<Node> OnStage(Frame frame, Color background)
    {
        var modes = Enum.GetValues<BlendMode>().Where(mode => region.Target.HasFlash8Graphics && ToSwf(mode) is not null);
        return frame.Layers.Any(StageBlend.MayArise)
            ? [BlendLowering.OnStage(new(frame.Layers), background with { A = 255 }, [.. modes], region.Current)]
            : frame.Layers;
    }

    public void DrawIsolated(Group content) =>
        region.Draw(content.BlendsWithBackdrop() ? BlendLowering.Lower(content, region.Current) : content);

    public bool TryDraw(Node node)
    {
        if (node is not StageBlend blend || ToSwf(blend.Mode) is not { } mode)
            return false;
        if (region.Capture(() => region.Draw(blend.Content)).PlaceAsOne() is { } artwork)
            region.Add(artwork with { Blend = mode });
        return true;
    }

    private static SwfBlendMode? ToSwf(BlendMode mode) => mode switch
    {
        BlendMode.Multiply => SwfBlendMode.Multiply,
        BlendMode.Screen => SwfBlendMode.Screen,
        BlendMode.Overlay => SwfBlendMode.Overlay,
        BlendMode.Darken => SwfBlendMode.Darken,
        BlendMode.Lighten => SwfBlendMode.Lighten,
        BlendMode.HardLight => SwfBlendMode.HardLight,
        BlendMode.Difference => SwfBlendMode.Difference,
        _ => null,
    };
}
