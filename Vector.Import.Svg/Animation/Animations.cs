namespace Vector.Import.Svg;

/// <summary>What an animation makes of its attribute at some moment, given the value that lies beneath it.</summary>
internal delegate string AnimationEffect(Progress progress, string underlying);

/// <summary>One animation element.</summary>
internal sealed record Animation(Timing Timing, AnimatedAttribute Attribute, AnimationEffect Effect);

/// <summary>Reads SMIL's animation elements.</summary>
internal static class Animations
{
    /// <summary>Stands for the movement of <c>animateMotion</c>, which comes on top of the element's own transform.</summary>
    public const string Motion = "motion";

    public static bool IsAnimation(SvgElement element) =>
        element.Name is "animate" or "set" or "animateColor" or "animateTransform" or "animateMotion" or "discard";

    /// <summary>Null, with a warning, if the element can have no effect.</summary>
    public static Animation? Read(Timing timing, Func<SvgElement, Scope> scopeOf)
    {
        var scope = scopeOf(timing.Element);
        try
        {
            WarnOfEvents(timing, scope);
            var attribute = AttributeOf(scope.Element, scopeOf(TargetOf(scope)));
            return new(timing, attribute, EffectOf(scope, attribute));
        }
        catch (FormatException fault)
        {
            scope.Warn("invalid-animation", $"is not played, because {fault.Message}; correct it");
            return null;
        }
    }

    /// <summary>"indefinite" beside a real time is harmless; alone, it means that a script was to begin the animation.</summary>
    private static void WarnOfEvents(Timing timing, Scope scope)
    {
        var neverBegins = timing.Begins.All(trigger => trigger.Cue == Cue.Never);
        foreach (var trigger in timing.Begins.Concat(timing.Ends))
        {
            if (trigger is { Cue: Cue.Never, Source: { } text } && (text != "indefinite" || neverBegins))
                scope.Warn("animation-event", $"waits for \"{Excerpt.Of(text)}\", which never comes in a movie; give it a time");
            else if (trigger is { Cue: not (Cue.Start or Cue.Never), Source: { } id } && scope.Document.Find(id) is null)
                scope.WarnOfBrokenReference(id, "animation");
        }
    }

    private static SvgElement TargetOf(Scope scope) =>
        (scope.Element.Href is { } address ? scope.Document.Find(address.Trim().TrimStart('#')) : scope.Element.Parent)
        ?? throw new FormatException("its href leads to no element");

    private static AnimatedAttribute AttributeOf(SvgElement element, Scope target) => element.Name switch
    {
        "animateMotion" => new(target, Motion, XmlNamespaces.Private),
        "discard" => new(target, "display"),
        _ => element["attributeName"]?.Trim().Split(':') switch
        {
            null or [""] => throw new FormatException("it has no attributeName"),
            ["class" or "style"] => throw new FormatException("a class or style cannot be animated, only the properties in it"),
            [.., "href"] => new(target, "href"),
            [var prefix, var name] => new(target, name, NamespaceOf(prefix, element)),
            var parts => new(target, parts[0]),
        },
    };

    private static string NamespaceOf(string prefix, SvgElement? element) =>
        element is null
            ? XmlNamespaces.Customary(prefix)
            : element[prefix, XmlNamespaces.Xmlns] ?? NamespaceOf(prefix, element.Parent);

    private static AnimationEffect EffectOf(Scope scope, AnimatedAttribute attribute) => scope.Element.Name switch
    {
        "set" => Constant(scope.Element["to"] ?? throw new FormatException("it has no to")),
        "discard" => Constant("none"),
        "animateMotion" => MotionEffect.Of(scope),
        "animateTransform" => TransformEffect.Of(scope.Element),
        _ => Blend(new(scope.Element, attribute.Parse), attribute),
    };

    private static AnimationEffect Constant(string value) => (_, _) => value;

    private static AnimationEffect Blend(Keyframes keyframes, AnimatedAttribute attribute) => (progress, underlying) =>
    {
        var value = keyframes.At(progress, () => attribute.Parse(underlying));
        return (keyframes.IsAdditive ? value.Plus(attribute.Parse(underlying)) : value).ToString();
    };
}
