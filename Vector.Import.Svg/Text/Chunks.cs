using System.Text;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Shapes a chunk: the letters from one absolute position to the next, which are ordered and anchored as a whole.
/// </summary>
internal static class Chunks
{
    /// <summary>The chunk's pieces from left to right, spaced as their styles say but not yet placed.</summary>
    public static List<Piece> Shape(List<Letter> letters)
    {
        var (first, (text, letterAt)) = (letters[0].Span, Spell(letters));
        first.Scope.Session.Cancellation.ThrowIfCancellationRequested();

        // A ligature could not move its letters one by one.
        var areApart = letters.Skip(1).Any(letter => letter.Shift != default || letter.Degrees != 0)
            || letters.Exists(letter => letter.Span.Fitted.Length > 0);
        var fonts = letters.Select(letter => letter.Span).Distinct()
            .ToDictionary(span => span, span => areApart ? FontStyles.WithoutLigatures(span.Font) : span.Font);
        var clusters = new Shaper(first.Fonts, first.Scope.Element.Line)
            .Shape(text, index => fonts[letters[letterAt[index]].Span], first.Root.Flow);

        List<Piece> pieces =
            [.. clusters.Select(cluster => new Piece(cluster, letters[letterAt[cluster.Start]], letterAt[cluster.Start]))];
        foreach (var piece in pieces)
            piece.Advance += Spacing(piece, isLast: piece == pieces[^1]);
        Fit(pieces, depth: 0, last: pieces.LastOrDefault());
        return pieces;
    }

    /// <summary>
    /// The letters as a string with the controls that <c>unicode-bidi</c> stands for, and the letter at each index.
    /// </summary>
    private static (string Text, List<int> LetterAt) Spell(List<Letter> letters)
    {
        var (text, letterAt) = (new StringBuilder(), new List<int>());
        TextSpan[] open = [];
        foreach (var (index, letter) in letters.Index())
        {
            var wanted = letter.Span.Embeddings;
            if (wanted != open)
            {
                var shared = open.AsSpan().CommonPrefixLength(wanted);
                text.AppendJoin("", open[shared..].Reverse().Select(span => Controls(span).Close));
                text.AppendJoin("", wanted[shared..].Select(span => Controls(span).Open));
                open = wanted;
            }
            text.Append(letter.Character.ToString());
            while (letterAt.Count < text.Length)
                letterAt.Add(index);
        }
        return (text.ToString(), letterAt);
    }

    private static (string Open, string Close) Controls(TextSpan span)
    {
        var (embed, force, isolate) = span.Flow.IsRightToLeft
            ? (Bidi.RightToLeftEmbedding, Bidi.RightToLeftOverride, Bidi.RightToLeftIsolate)
            : (Bidi.LeftToRightEmbedding, Bidi.LeftToRightOverride, Bidi.LeftToRightIsolate);
        return span.Style.Get(Properties.UnicodeBidi) switch
        {
            "embed" => ($"{embed}", $"{Bidi.PopEmbedding}"),
            "bidi-override" => ($"{force}", $"{Bidi.PopEmbedding}"),
            "isolate" => ($"{isolate}", $"{Bidi.PopIsolate}"),
            "isolate-override" => ($"{isolate}{force}", $"{Bidi.PopEmbedding}{Bidi.PopIsolate}"),
            _ => ($"{Bidi.FirstStrongIsolate}", $"{Bidi.PopIsolate}"),
        };
    }

    /// <summary>Letter spacing goes only between letters, and would tear joined ones apart.</summary>
    private static double Spacing(Piece piece, bool isLast)
    {
        var span = piece.Span;
        var betweenLetters = span.Resolve(span.Style.Get(Properties.LetterSpacing));
        return (betweenLetters == 0 || isLast || Characters.IsJoined(piece.Letter.Character) ? 0 : betweenLetters)
            + (piece.Letter.IsSpace ? span.Resolve(span.Style.Get(Properties.WordSpacing)) : 0);
    }

    /// <summary>
    /// Gives each span its <c>textLength</c>, the inner ones first, whose letters the outer ones then leave alone.
    /// </summary>
    private static void Fit(List<Piece> pieces, int depth, Piece? last)
    {
        foreach (var group in pieces.Where(piece => piece.Span.Fitted.Length > depth).GroupBy(piece => piece.Span.Fitted[depth]))
        {
            List<Piece> all = [.. group];
            Fit(all, depth + 1, last);
            var own = all.FindAll(piece => piece.Span.Fitted.Length == depth + 1);
            var excess = group.Key.TextLength.GetValueOrDefault() - all.Sum(piece => piece.Advance);
            if (group.Key.Scope.Element["lengthAdjust"] == "spacingAndGlyphs")
                Stretch(own, excess);
            else if (own.Count(piece => piece != all[^1]) is > 0 and var gaps)
                Widen(own.Where(piece => piece != last), excess / gaps);
        }
    }

    private static void Stretch(List<Piece> pieces, double excess)
    {
        var length = pieces.Sum(piece => piece.Advance);
        var factor = length > 0 ? Math.Max(0, 1 + excess / length) : 1;
        foreach (var piece in pieces)
            (piece.Stretch, piece.Advance) = (factor, piece.Advance * factor);
    }

    /// <summary>As in browsers, the gap after a span's last letter grows with the others, unless the chunk ends there.</summary>
    private static void Widen(IEnumerable<Piece> pieces, double extra)
    {
        foreach (var piece in pieces)
            piece.Advance += extra;
    }
}
