using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An attribute in our own namespace, as written.</summary>
/// <param name="Owner">The element that has it, which need not be the one being drawn.</param>
/// <param name="Name">Its name without the prefix.</param>
/// <param name="Text">Its value.</param>
internal sealed record InkAttribute(SvgElement Owner, string Name, string Text)
{
    /// <summary>Each attribute, with how it is written.</summary>
    private static readonly OrderedDictionary<string, string> Forms = new()
    {
        ["fill"] = InkPaints.Form("COLOUR"),
        ["stroke"] = InkPaints.Form("COLOUR"),
        ["stroke-shape"] = "taper, ellipse, or widths and two or more percentages",
        ["transparency"] = InkPaints.Form("PERCENT"),
        ["bevel"] = $"{InkWords.Choices<BevelProfile>()} WIDTH [COLOUR] [inner|outer] [join {InkWords.Choices<LineJoin>()}] "
            + "[light DEGREES] [elevation DEGREES] [contrast PERCENT]",
        ["shadow"] = "wall X Y, floor DEGREES PERCENT or glow WIDTH, then [COLOUR] [darkness PERCENT] [penumbra WIDTH]",
        ["feather"] = "WIDTH",
        ["tint"] = "[multiply R G B [A]] [add R G B [A]]",
    };

    private static string Names => string.Join(", ", Forms.Keys.Select(name => $"v:{name}"));

    /// <summary>The attribute called <paramref name="name"/> on the scope's own element, if it is there.</summary>
    public static InkAttribute? On(Scope scope, string name) =>
        scope.Element[name, XmlNamespaces.Ink] is { } text ? new(scope.Element, name, text) : null;

    /// <summary>What an attribute declares, if it is one of ours that children inherit.</summary>
    public static Declaration? Declare(SvgElement element, SvgAttribute attribute) =>
        attribute.Namespace == XmlNamespaces.Ink && Properties.Named($"v:{attribute.Name}") is { } property
            ? new(property, new InkAttribute(element, attribute.Name, attribute.Value))
            : null;

    /// <summary>Whether the scope's element has any attribute of ours. It warns of those that do not exist.</summary>
    public static bool AnyOn(Scope scope)
    {
        var found = false;
        foreach (var attribute in scope.Element.Attributes)
        {
            if (attribute.Namespace != XmlNamespaces.Ink)
                continue;
            found = true;
            if (!Forms.ContainsKey(attribute.Name))
                scope.Warn("bad-ink", $"ignores v:{Excerpt.Of(attribute.Name)}; the attributes are {Names}");
        }
        return found;
    }

    /// <summary>
    /// What <paramref name="read"/> makes of the value. Null for <c>none</c>, and with a warning for a wrong value.
    /// </summary>
    public T? Read<T>(Scope scope, Func<InkWords, T?> read)
        where T : class
    {
        if (Text.AsSpan().Trim() is var text && (text.IsEmpty || text.Is("none")))
            return null;
        try
        {
            var words = new InkWords(Text, scope);
            var result = read(words);
            words.RequireEnd();
            return result;
        }
        catch (FormatException fault)
        {
            scope.Session.Warn(
                Owner, "bad-ink", $"ignores v:{Name}=\"{Excerpt.Of(Text)}\": {fault.Message}; write {Forms[Name]}");
            return null;
        }
    }
}
