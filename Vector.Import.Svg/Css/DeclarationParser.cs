namespace Vector.Import.Svg;

/// <summary>Reads declarations. As in browsers, one with an unknown name or an invalid value is dropped.</summary>
internal static class DeclarationParser
{
    /// <summary>The declarations of a rule or a <c>style</c> attribute, which must have no comments.</summary>
    public static Declaration[] ParseBlock(ReadOnlySpan<char> block)
    {
        List<Declaration> declarations = [];
        while (!block.IsEmpty)
        {
            var value = CssText.TakeUntil(ref block, ";");
            var name = CssText.TakeUntil(ref value, ":");
            var bang = value.LastIndexOf('!');
            var isImportant = bang >= 0 && value[(bang + 1)..].Trim().Is("important");
            Add(declarations, name, (isImportant ? value[..bang] : value).Trim(), isImportant);
        }
        return [.. declarations];
    }

    /// <summary>What a name and a value declare when they are read as CSS.</summary>
    public static List<Declaration> Parse(SvgAttribute written)
    {
        List<Declaration> declarations = [];
        Add(declarations, written.Name, written.Value.AsSpan().Trim(), isImportant: false);
        return declarations;
    }

    /// <summary>What an attribute declares, if it is a presentation attribute with a valid value.</summary>
    public static Declaration? ParseAttribute(SvgAttribute attribute) =>
        attribute.Namespace == XmlNamespaces.Xml ? ParseXmlAttribute(attribute)
        : attribute.Namespace.Length == 0 && Properties.Named(attribute.Name) is { IsAttribute: true } property
        && ParseValue(property, attribute.Name, attribute.Value.AsSpan().Trim()) is { } value
            ? new(property, value)
            : null;

    private static Declaration? ParseXmlAttribute(SvgAttribute attribute) => attribute.Name switch
    {
        "space" => new(Properties.WhiteSpace, attribute.Value == "preserve" ? "pre" : "normal"),
        "lang" => new(Properties.Language, FontValues.List(attribute.Value)),
        _ => null,
    };

    private static void Add(List<Declaration> declarations, ReadOnlySpan<char> name, ReadOnlySpan<char> text, bool isImportant)
    {
        if (name.Begins("--"))
        {
            declarations.Add(new(Properties.Custom, new Variable(name.ToString(), text.ToString()), isImportant));
        }
        else if (Properties.Named(name) is { } property)
        {
            if (ParseValue(property, name, text) is { } value)
                declarations.Add(new(property, value, isImportant));
        }
        else
        {
            foreach (var (part, partText) in Shorthands.Expand(name.ToLowerCase(), text))
            {
                if (ParseValue(part, name, partText) is { } value)
                    declarations.Add(new(part, value, isImportant));
            }
        }
    }

    private static object? ParseValue(Property property, ReadOnlySpan<char> name, ReadOnlySpan<char> text) =>
        text.IsEmpty ? null
        : text.Is("inherit") ? CssWideKeyword.Inherit
        : text.Is("initial") ? CssWideKeyword.Initial
        : text.Is("unset") || text.Is("revert") ? CssWideKeyword.Unset
        : Variables.AreUsedIn(text) ? new PendingValue(name.ToString(), text.ToString())
        : property.Parse(text);
}
