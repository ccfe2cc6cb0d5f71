namespace Vector.Core;

/// <summary>
/// The glyphs of one letter with its marks, or of one ligature: the least piece of text that is moved as a whole.
/// </summary>
/// <param name="Start">The index of its first character in the text.</param>
/// <param name="Face">The typeface of its glyphs.</param>
/// <param name="Advance">Its length along the line, kerning included.</param>
/// <param name="Glyphs">Placed in the line's space, from its left end on the baseline; in a column, on the centre line.</param>
internal sealed record Cluster(int Start, Typeface Face, double Advance, Glyph[] Glyphs);
