namespace Vector.Export.Flash;

/// <summary>A stroke that the player draws faithfully, with its width in the display list's pixels.</summary>
internal sealed record FlashLine(FlashFill Fill, double Width, LineCap Cap, LineJoin Join, int MiterLimit)
{
    public SwfLineStyle ToSwf(double unit, List<FlashRecord> bitmaps)
    {
        var cap = Cap switch
        {
            LineCap.Butt => SwfCap.Butt,
            LineCap.Square => SwfCap.Square,
            _ => SwfCap.Round,
        };
        var join = Join switch
        {
            LineJoin.Miter => SwfJoin.Miter,
            LineJoin.Bevel => SwfJoin.Bevel,
            _ => SwfJoin.Round,
        };
        return new((int)Math.Round(Width / unit), Fill.ToSwf(unit, bitmaps))
        {
            StartCap = cap,
            EndCap = cap,
            Join = join,
            MiterLimit = MiterLimit,
        };
    }
}
