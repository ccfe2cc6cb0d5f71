using System.Text;

namespace Vector.Import.Svg;

/// <summary>Reads the content of a text element or a flowed paragraph as letters, collapsing white space as CSS does.</summary>
internal sealed class LetterReader
{
    /// <summary>Stands for a <c>flowLine</c>'s end among the letters.</summary>
    public static readonly Rune LineBreak = new('\n');

    private static readonly Rune Space = new(' ');

    private readonly List<Letter> letters = [];
    private readonly List<(TextSpan Span, int Start, int End)> ranges = [];
    private bool swallowsSpace = true;

    public static List<Letter> Read(TextSpan span)
    {
        var reader = new LetterReader();
        reader.Add(span);
        if (reader.swallowsSpace && reader.letters.Count > 0)
            reader.letters.RemoveAt(reader.letters.Count - 1);

        // An element's range is noted after those within it, whose lists outrank its own.
        foreach (var (positioned, start, end) in Enumerable.Reverse(reader.ranges))
            reader.Position(positioned, start, Math.Min(end, reader.letters.Count));
        return reader.letters;
    }

    private static IEnumerable<string?> CharacterData(SvgElement element, Budget budget)
    {
        Stack<(SvgElement Element, bool IsDone)> pending = new([(element, false)]);
        while (pending.TryPop(out var next))
        {
            budget.Spend(new(Elements: 1), element);
            yield return next.IsDone ? next.Element.Tail : next.Element.Text;
            foreach (var child in next.IsDone ? [] : next.Element.Children.Reverse())
            {
                pending.Push((child, true));
                pending.Push((child, false));
            }
        }
    }

    private void Add(TextSpan span)
    {
        var (scope, start) = (span.Scope, letters.Count);
        using var level = scope.Converter.Budget.Descend(scope.Element);
        if (scope.Element.Name == "tref")
            AddReferenced(span);
        else
            AddContent(span);
        ranges.Add((span, start, letters.Count));
    }

    private void AddContent(TextSpan span)
    {
        Add(span.Scope.Element.Text, span);
        foreach (var child in span.Scope.Element.Children)
        {
            if (span.Scope.Enter(child) is var inner && Conditions.IsDisplayed(inner))
                AddChild(inner, span);
            Add(child.Tail, span);
        }
    }

    private void AddChild(Scope scope, TextSpan parent)
    {
        switch (scope.Element.Name)
        {
            case "tspan" or "tref" or "a" or "altGlyph" or "flowSpan":
                Add(new(scope, parent));
                break;
            case "textPath" when parent.Track is null:
                AddOnPath(scope, parent);
                break;
            case "flowLine" or "flowPara" when parent.Root.Scope.Element.Name == "flowRoot":
                Add(new(scope, parent));
                letters.Add(new(LineBreak, parent));
                swallowsSpace = true;
                break;
        }
    }

    /// <summary>Letters without a path are not drawn, but they still part the spaces around them.</summary>
    private void AddOnPath(Scope scope, TextSpan parent)
    {
        if (TextTrack.Of(scope) is { } track)
            Add(new(scope, parent, track));
        else if (swallowsSpace && letters.Count > 0)
            letters.Add(new(Space, parent));
    }

    private void AddReferenced(TextSpan span)
    {
        var address = span.Scope.Element.Href ?? "";
        if (span.Scope.Find(address) is not { } target)
        {
            span.Scope.WarnOfBrokenReference(address, "element");
            return;
        }
        foreach (var text in CharacterData(target.Element, span.Scope.Converter.Budget))
            Add(text, span);
    }

    private void Add(string? text, TextSpan span)
    {
        if (text is null)
            return;
        span.Scope.Converter.Budget.Spend(new(Elements: text.Length), span.Scope.Element);
        var collapses = span.Style.Get(Properties.WhiteSpace) is "normal" or "nowrap" or "pre-line";
        var casing = span.Style.Get(Properties.TextTransform);
        foreach (var character in text.EnumerateRunes())
        {
            var isSpace = character.Value is ' ' or '\t' or '\r' or '\n';
            if (Rune.IsControl(character) && !isSpace)
                continue;
            if (!(isSpace && collapses && swallowsSpace))
                letters.Add(new(isSpace ? Space : InCase(character, casing), span));
            swallowsSpace = isSpace && collapses;
        }
    }

    private Rune InCase(Rune character, string casing) => casing switch
    {
        "lowercase" => Rune.ToLowerInvariant(character),
        "uppercase" => Rune.ToUpperInvariant(character),
        "capitalize" when letters is [] or [.., { IsSpace: true }] => Rune.ToUpperInvariant(character),
        _ => character,
    };

    private void Position(TextSpan span, int start, int end)
    {
        if (start >= end)
            return;
        letters[start].OpensSpan = true;
        if (span.Scope.Element.Name is not ("text" or "tspan" or "tref" or "altGlyph"))
            return;
        Assign("x", Axis.X, (letter, x) => letter.X = x);
        Assign("y", Axis.Y, (letter, y) => letter.Y = y);
        Assign("dx", Axis.X, (letter, x) => letter.Shift = letter.Shift with { X = x });
        Assign("dy", Axis.Y, (letter, y) => letter.Shift = letter.Shift with { Y = y });

        // Unlike a position, the last angle goes on to the element's end.
        var angles = Scanner.Numbers(span.Scope.Element["rotate"]);
        for (var i = start; i < end && angles.Count > 0; i++)
            letters[i].Degrees = angles[Math.Min(i - start, angles.Count - 1)];

        void Assign(string attribute, Axis axis, Action<Letter, double> assign)
        {
            var lengths = Length.ParseList(span.Scope.Element[attribute]) ?? [];
            for (var i = 0; i < Math.Min(lengths.Length, end - start); i++)
                assign(letters[start + i], span.Scope.Resolve(lengths[i], axis));
        }
    }
}
