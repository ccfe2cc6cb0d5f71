namespace Vector.Import.Svg;

/// <summary>Reads selectors.</summary>
internal ref struct SelectorParser
{
    private const long NameWeight = 1, ClassWeight = 1L << 20, IdWeight = 1L << 40;
    private const int DeepestNesting = 8, MostCompounds = 256;

    private readonly int depth;
    private readonly List<ElementTest> tests = [];
    private ReadOnlySpan<char> text;
    private long specificity;
    private string key = "";

    private SelectorParser(ReadOnlySpan<char> text, int depth)
    {
        this.text = text;
        this.depth = depth;
    }

    /// <summary>The selectors between commas; null if any of them is invalid.</summary>
    public static List<Selector>? ParseList(ReadOnlySpan<char> text, int depth = 0)
    {
        List<Selector> selectors = [];
        do
        {
            if (depth > DeepestNesting || new SelectorParser(CssText.TakeUntil(ref text, ","), depth).Parse() is not { } selector)
                return null;
            selectors.Add(selector);
        }
        while (!text.IsEmpty);
        return selectors;
    }

    private Selector? Parse()
    {
        Selector? selector = null;
        var combinator = ' ';
        for (var count = 0; count < MostCompounds && TryReadCompound(); count++)
        {
            selector = new([.. tests], key, specificity, combinator, selector);
            if (text.IsEmpty)
                return selector;
            text = text.TrimStart();
            combinator = text is ['>' or '+' or '~', ..] ? text[0] : ' ';
            text = text[(combinator == ' ' ? 0 : 1)..].TrimStart();
        }
        return null;
    }

    private bool TryReadCompound()
    {
        tests.Clear();
        key = "";
        var length = text.Length;
        ReadTypeName();
        while (text is [var mark and ('#' or '.' or '[' or ':'), ..])
        {
            text = text[1..];
            if (!(mark == '[' ? TryReadAttribute() : mark == ':' ? TryReadPseudoClass() : TryReadIdOrClass(mark)))
                return false;
        }
        return text.Length < length && (text.IsEmpty || char.IsWhiteSpace(text[0]) || text[0] is '>' or '+' or '~');
    }

    private void ReadTypeName()
    {
        var name = TakeNameOrStar();
        if (text is ['|', ..])
        {
            text = text[1..];
            name = TakeNameOrStar();
        }
        if (name.Length == 0)
            return;
        key = name;
        Add((element, _) => element.Name == name, NameWeight);
    }

    private bool TryReadIdOrClass(char mark)
    {
        var name = TakeName();
        if (key is not ['#', ..])
            key = mark + name;
        if (mark == '#')
            Add((element, _) => element.Id == name, IdWeight);
        else
            Add((element, matcher) => ElementTests.HasWord(matcher.Attribute(element, "class"), name), ClassWeight);
        return name.Length > 0;
    }

    private bool TryReadAttribute() => Add(ElementTests.Attribute(CssText.TakeUntil(ref text, "]")), ClassWeight);

    private bool TryReadPseudoClass()
    {
        text = text.TrimStart(':');
        var name = TakeName().ToLowerInvariant();
        if (text is not ['(', ..])
            return name.Length > 0 && Add(ElementTests.PseudoClass(name), ClassWeight);

        text = text[1..];
        var argument = CssText.TakeUntil(ref text, ")");
        if (name is not ("not" or "is" or "where"))
            return Add(ElementTests.PseudoFunction(name, argument), ClassWeight);
        return ParseList(argument, depth + 1) is { } choices && Add(
            (element, matcher) => choices.Exists(choice => matcher.Matches(choice, element)) != (name == "not"),
            name == "where" ? 0 : choices.Max(choice => choice.Specificity));
    }

    private bool Add(ElementTest? test, long weight)
    {
        if (test is null)
            return false;
        tests.Add(test);
        specificity += weight;
        return true;
    }

    private string TakeNameOrStar()
    {
        if (text is not ['*', ..])
            return TakeName();
        text = text[1..];
        return "";
    }

    private string TakeName()
    {
        var end = 0;
        while (end < text.Length && (char.IsAsciiLetterOrDigit(text[end]) || text[end] is '-' or '_' or '\\' or > '\u007F'))
            end = text[end] == '\\' ? CssText.EndOfEscape(text, end) : end + 1;
        var name = CssText.Unescape(text[..end]);
        text = text[end..];
        return name;
    }
}
