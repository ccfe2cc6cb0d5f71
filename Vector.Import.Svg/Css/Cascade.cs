using System.Runtime.InteropServices;

namespace Vector.Import.Svg;

/// <summary>
/// Gives each element its declarations: attributes, then rules by specificity, then its style, then the important ones.
/// </summary>
internal sealed class Cascade
{
    /// <summary>The steps of matching and applying rules that count as one element towards the limit.</summary>
    private const double StepsPerElement = 16;

    private readonly ImportSession session;
    private readonly SelectorMatcher matcher;

    /// <summary>
    /// An element tries only the rules filed under its own id, classes and name, so many classes cost no more than few.
    /// </summary>
    private readonly Dictionary<string, List<StyleRule>> rulesById = [], rulesByClass = [], rulesByName = [];

    /// <summary>Editors repeat the same long <c>style</c> attribute on many elements.</summary>
    private readonly Dictionary<string, Declaration[]> parsedStyles = [];

    private readonly List<StyleRule> matched = [];
    private readonly List<Declaration> winners = [];
    private long steps;

    public Cascade(StyleSheet sheet, ImportSession session)
    {
        this.session = session;
        matcher = new(Spend);
        foreach (var rule in sheet.Rules)
        {
            var (index, key) = rule.Selector.Key switch
            {
                ['#', .. var id] => (rulesById, id),
                ['.', .. var name] => (rulesByClass, name),
                var name => (rulesByName, name),
            };
            (CollectionsMarshal.GetValueRefOrAddDefault(index, key, out _) ??= []).Add(rule);
        }
    }

    public void ApplyTo(List<SvgElement> elements)
    {
        foreach (var element in elements)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            IgnoredCss.WarnOfAttributes(element, session);
            MatchRules(element);
            element.Declarations = WinnersAt(element);
        }
    }

    private Declaration[] WinnersAt(SvgElement element)
    {
        winners.Clear();
        foreach (var attribute in element.Attributes)
        {
            if ((DeclarationParser.ParseAttribute(attribute) ?? InkAttribute.Declare(element, attribute)) is { } declaration)
                winners.Add(declaration);
        }
        var inline = InlineStyle(element);
        if (winners.Count == 0 && matched.Count == 0 && !Array.Exists(inline, declaration => declaration.IsImportant))
            return inline;

        foreach (var important in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var rule in matched)
                Add(rule.Declarations, important);
            Add(inline, important);
        }
        return [.. winners];
    }

    private void Add(Declaration[] declarations, bool important)
    {
        foreach (var declaration in declarations)
        {
            if (declaration.IsImportant == important)
                winners.Add(declaration);
        }
    }

    private Declaration[] InlineStyle(SvgElement element)
    {
        if (element["style"] is not { } text)
            return [];
        if (parsedStyles.TryGetValue(text, out var parsed))
            return parsed;
        var block = CssText.WithoutComments(text);
        IgnoredCss.WarnOfBlock(block, element, session);
        return parsedStyles[text] = DeclarationParser.ParseBlock(block);
    }

    private void MatchRules(SvgElement element)
    {
        matched.Clear();
        TryRules(rulesByName, "", element);
        TryRules(rulesByName, element.Name, element);
        if (rulesById.Count > 0)
            TryRules(rulesById, element.Id, element);
        if (rulesByClass.Count > 0 && element["class"] is { } classes)
        {
            foreach (var range in classes.AsSpan().SplitAny(" \t\r\n"))
                TryRules(rulesByClass, classes.AsSpan(range), element);
        }
        matched.Sort((first, second) => first.Selector.Specificity.CompareTo(second.Selector.Specificity) is not 0 and var order
            ? order
            : first.Order - second.Order);
    }

    private void TryRules(Dictionary<string, List<StyleRule>> index, ReadOnlySpan<char> key, SvgElement element)
    {
        if (index.Count == 0 || !index.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var rules))
            return;
        foreach (var rule in rules)
        {
            if (!matcher.Matches(rule.Selector, element))
                continue;
            matcher.Read(element, rule.TextLength);
            matched.Add(rule);
        }
    }

    private void Spend(SvgElement element, int count) =>
        session.Require((steps += count) / StepsPerElement, session.Limits.Elements, "elements", element.Line);
}
