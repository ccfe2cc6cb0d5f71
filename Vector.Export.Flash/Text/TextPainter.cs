namespace Vector.Export.Flash;

/// <summary>Draws straight text in flat colours as text records. The rest of a line is drawn as shapes.</summary>
internal sealed class TextPainter(FlashRenderRegion region)
{
    public bool TryDraw(Node node)
    {
        if (node is not Text text || region.Current.Options is FlashOptions { Text: TextMode.Outlines })
            return false;
        foreach (var runs in text.Runs.SplitBetween((previous, next) => !TextLine.CanHold([previous, next])))
        {
            var part = new Text([.. runs]);
            var bounds = part.BoundsUnder(region.Current.Transform);
            if (bounds.Overlaps(region.Current.Visible) && !TryPlace(part, bounds))
                runs.ForEach(run => region.Draw(run.ToShape()));
        }
        return true;
    }

    /// <summary>Whether each glyph keeps clear of those before it, so that the line can be faded glyph by glyph.</summary>
    private static bool IsOneCoat(Text text)
    {
        var before = Rect.Nothing;
        foreach (var (face, glyph) in text.Runs.SelectMany(run => run.Glyphs, (run, glyph) => (run.Face, glyph)))
        {
            var box = glyph.Placement.Apply(face.Outline(glyph.Id).Bounds);
            if (box.Overlaps(before))
                return false;
            before = before.Union(box);
        }
        return true;
    }

    private bool TryPlace(Text text, Rect bounds)
    {
        var line = new TextLine(text, region);
        if (!TextLine.CanHold(text.Runs) || line.Encode() is not { } character)
            return false;
        region.Add(new Placement(region.Records.Add(character), line.Placement, bounds) { IsOneCoat = IsOneCoat(text) });
        return true;
    }
}
