using Vector.Core;

namespace Vector.Export.Svg;

/// <summary>
/// Shows frames in turn with SMIL, which needs no script and so plays in an <c>img</c> too. Editors show the first.
/// </summary>
internal static class SvgTimeline
{
    public static IEnumerable<SvgElement> Play(Document document, Func<Frame, List<SvgElement>> render)
    {
        var loopStart = document.Loops ? Math.Clamp(document.LoopStart, 0, document.Frames.Count - 1) : int.MaxValue;
        var frames = document.Frames.Select((frame, index) =>
            (Index: index, frame.Label, Picture: new SvgElement("g", [.. render(frame)])));
        var stills = frames.SplitBetween(
            (previous, next) => next.Label is not null || next.Index == loopStart || next.Picture != previous.Picture);
        foreach (var held in stills)
        {
            // Frames before the loop play once, on a clock of their own.
            var (first, label, picture) = held[0];
            var begin = first >= loopStart ? loopStart : 0;
            double length = document.Frames.Count - begin;
            var timer = Timer((first - begin) / length, (first - begin + held.Count) / length)
                .With("begin", begin > 0 ? Seconds(begin) : null).With("dur", Seconds(length));
            timer = first >= loopStart ? timer.With("repeatCount", "indefinite") : timer.With("fill", "freeze");
            yield return new SvgElement("g", [timer, .. picture.Children]) { Name = label }
                .With("display", first == 0 ? null : "none");
        }

        string Seconds(double frameCount) => $"{SvgSyntax.Number(frameCount / document.FrameRate)}s";
    }

    /// <summary>Shows its parent between two shares of the whole duration.</summary>
    private static SvgElement Timer(double start, double end)
    {
        List<(double Time, string Display)> keys = [(start, "inline")];
        if (start > 0)
            keys.Insert(0, (0, "none"));
        if (end < 1)
            keys.Add((end, "none"));

        // Each switch comes a hair early, so that rounding never shows the frame before at a frame's exact time.
        const double Hair = 1e-6;
        return new SvgElement("animate")
            .With("attributeName", "display")
            .With("values", string.Join(';', keys.Select(key => key.Display)))
            .With("keyTimes", string.Join(';', keys.Select(key => SvgSyntax.Number(Math.Max(0, Math.Round(key.Time - Hair, 6))))))
            .With("calcMode", "discrete");
    }
}
