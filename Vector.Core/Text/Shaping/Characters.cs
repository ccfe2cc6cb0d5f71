using System.Globalization;
using System.Text;
using HarfBuzzSharp;

namespace Vector.Core;

/// <summary>The properties of characters that layout needs and .NET does not offer.</summary>
internal static class Characters
{
    private static readonly Script[] JoinedScripts =
        [Script.Arabic, Script.Syriac, Script.Nko, Script.Mandaic, Script.Mongolian, Script.PhagsPa, Script.Adlam];

    /// <summary>The character that starts at <paramref name="index"/>; U+FFFD for half a surrogate pair.</summary>
    public static Rune At(ReadOnlySpan<char> text, int index)
    {
        Rune.DecodeFromUtf16(text[index..], out var character, out _);
        return character;
    }

    /// <summary>Whether it is drawn at all, unlike joiners, direction marks and variation selectors.</summary>
    public static bool NeedsGlyph(Rune character) =>
        Rune.GetUnicodeCategory(character) != UnicodeCategory.Format
        && character.Value is not (0x34F or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF));

    /// <summary>Whether it is an accent or the like, which belongs to the letter before it.</summary>
    public static bool IsMark(Rune character) =>
        Rune.GetUnicodeCategory(character) is >= UnicodeCategory.NonSpacingMark and <= UnicodeCategory.EnclosingMark;

    /// <summary>Its script; null for digits, punctuation and marks, which belong to the script around them.</summary>
    public static Script? ScriptOf(Rune character)
    {
        var script = UnicodeFunctions.Default.GetScript(character.Value);
        return script.Equals(Script.Common) || script.Equals(Script.Inherited) || script.Equals(Script.Unknown)
            ? default(Script?)
            : script;
    }

    /// <summary>Whether it belongs to a script whose letters join, and so must not be spaced out.</summary>
    public static bool IsJoined(Rune character) => ScriptOf(character) is { } script && JoinedScripts.Contains(script);

    /// <summary>Whether it is of the East Asian kind that stands upright in a column, and may end a line anywhere.</summary>
    public static bool IsIdeographic(Rune character) => character.Value is (>= 0x1100 and <= 0x11FF) or (>= 0x2460 and <= 0x24FF)
        or (>= 0x25A0 and <= 0x2767) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xA960 and <= 0xA97F) or (>= 0xAC00 and <= 0xD7FF)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE10 and <= 0xFE1F) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60)
        or (>= 0xFFE0 and <= 0xFFE7) or (>= 0x1B000 and <= 0x1B2FF) or (>= 0x1F000 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);
}
