using System.Runtime.InteropServices;

namespace Vector.Core;

/// <summary>Joins borders end to end into few trails, so that a pen draws them all and is seldom lifted.</summary>
internal sealed class Trails
{
    private const int None = -1;

    /// <summary>
    /// How many ways on are compared. More meet only at the hub of a fan, where comparing all would be quadratic.
    /// </summary>
    private const int MostChoices = 12;

    // A way is a border and a direction: twice the border's index, plus one if it runs backwards.
    private readonly IReadOnlyList<Border> borders;
    private readonly Func<Sides, Sides, int> costOfChange;
    private readonly Junction[] starts;
    private readonly int[] nextAtJunction;
    private readonly bool[] isWalked;
    private readonly List<List<Border>> trails = [];
    private Sides pen;

    private Trails(IReadOnlyList<Border> borders, bool mayReverse, Func<Sides, Sides, int>? costOfChange)
    {
        (this.borders, this.costOfChange) = (borders, costOfChange ?? ((_, _) => 0));
        (starts, nextAtJunction, isWalked) =
            (new Junction[borders.Count * 2], new int[borders.Count * 2], new bool[borders.Count]);
        var junctions = new Dictionary<GridPoint, Junction>(borders.Count);
        for (var way = starts.Length - 1; way >= 0; way--)
        {
            var place = IsBackwards(way) ? borders[way / 2].End : borders[way / 2].Start;
            var junction = starts[way] = CollectionsMarshal.GetValueRefOrAddDefault(junctions, place, out _) ??= new();
            junction.IsOdd = !junction.IsOdd;
            if (mayReverse || !IsBackwards(way))
                (nextAtJunction[way], junction.FirstWay) = (junction.FirstWay, way);
        }
    }

    /// <summary>Trails that keep each border's direction. The borders around one fill give closed loops.</summary>
    public static List<List<Border>> Forwards(IReadOnlyList<Border> borders) => new Trails(borders, false, null).WalkAll();

    /// <summary>The fewest trails, with borders turned round as needed.</summary>
    /// <param name="borders">What to join.</param>
    /// <param name="costOfChange">What it costs to go on from one border to another, where there is a choice.</param>
    public static List<List<Border>> EitherWay(IReadOnlyList<Border> borders, Func<Sides, Sides, int>? costOfChange = null) =>
        new Trails(borders, true, costOfChange).WalkAll();

    private static bool IsBackwards(int way) => way % 2 == 1;

    /// <summary>
    /// Some trail must end wherever an odd number of borders meet, so starting there wastes no lift of the pen.
    /// </summary>
    private List<List<Border>> WalkAll()
    {
        foreach (var junction in starts)
        {
            if (junction.IsOdd)
                WalkFrom(junction);
        }
        foreach (var junction in starts)
            WalkFrom(junction);
        return trails;
    }

    private void WalkFrom(Junction junction)
    {
        var way = CheapestWayFrom(junction);
        if (way == None)
            return;
        List<Border> trail = [];
        junction.IsOdd = !junction.IsOdd;
        for (; way != None; way = CheapestWayFrom(junction))
        {
            isWalked[way / 2] = true;
            trail.Add(IsBackwards(way) ? borders[way / 2].Reversed() : borders[way / 2]);
            (pen, junction) = (SidesOf(way), starts[way ^ 1]);
        }
        junction.IsOdd = !junction.IsOdd;
        trails.Add(trail);
    }

    private int CheapestWayFrom(Junction junction)
    {
        var (cheapest, lowestCost) = (None, int.MaxValue);
        ref var way = ref junction.FirstWay;
        for (var choices = 0; way != None && choices < MostChoices;)
        {
            if (isWalked[way / 2])
            {
                way = nextAtJunction[way];
                continue;
            }
            if (costOfChange(pen, SidesOf(way)) is var cost && cost < lowestCost)
                (cheapest, lowestCost) = (way, cost);
            way = ref nextAtJunction[way];
            choices++;
        }
        return cheapest;
    }

    private Sides SidesOf(int way) => IsBackwards(way) ? borders[way / 2].Sides.Reversed : borders[way / 2].Sides;

    private sealed class Junction
    {
        /// <summary>The head of the list of ways that leave it.</summary>
        public int FirstWay = None;

        /// <summary>Whether an odd number of the borders that meet here are still to be walked.</summary>
        public bool IsOdd;
    }
}
