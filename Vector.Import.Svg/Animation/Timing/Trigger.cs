using System.Text.RegularExpressions;

namespace Vector.Import.Svg;

/// <summary>What an entry of a <c>begin</c> or <c>end</c> list waits for.</summary>
internal enum Cue
{
    /// <summary>The start of the document.</summary>
    Start,

    Begin,
    End,

    /// <summary>One repetition of another animation, or each of them.</summary>
    Repeat,

    /// <summary>The user, a script or the time of day, none of which a movie's frames can wait for.</summary>
    Never,
}

/// <summary>One entry of a <c>begin</c> or <c>end</c> list.</summary>
/// <param name="Cue">What it waits for.</param>
/// <param name="Offset">How long after that it comes.</param>
/// <param name="Source">
/// The id of the animation that it follows, or null for its own; for what never comes, the entry itself.
/// </param>
/// <param name="Repetition">Which repetition it follows; null for every one.</param>
internal sealed partial record Trigger(Cue Cue, double Offset = 0, string? Source = null, int? Repetition = null)
{
    public static List<Trigger> ParseList(string? text) => [.. AnimationText.Items(text).Select(Parse)];

    private static Trigger Parse(string text)
    {
        if (Clock.Parse(text) is { } time)
            return new(Cue.Start, time);
        if (Reference().Match(text) is not { Success: true, Groups: var parts }
            || (parts["offset"].Success ? Clock.Parse(parts["offset"].Value) : 0) is not { } offset)
        {
            return new(Cue.Never, Source: text);
        }

        var cue = parts["cue"].Value switch
        {
            "begin" or "beginEvent" => Cue.Begin,
            "end" or "endEvent" => Cue.End,
            "load" or "SVGLoad" => Cue.Start,
            _ => Cue.Repeat,
        };
        var source = parts["id"].Success ? parts["id"].Value.Replace("\\", "", StringComparison.Ordinal) : null;
        return new(cue, offset, source, int.TryParse(parts["count"].ValueSpan, out var count) ? count : null);
    }

    [GeneratedRegex("""
        ^(?:(?<id>.+)\.)?
        (?<cue>(?:begin|end)(?:Event)? | repeatEvent | repeat\((?<count>[0-9]{1,9})\) | load | SVGLoad)
        \s*(?<offset>[-+].*)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Reference();
}
