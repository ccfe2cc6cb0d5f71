namespace Vector.Export.Flash;

/// <summary>
/// Goes along a stroke's ends and corners to find the plainest SWF caps and joins that look the same, and where its ink reaches.
/// SWF cuts off a long miter where SVG bevels it, closes any run that ends where it began, and draws nothing for a dot.
/// </summary>
internal sealed class StrokeSurvey
{
    /// <summary>
    /// Fitting turns an edge's ends slightly, and caps and miters swing with them. The swing is unseen on strokes up to this many
    /// tolerances wide: the first for short edges, the second for curves.
    /// </summary>
    private const double NarrowWidth = 16, ModerateWidth = 36;

    private const int LargestMiterLimit = 255;

    private readonly Stroke stroke;
    private readonly double tolerance;
    private readonly HashSet<LineJoin> joins = [];
    private double longestMiter;
    private bool hasEnds, hasUnfaithfulPart;

    /// <summary>Surveys a path and a stroke that are both in the display list's pixels.</summary>
    public StrokeSurvey(PathData path, Stroke stroke, double tolerance)
    {
        (this.stroke, this.tolerance) = (stroke, tolerance);
        Bounds = path.Bounds.Inflated(Radius);
        foreach (var contour in path.Contours())
            Survey(contour);
    }

    public Rect Bounds { get; private set; }

    public bool IsFaithful => !hasUnfaithfulPart && joins.Count <= 1 && longestMiter <= LargestMiterLimit;

    public bool IsAllRound => Cap == LineCap.Round && Join == LineJoin.Round;

    private LineCap Cap => hasEnds ? stroke.Cap : LineCap.Round;

    private LineJoin Join => joins.FirstOrDefault(LineJoin.Round);

    private double Radius => stroke.Width / 2;

    /// <summary>The style. Its miter limit is a power of two, so that more strokes share one.</summary>
    public FlashLine LineWith(FlashFill fill) => new(
        fill, stroke.Width, Cap, Join,
        Join == LineJoin.Miter ? (int)Math.Min(LargestMiterLimit, Math.Pow(2, Math.Ceiling(Math.Log2(longestMiter)))) : 0);

    private void Survey(Contour contour)
    {
        Curve[] curves = [.. contour.Curves.Where(curve => curve.Bounds.LongerSide > tolerance / 100)];
        if (curves.Aggregate(Rect.Nothing, (bounds, curve) => bounds.Union(curve.Bounds)).LongerSide < 4 * tolerance)
        {
            hasUnfaithfulPart = true;
            return;
        }
        for (var i = contour.IsClosed ? 0 : 1; i < curves.Length; i++)
            SurveyCorner(curves[(i + curves.Length - 1) % curves.Length], curves[i]);
        if (contour.IsClosed)
            return;

        hasEnds = true;
        var endsMeet = contour.Start.DistanceTo(contour.End) < 2 * tolerance;
        var meetSmoothly = Radius * curves[^1].EndDirection.DistanceTo(curves[0].StartDirection) < tolerance;
        hasUnfaithfulPart |= endsMeet && !meetSmoothly && (stroke.Cap, stroke.Join) != (LineCap.Round, LineJoin.Round);
        SurveyEnd(curves[0].Reversed);
        SurveyEnd(curves[^1]);
    }

    private void SurveyEnd(Curve last)
    {
        if (stroke.Cap == LineCap.Round)
            return;
        hasUnfaithfulPart |= !KeepsDirection(last);
        if (stroke.Cap != LineCap.Square)
            return;
        var ahead = last.EndDirection * Radius;
        Bounds = Bounds.Union(Rect.Around(last.End + ahead + ahead.Perpendicular, last.End + ahead - ahead.Perpendicular));
    }

    private void SurveyCorner(Curve arriving, Curve leaving)
    {
        if (stroke.Join == LineJoin.Round)
            return;
        var (incoming, outgoing) = (arriving.EndDirection, leaving.StartDirection);
        var miter = 2 / (incoming + outgoing).Length;
        var join = stroke.Join == LineJoin.Miter && miter <= stroke.MiterLimit ? LineJoin.Miter : LineJoin.Bevel;
        var differenceFromRound = Radius * (join == LineJoin.Miter ? miter - 1 : 1 - 1 / miter);
        if (differenceFromRound <= tolerance)
            return;

        joins.Add(join);
        hasUnfaithfulPart |= !KeepsDirection(arriving) || !KeepsDirection(leaving);
        if (join != LineJoin.Miter)
            return;
        longestMiter = Math.Max(longestMiter, miter);
        Bounds = Bounds.Including(leaving.Start + (incoming - outgoing).Unit * (miter * Radius));
    }

    private bool KeepsDirection(Curve curve) => stroke.Width <= NarrowWidth * tolerance
        || (curve.Start.DistanceTo(curve.End) >= stroke.Width && (curve.IsLine || stroke.Width <= ModerateWidth * tolerance));
}
