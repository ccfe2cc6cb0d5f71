using System.Runtime.CompilerServices;

namespace Vector.Import.Svg;

/// <summary>
/// What drawing something takes: its elements, dashes and filtered pixels, and the levels of its deepest branch.
/// </summary>
internal readonly record struct Cost(double Elements = 0, double Dashes = 0, int Levels = 0, double FilterPixels = 0);

/// <summary>Holds one frame's conversion to the input limits.</summary>
internal sealed class Budget(ImportSession session)
{
    /// <summary>A long element counts as several, so that reusing it cannot make unbounded work.</summary>
    private const long CharactersPerElement = 1000;

    private double elements;
    private double dashes;
    private double filterPixels;
    private int depth;
    private int deepest;

    /// <summary>The elements that were really converted, rather than counted again for being reused.</summary>
    public long Conversions { get; private set; }

    public void Spend(Cost cost, SvgElement element)
    {
        session.Cancellation.ThrowIfCancellationRequested();
        session.Require(elements += cost.Elements, session.Limits.Elements, "elements", element.Line);
        session.Require(dashes += cost.Dashes, session.Limits.Dashes, "dashes", element.Line);
        session.Require(filterPixels += cost.FilterPixels, session.Limits.FilterPixels, "filter-pixels", element.Line);
        deepest = Math.Max(deepest, depth + cost.Levels);
        session.Require(deepest, session.Limits.Nesting, "nesting", element.Line);
    }

    /// <summary>Counts an element, and one more level until the result is disposed.</summary>
    public Level Descend(SvgElement element)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Spend(new(Elements: 1 + element.CountCharacters() / CharactersPerElement, Levels: 1), element);
        depth++;
        Conversions++;
        return new(this);
    }

    /// <summary>Does some work, and tells what it spent.</summary>
    public (T Result, Cost Cost) Measure<T>(Func<T> work)
    {
        var before = new Cost(elements, dashes, deepest, filterPixels);
        deepest = depth;
        var result = work();
        var cost =
            new Cost(elements - before.Elements, dashes - before.Dashes, deepest - depth, filterPixels - before.FilterPixels);
        deepest = Math.Max(deepest, before.Levels);
        return (result, cost);
    }

    public readonly struct Level(Budget budget) : IDisposable
    {
        public void Dispose() => budget.depth--;
    }
}
