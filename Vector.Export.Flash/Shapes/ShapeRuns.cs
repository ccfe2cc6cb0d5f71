namespace Vector.Export.Flash;

/// <summary>Neighbouring figures that are to be one shape, which has one precision and one fill rule.</summary>
internal sealed record ShapeRun(ArraySegment<Tracing> Tracings, int Fineness, FillRule Rule);

/// <summary>
/// Divides figures into shapes at the least cost in bits (Viterbi's method). A fine figure makes every number in its shape
/// longer, and starting another shape has a price too.
/// </summary>
internal static class ShapeRuns
{
    private const double BitsForNewShape = 220, BitsForWindingFlag = 80, BitsForAlpha = 4;

    private static readonly Kind[] Kinds =
    [
        .. from fineness in Enumerable.Range(0, Tracing.Finest + 1)
           from rule in new[] { FillRule.EvenOdd, FillRule.NonZero }
           select new Kind(fineness, rule),
    ];

    public static List<ShapeRun> Divide(Tracing[] tracings)
    {
        var (kindBefore, kind) = CheapestWays(tracings);
        List<ShapeRun> runs = [];
        for (int index = tracings.Length - 1, end = tracings.Length; index >= 0; kind = kindBefore[index--, kind])
        {
            if (index > 0 && kindBefore[index, kind] == kind)
                continue;
            runs.Add(new(new(tracings, index, end - index), Kinds[kind].Fineness, Kinds[kind].Rule));
            end = index;
        }
        runs.Reverse();
        return runs;
    }

    /// <summary>Roughly how many numbers a figure's edges hold.</summary>
    public static int NumbersIn(Tracing tracing) => 2 * tracing.Figure.Area.Path.Points.Length;

    /// <summary>
    /// For each figure in each kind of shape, the best kind for the figure before it; and the best kind for the last.
    /// </summary>
    private static (int[,] KindBefore, int Last) CheapestWays(Tracing[] tracings)
    {
        var kindBefore = new int[tracings.Length, Kinds.Length];
        double[] costs = [.. Kinds.Select(kind => kind.BitsToStart)];
        foreach (var (index, tracing) in tracings.Index())
        {
            var cheapest = Array.IndexOf(costs, costs.Min());
            var costBefore = costs[cheapest];
            for (var kind = 0; kind < Kinds.Length; kind++)
            {
                var afresh = costBefore + Kinds[kind].BitsToStart;
                kindBefore[index, kind] = afresh < costs[kind] ? cheapest : kind;
                costs[kind] = Math.Min(afresh, costs[kind]) + Kinds[kind].BitsFor(tracing);
            }
        }
        return (kindBefore, Array.IndexOf(costs, costs.Min()));
    }

    private readonly record struct Kind(int Fineness, FillRule Rule)
    {
        public double BitsToStart => BitsForNewShape + (Rule == FillRule.NonZero ? BitsForWindingFlag : 0);

        public double BitsFor(Tracing tracing) => tracing.Fineness > Fineness || (tracing.Rule ?? Rule) != Rule
            ? double.PositiveInfinity
            : Fineness * NumbersIn(tracing) + (Rule == FillRule.NonZero ? BitsForAlpha : 0);
    }
}
