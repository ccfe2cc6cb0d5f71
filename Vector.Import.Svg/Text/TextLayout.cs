using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Places the chunks of a <c>text</c> element one after another. Its pen moves in the line's space.</summary>
internal sealed class TextLayout(TextFlow flow)
{
    private readonly List<Piece> placed = [];
    private Point pen;
    private TextTrack? track;
    private int line;

    public static List<Piece> LayOut(TextSpan root)
    {
        var layout = new TextLayout(root.Flow);
        foreach (var chunk in LetterReader.Read(root).SplitBetween(StartsChunk))
            layout.Place(chunk);
        return layout.placed;
    }

    private static bool StartsChunk(Letter previous, Letter letter) =>
        letter.Span.Track != previous.Span.Track || ((letter.X ?? letter.Y) is not null && !Characters.IsMark(letter.Character));

    private static TextAnchor AnchorOf(Style style) => style.Get(Properties.TextAnchor) switch
    {
        "middle" => TextAnchor.Middle,
        "end" => TextAnchor.End,
        _ => TextAnchor.Start,
    };

    private void Place(List<Letter> letters)
    {
        MoveTo(letters[0]);
        var (pieces, shifts) = (Chunks.Shape(letters), Shifts(letters));
        var length = pieces.Sum(piece => piece.Advance) + shifts[^1].X;
        var start = pen with { X = pen.X - length * flow.ShareBefore(AnchorOf(letters[0].Span.Style)) };
        foreach (var piece in pieces)
        {
            Place(piece, start + shifts[piece.Index] + new Point(0, Baselines.Offset(piece.Span)));
            start += new Point(piece.Advance, 0);
        }
        pen += new Point(flow.IsRightToLeft && track is null ? -length : length, shifts[^1].Y);
    }

    /// <summary>
    /// Moves the pen to the first letter of a chunk. An element that starts at another height starts a new line.
    /// </summary>
    private void MoveTo(Letter first)
    {
        var (height, lastTrack) = (pen.Y, track);
        track = first.Span.Track;
        if (track != lastTrack)
            pen = track is null ? ToLine(lastTrack?.End ?? default) : new(track.StartOffset, 0);

        var (along, across) = flow.IsVertical ? (first.Y, -first.X) : (first.X, first.Y);
        pen = track is null ? new(along ?? pen.X, across ?? pen.Y) : pen with { X = along + track.StartOffset ?? pen.X };
        pen += ToLine(first.Shift);
        if (track != lastTrack || (first.OpensSpan && pen.Y != height))
            line++;
    }

    /// <summary>How far each letter is moved by the <c>dx</c> and <c>dy</c> since the first.</summary>
    private Point[] Shifts(List<Letter> letters)
    {
        var shifts = new Point[letters.Count];
        for (var i = 1; i < shifts.Length; i++)
            shifts[i] = shifts[i - 1] + ToLine(letters[i].Shift);
        return shifts;
    }

    private Point ToLine(Point onPage) => flow.ToPage.Inverse.Apply(onPage);

    private void Place(Piece piece, Point origin)
    {
        var middle = origin.X + piece.Cluster.Advance * piece.Stretch / 2;
        if ((track is null ? flow.ToPage : track.TangentAt(middle)) is not { } toPage)
            return;
        piece.Placement = Transform.Rotate(piece.Letter.Degrees).Then(Transform.Translate(origin)).Then(toPage);
        piece.Line = line;
        placed.Add(piece);
    }
}
