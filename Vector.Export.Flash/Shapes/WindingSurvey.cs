using System.Runtime.InteropServices;

namespace Vector.Export.Flash;

/// <summary>
/// Looks along level rows through some outlines, to learn which side of each is filled and whether the fill rule matters.
/// Most paths never overlap themselves, and can then share a shape with any other, in any SWF version.
/// </summary>
internal sealed class WindingSurvey
{
    /// <summary>A path that needs more than this is just taken to be tangled.</summary>
    private const int MostCrossings = 2_000_000;

    private const int MostRows = 8192;

    private readonly IReadOnlyList<Polyline> outlines;
    private readonly double tolerance;
    private readonly List<Crossing> crossings = [];

    private WindingSurvey(IReadOnlyList<Polyline> outlines, double tolerance) =>
        (this.outlines, this.tolerance) = (outlines, tolerance);

    /// <summary>Whether the two fill rules give different pictures.</summary>
    public bool RuleMatters => !EverySpan(null, (winding, _) => winding == 0 || winding % 2 != 0);

    /// <summary>Surveys the outlines within <paramref name="bounds"/>; null if they are too intricate.</summary>
    public static WindingSurvey? Of(IReadOnlyList<Polyline> outlines, Rect bounds, double tolerance)
    {
        var survey = new WindingSurvey(outlines, tolerance);
        return survey.TryCross(survey.Rows(bounds)) ? survey : null;
    }

    /// <summary>The outlines, each turned to have the fill on its right; null if they overlap so that this cannot be.</summary>
    public Polyline[]? TryOrient(FillRule rule)
    {
        var votes = new int[outlines.Count];
        var winding = 0;
        foreach (var (_, _, outline, step) in crossings)
        {
            var (wasInside, isInside) = (IsInside(winding, rule), IsInside(winding += step, rule));
            if (wasInside != isInside)
                votes[outline] += isInside ? step : -step;
        }
        return EverySpan(votes, (original, turned) => turned == (IsInside(original, rule) ? 1 : 0))
            ? [.. outlines.Select((outline, index) => outline with { IsBackwards = votes[index] < 0 })]
            : null;
    }

    private static bool IsInside(int winding, FillRule rule) => rule == FillRule.NonZero ? winding != 0 : winding % 2 != 0;

    /// <summary>Tests the winding of each visible span, as it is and with the outlines that have negative votes turned.</summary>
    private bool EverySpan(int[]? votes, Func<int, int, bool> test)
    {
        var (original, turned) = (0, 0);
        for (var i = 0; i + 1 < crossings.Count; i++)
        {
            var (_, x, outline, step) = crossings[i];
            original += step;
            turned += votes?[outline] < 0 ? -step : step;
            if (crossings[i + 1].X - x > tolerance / 2 && !test(original, turned))
                return false;
        }
        return true;
    }

    /// <summary>Evenly spaced rows, and one on each side of every level edge, along which a thin overlap could hide.</summary>
    private List<double> Rows(Rect bounds)
    {
        List<double> rows = [];
        var count = Math.Clamp((int)(bounds.Height / (4 * tolerance)), 2, MostRows);
        for (var row = 0; row < count; row++)
            rows.Add(bounds.Top + bounds.Height * (row + 0.5) / count);
        HashSet<double> levels = [];
        foreach (var vertices in outlines.Select(outline => outline.Vertices))
        {
            for (var i = 1; i < vertices.Count; i++)
            {
                var (from, to) = (vertices[i - 1].Position, vertices[i].Position);
                if (Math.Abs(to.Y - from.Y) < tolerance / 8 && Math.Abs(to.X - from.X) > 8 * tolerance && levels.Add(to.Y))
                    rows.AddRange(to.Y - tolerance / 4, to.Y + tolerance / 4);
            }
        }
        rows.Sort();
        return rows;
    }

    private bool TryCross(List<double> rows)
    {
        foreach (var (index, outline) in outlines.Index())
        {
            var from = outline.Vertices[^1].Position;
            var row = rows.BinarySearch(from.Y) is var found and < 0 ? ~found : 0;
            while (row < rows.Count && rows[row] < from.Y)
                row++;
            foreach (var (to, _) in outline.Vertices)
            {
                // The row index follows the outline up and down. Going up, a clockwise outline has its inside on the right.
                for (; row < rows.Count && rows[row] < to.Y; row++)
                    crossings.Add(new(row, XAt(rows[row], from, to), index, -1));
                for (; row > 0 && rows[row - 1] >= to.Y; row--)
                    crossings.Add(new(row - 1, XAt(rows[row - 1], from, to), index, 1));
                if (crossings.Count > MostCrossings)
                    return false;
                from = to;
            }
        }
        SortByRowThenX(rows.Count);
        return true;
    }

    private void SortByRowThenX(int rowCount)
    {
        var ends = new int[rowCount + 1];
        foreach (var crossing in crossings)
            ends[crossing.Row + 1]++;
        for (var row = 1; row <= rowCount; row++)
            ends[row] += ends[row - 1];
        var sorted = CollectionsMarshal.AsSpan(crossings);
        foreach (var crossing in crossings.ToArray())
            sorted[ends[crossing.Row]++] = crossing;
        for (int row = 0, start = 0; row < rowCount; start = ends[row++])
            sorted[start..ends[row]].Sort();
    }

    private static float XAt(double y, Point from, Point to) =>
        (float)(from.X + (to.X - from.X) * (y - from.Y) / (to.Y - from.Y));

    /// <summary>Where an outline crosses a row, and how the winding changes there from left to right.</summary>
    private readonly record struct Crossing(int Row, float X, int Outline, int Step) : IComparable<Crossing>
    {
        public int CompareTo(Crossing other) => X.CompareTo(other.X);
    }
}
