using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A rule such as <c>@font-face { ... }</c>, without comments.</summary>
/// <param name="Name">The word after the at sign, in lower case.</param>
/// <param name="Prelude">What stands between the name and the block.</param>
/// <param name="Body">What stands in the block.</param>
/// <param name="Owner">The element that holds or imports its sheet.</param>
/// <param name="Folder">Where its references start from.</param>
internal sealed record AtRule(string Name, string Prelude, string Body, SvgElement Owner, ResourceFolder Folder);

/// <summary>One selector with its declarations.</summary>
/// <param name="Selector">The elements that it applies to.</param>
/// <param name="Declarations">What it sets.</param>
/// <param name="Order">Its place among all the rules.</param>
/// <param name="TextLength">The characters of its declarations, as a measure of the work of applying it.</param>
internal sealed record StyleRule(Selector Selector, Declaration[] Declarations, int Order, int TextLength);

/// <summary>The rules of all of a document's style sheets.</summary>
internal sealed class StyleSheet(SvgElement root, ImportSession session)
{
    private const int DeepestBlock = 16;

    private readonly HashSet<string> imported = [];

    public List<StyleRule> Rules { get; } = [];

    public List<AtRule> AtRules { get; } = [];

    public static StyleSheet Gather(
        List<SvgElement> elements, List<string> linkedSheets, ResourceFolder folder, ImportSession session)
    {
        var sheet = new StyleSheet(elements[0], session);
        foreach (var address in linkedSheets)
            sheet.Import(address, new(elements[0], folder, 0));
        foreach (var element in elements)
        {
            if (element.Name == "style" && element["type"]?.Trim().ToLowerInvariant() is null or "" or "text/css"
                && MediaQueries.Match(element["media"], elements[0]))
            {
                sheet.AddRules(CssText.WithoutComments(element.Text), new(element, folder, 0));
            }
        }
        return sheet;
    }

    private void AddRules(ReadOnlySpan<char> text, Origin origin)
    {
        while (origin.Depth < DeepestBlock && !(text = SkipFiller(text)).IsEmpty)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            var end = CssText.Find(text, text[0] == '@' ? "{;" : "{");
            var prelude = text[..end].Trim();
            var hasBlock = text[end..] is ['{', ..];
            text = text[Math.Min(end + 1, text.Length)..];
            var body = hasBlock ? CssText.TakeUntil(ref text, "}") : [];
            if (prelude is ['@', .. var atRule])
                AddAtRule(atRule, body, origin);
            else
                AddStyleRule(prelude, body, origin.Owner);
        }
    }

    /// <summary>Passes white space, and the HTML comment marks that old files wrap their sheets in.</summary>
    private static ReadOnlySpan<char> SkipFiller(ReadOnlySpan<char> text)
    {
        while ((text = text.TrimStart()).Begins("<!--") || text.Begins("-->"))
            text = text[(text[0] == '<' ? "<!--" : "-->").Length..];
        return text;
    }

    private void AddStyleRule(ReadOnlySpan<char> prelude, ReadOnlySpan<char> body, SvgElement owner)
    {
        IgnoredCss.WarnOfBlock(body, owner, session);
        if (DeclarationParser.ParseBlock(body) is not { Length: > 0 } declarations)
            return;
        if (SelectorParser.ParseList(prelude) is not { } selectors)
        {
            var excerpt = Excerpt.Of(prelude.ToString());
            session.Warn(owner, "unsupported", $"has a rule that is ignored, as Vector cannot read \"{excerpt}\"; use a class");
            return;
        }
        foreach (var selector in selectors)
            Rules.Add(new(selector, declarations, Rules.Count, body.Length));
        session.Require(Rules.Count, session.Limits.Elements, "elements", owner.Line);
    }

    private void AddAtRule(ReadOnlySpan<char> heading, ReadOnlySpan<char> body, Origin origin)
    {
        var scanner = new Scanner(heading);
        var name = scanner.Word().ToLowerCase();
        var prelude = scanner.Rest.Trim();
        switch (name)
        {
            case "import":
                var address = CssText.TakeUrl(ref prelude) ?? CssText.Unquote(CssText.TakeUntil(ref prelude, " "));
                if (MediaQueries.Match(prelude, root))
                    Import(address, origin);
                break;
            case "media" or "supports" or "layer":
                if (name is "media" ? MediaQueries.Match(prelude, root) : !prelude.Begins("not "))
                    AddRules(body, origin with { Depth = origin.Depth + 1 });
                break;
            default:
                AtRules.Add(new(name.ToString(), prelude.ToString(), body.ToString(), origin.Owner, origin.Folder));
                break;
        }
    }

    private void Import(string address, Origin origin)
    {
        if (session.Resources.Read(address, origin.Folder, origin.Owner) is not { } file || !imported.Add(file.Path ?? address))
            return;
        using var text = new SourceText(file.Bytes, session).Open();
        AddRules(CssText.WithoutComments(text.ReadToEnd()), new(origin.Owner, file.Folder, origin.Depth + 1));
    }

    private readonly record struct Origin(SvgElement Owner, ResourceFolder Folder, int Depth);
}
