using System.Collections.Concurrent;
using System.Text;

namespace Vector.Core;

/// <summary>Chooses the typefaces of one document, among its own fonts and a library's, and warns once of each lack.</summary>
/// <param name="library">The fonts that the user has.</param>
/// <param name="log">Where warnings go.</param>
/// <param name="embedded">The faces that the document itself supplies under a family name, the last declared first.</param>
internal sealed class FontSelector(FontLibrary library, DiagnosticLog log, Func<string, IReadOnlyList<FontFace>>? embedded = null)
{
    private readonly ConcurrentDictionary<Font, Choice?> choices = [];
    private readonly ConcurrentDictionary<string, bool> warned = [];

    /// <summary>The typeface whose measures lay out text in <paramref name="font"/>; null if there are no fonts at all.</summary>
    public Typeface? Primary(Font font, int line) => ChoiceFor(font, line)?.Primary;

    /// <summary>The first typeface that has a character with its marks, or else one that has the character alone.</summary>
    public Typeface? For(ReadOnlySpan<char> grapheme, Font font, int line)
    {
        if (ChoiceFor(font, line) is not { } choice)
            return null;
        if (choice.ByGrapheme.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(grapheme, out var known))
            return known;
        var text = grapheme.ToString();
        return choice.ByGrapheme[text] = Search([.. text.EnumerateRunes().Where(Characters.NeedsGlyph)], choice, line);
    }

    public void WarnOfMissingGlyph(int character, int line) => WarnOnce(
        "missing-glyph",
        $"no font has U+{character:X4} ({new Rune(character)}), so it is drawn as a box; supply one that has it with --fonts DIR",
        line);

    private Typeface Search(Rune[] characters, Choice choice, int line)
    {
        var candidates = Candidates(choice);
        var found = candidates.FirstOrDefault(face => characters.All(face.CanDraw))
            ?? (characters.Length > 1 ? candidates.FirstOrDefault(face => face.CanDraw(characters[0])) : null)
            ?? choice.Primary;
        if (found.HasColor)
            WarnOnce(
                "color-font", $"the colour font '{found.Family}' is drawn in one colour; use pictures to keep its colours", line);
        return found;
    }

    /// <summary>Every typeface in order of choice. Those after the one that serves are never opened.</summary>
    private IEnumerable<Typeface> Candidates(Choice choice) => FamilyNames.Split(choice.Font.Family)
        .Concat(FamilyNames.Fallbacks(choice.Font.Language))
        .SelectMany(family => FontMatching.Best(Requested(family), choice.Font))
        .Concat(AllFaces(choice.Font))
        .Select(face => face.For(choice.Font))
        .Prepend(choice.Primary);

    private Choice? ChoiceFor(Font font, int line)
    {
        var key = font with { Size = 0, Features = [], HasSmallCaps = false };
        return choices.TryGetValue(key, out var known) ? known : choices[key] = Choose(key, line);
    }

    private Choice? Choose(Font font, int line)
    {
        var names = FamilyNames.Split(font.Family);
        var chosen = names.FirstOrDefault(name => Requested(name).Count > 0);
        var (faces, style) = chosen is null ? Substitute(names.FirstOrDefault() ?? "", font) : (Requested(chosen), font);
        if (FontMatching.Best(faces, style).FirstOrDefault()?.For(style) is not { } primary)
        {
            WarnOnce(
                "no-fonts",
                "text is left out, because there are no fonts; install one, or name a folder of them with --fonts DIR", line);
            return null;
        }
        if (names.Length > 0 && (chosen is null || !IsAsAsked(chosen, names[0])))
            WarnOfSubstitute(names[0], primary, line);
        return new(style with { Family = font.Family }, primary);
    }

    /// <summary>A later family of the author's own list is no substitute, but a generic one after a named one is.</summary>
    private bool IsAsAsked(string chosen, string first) =>
        FamilyNames.Generic(chosen) is null ? Exactly(chosen).Count > 0 : FamilyNames.Generic(first) is not null;

    private IReadOnlyList<FontFace> Exactly(string name)
    {
        if (library.AliasOf(name) is { } alias)
            return FirstPresent(FamilyNames.Generic(alias) is null ? FamilyNames.Split(alias) : FamilyNames.Members(alias));
        return embedded?.Invoke(name) is { Count: > 0 } own ? own : library.FacesNamed(name);
    }

    /// <summary>The faces that answer to one name of a family list.</summary>
    private IReadOnlyList<FontFace> Requested(string name)
    {
        if (FamilyNames.Generic(name) is { } generic && library.AliasOf(name) is null)
            return library.AliasOf(generic) is null ? FirstPresent(FamilyNames.Members(name)) : Exactly(generic);
        return Exactly(name) is { Count: > 0 } faces ? faces : FirstPresent(FamilyNames.WithSameWidths(name));
    }

    private (IReadOnlyList<FontFace> Faces, Font Style) Substitute(string name, Font font)
    {
        var style = FamilyNames.SpelledOut(name, font);
        string[] families = [style.Family, FamilyNames.Default, .. FamilyNames.GenericsLike(name)];
        return (families.Select(Requested).FirstOrDefault(faces => faces.Count > 0) ?? [.. AllFaces(style).Take(1)], style);
    }

    private IReadOnlyList<FontFace> FirstPresent(IEnumerable<string> families) =>
        families.Select(library.FacesNamed).FirstOrDefault(faces => faces.Count > 0) ?? [];

    private IEnumerable<FontFace> AllFaces(Font font) =>
        library.FacesBySource.SelectMany(faces => FontMatching.NearestFirst(faces, font));

    private void WarnOfSubstitute(string name, Typeface substitute, int line)
    {
        var missing = library.AliasOf(name) ?? name;
        if (warned.TryAdd(FamilyNames.Key(missing), true))
        {
            var advice = $"supply it with --fonts DIR, or choose another with --font-alias \"{name}=FAMILY\"";
            log.Warn("missing-font", $"the font '{missing}' was not found, so '{substitute.Family}' is used; {advice}", line);
        }
    }

    private void WarnOnce(string code, string message, int line)
    {
        if (warned.TryAdd(message, true))
            log.Warn(code, message, line);
    }

    private sealed record Choice(Font Font, Typeface Primary)
    {
        public ConcurrentDictionary<string, Typeface> ByGrapheme { get; } = new(StringComparer.Ordinal);
    }
}
