namespace Vector.Import.Svg;

/// <summary>One test of an element, such as a class or <c>:first-child</c>.</summary>
internal delegate bool ElementTest(SvgElement element, SelectorMatcher matcher);

/// <summary>A CSS selector, seen from its right end: the tests of the element itself, and then of a relative.</summary>
/// <param name="Tests">What the element must pass.</param>
/// <param name="Key">The id (after <c>#</c>), class (after a dot) or name that it must have; empty if there is none.</param>
/// <param name="Specificity">Its rank in the cascade.</param>
/// <param name="Combinator">How the relative is related: a space, <c>&gt;</c>, <c>+</c> or <c>~</c>.</param>
/// <param name="Relative">What stands left of the combinator, if anything.</param>
internal sealed record Selector(ElementTest[] Tests, string Key, long Specificity, char Combinator, Selector? Relative);

/// <summary>Matches selectors, and reports each step so that the work can be bounded.</summary>
internal sealed class SelectorMatcher(Action<SvgElement, int> spend)
{
    private const int CharactersPerStep = 16;

    /// <summary>A failure says how far it reaches, which keeps the search from trying every combination of relatives.</summary>
    private enum Outcome
    {
        Matches,
        FailsHere,
        FailsForAllSiblings,
        FailsForAllAncestors,
    }

    public bool Matches(Selector selector, SvgElement element) => Match(selector, element) == Outcome.Matches;

    /// <summary>Counts the work of going through so many characters.</summary>
    public void Read(SvgElement element, int characters) => spend(element, characters / CharactersPerStep);

    /// <summary>The value of the element's attribute of that name in any namespace, if it has one.</summary>
    public string? Attribute(SvgElement element, string name)
    {
        Read(element, element.Attributes.Length);
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name != name)
                continue;
            Read(element, attribute.Value.Length);
            return attribute.Value;
        }
        return null;
    }

    /// <summary>The element's place from 1 among its siblings, or among those with its name, counted from either end.</summary>
    public int Position(SvgElement element, bool fromEnd, bool ofType)
    {
        var siblings = element.Parent?.Children ?? [element];
        var before = fromEnd ? siblings.Count - 1 - element.Index : element.Index;
        if (!ofType)
            return before + 1;
        spend(element, before);
        return siblings.Skip(fromEnd ? element.Index + 1 : 0).Take(before).Count(sibling => sibling.Name == element.Name) + 1;
    }

    private Outcome Match(Selector selector, SvgElement element)
    {
        spend(element, selector.Tests.Length + 1);
        foreach (var test in selector.Tests)
        {
            if (!test(element, this))
                return Outcome.FailsHere;
        }
        return selector.Relative is not { } relative ? Outcome.Matches
            : selector.Combinator is ' ' or '>' ? MatchAncestor(relative, element, onlyNearest: selector.Combinator == '>')
            : MatchSibling(relative, element, onlyNearest: selector.Combinator == '+');
    }

    private Outcome MatchAncestor(Selector selector, SvgElement element, bool onlyNearest)
    {
        for (var ancestor = element.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            var outcome = Match(selector, ancestor);
            if (outcome is Outcome.Matches or Outcome.FailsForAllAncestors)
                return outcome;
            if (onlyNearest)
                return Outcome.FailsForAllSiblings;
        }
        return Outcome.FailsForAllAncestors;
    }

    private Outcome MatchSibling(Selector selector, SvgElement element, bool onlyNearest)
    {
        for (var index = element.Index - 1; index >= 0 && element.Parent is { } parent; index--)
        {
            var outcome = Match(selector, parent.Children[index]);
            if (outcome != Outcome.FailsHere || onlyNearest)
                return outcome;
        }
        return Outcome.FailsForAllSiblings;
    }
}
