using System.Text;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Lays out a <c>flowRoot</c> as Inkscape does: its paragraphs are broken into lines that fill its region.</summary>
internal sealed class FlowedText(FlowRegion region)
{
    public static readonly Length NormalLineHeight = Length.Percent(125);

    private readonly List<Piece> placed = [];
    private int line;

    public static List<Piece> LayOut(TextSpan root)
    {
        var text = new FlowedText(new(root.Scope));
        var overflows = false;
        foreach (var paragraph in Paragraphs(root))
        {
            var parts = LetterReader.Read(paragraph).SplitBetween((previous, _) => previous.Character == LetterReader.LineBreak);
            foreach (var part in parts.DefaultIfEmpty([]))
            {
                var letters = part.FindAll(letter => letter.Character != LetterReader.LineBreak);
                overflows |= !text.TryFlow(letters, paragraph) && letters.Exists(letter => !letter.IsSpace);
            }
        }
        if (overflows)
            root.Scope.Warn("text-overflow", "has more text than fits its frame, and the rest is left out; enlarge the frame");
        if (text.placed.Count > 0 && FontStyles.OrientationOf(root.Style) != Orientation.Horizontal)
            root.Scope.Warn("approximated", "is set in rows instead of columns; convert it to plain text in Inkscape");
        return text.placed;
    }

    private static IEnumerable<TextSpan> Paragraphs(TextSpan parent) => parent.Scope.Element.Children
        .Where(child => child.Name is "flowPara" or "flowDiv").Select(parent.Scope.Enter).Where(Conditions.IsDisplayed)
        .Select(scope => new TextSpan(scope, parent))
        .SelectMany(span => span.Scope.Element.Children.Any(child => child.Name == "flowPara") ? Paragraphs(span) : [span]);

    /// <summary>
    /// The room that a span needs above and below the baseline. Inkscape scales ascent and descent to one em together.
    /// </summary>
    private static (double Above, double Below) Extent(TextSpan span)
    {
        var (size, height) = (span.Font.Size, span.Resolve(span.Style.Get(Properties.LineHeight)));
        var above = size * span.Metrics.Ascent / (span.Metrics.Ascent + span.Metrics.Descent) + (height - size) / 2;
        return (above, height - above);
    }

    /// <summary>The end of the longest line from <paramref name="start"/> that fits. A word longer than a line is cut.</summary>
    private static int EndOfLine(List<Letter> letters, double[] advances, int start, double width)
    {
        var (length, lastBreak) = (0.0, start);
        for (var i = start; i < letters.Count; i++)
        {
            if (i > start && MayBreakBetween(letters[i - 1].Character, letters[i].Character))
                lastBreak = i;
            if ((length += advances[i]) > width && i > start && advances[i] > 0 && !letters[i].IsSpace)
                return lastBreak > start ? lastBreak : i;
        }
        return letters.Count;
    }

    private static bool MayBreakBetween(Rune before, Rune after) =>
        after.Value != ' ' && !Characters.IsMark(after)
        && (before.Value is ' ' or '\u200B' or '\u2013' or '\u2014'
            || (before.Value == '-' && !Rune.IsDigit(after))
            || ((Characters.IsIdeographic(before) || Characters.IsIdeographic(after)) && !Rune.IsPunctuation(after)));

    /// <summary>Sets a paragraph; false if the region is full before its end.</summary>
    private bool TryFlow(List<Letter> letters, TextSpan paragraph)
    {
        var advances = new double[letters.Count];
        foreach (var piece in letters.Count > 0 ? Chunks.Shape(letters) : [])
            advances[piece.Index] += piece.Advance;

        var start = 0;
        do
        {
            var (above, below) = Extent(start < letters.Count ? letters[start].Span : paragraph);
            if (region.FindRoom(above + below) is not { } room)
                return false;
            var end = EndOfLine(letters, advances, start, room.Right - room.Left);
            var inked = letters[start..end].FindLastIndex(letter => !letter.IsSpace) + 1;
            SetLine(letters.Slice(start, inked), paragraph, room, isLast: end == letters.Count);
            start = end;
        }
        while (start < letters.Count);
        return true;
    }

    private void SetLine(List<Letter> letters, TextSpan paragraph, (double Left, double Right) room, bool isLast)
    {
        var pieces = letters.Count > 0 ? Chunks.Shape(letters) : [];
        var extents = letters.Select(letter => letter.Span).Append(paragraph).Distinct().Select(Extent).ToList();
        var baseline = region.Top + extents.Max(extent => extent.Above);
        region.Top = baseline + extents.Max(extent => extent.Below);

        var spare = room.Right - room.Left - pieces.Sum(piece => piece.Advance);
        var alignment = paragraph.Style.Get(Properties.TextAlign);
        var justifies = alignment == "justify" && !isLast;
        var spaces = pieces.FindAll(piece => justifies && piece.Letter.IsSpace);
        spaces.ForEach(space => space.Advance += spare / spaces.Count);
        var x = room.Left + spare * alignment switch
        {
            "center" => 0.5,
            "right" => 1,
            "end" => paragraph.Flow.ShareBefore(TextAnchor.End),
            _ => justifies || alignment == "left" ? 0 : paragraph.Flow.ShareBefore(TextAnchor.Start),
        };
        line++;
        foreach (var piece in pieces)
        {
            (piece.Placement, piece.Line) = (Transform.Translate(x, baseline + piece.Span.BaselineShift), line);
            x += piece.Advance;
        }
        placed.AddRange(pieces);
    }
}
