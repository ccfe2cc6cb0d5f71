using System.Globalization;
using System.Text;

namespace Vector.Core;

/// <summary>How a character behaves in Unicode's bidirectional algorithm.</summary>
internal enum BidiClass : byte
{
    LeftToRight,
    RightToLeft,
    ArabicLetter,
    Number,
    NumberSign,
    NumberUnit,
    ArabicNumber,
    NumberSeparator,
    Mark,
    Ignored,
    Neutral,
}

/// <summary>
/// Derives the classes, which .NET does not publish, from general categories and Unicode's right-to-left blocks.
/// </summary>
internal static class BidiClasses
{
    public static BidiClass Of(Rune character) => character.Value switch
    {
        0x200E => BidiClass.LeftToRight,
        0x200F => BidiClass.RightToLeft,
        0x061C => BidiClass.ArabicLetter,
        (>= '0' and <= '9') or 0xB2 or 0xB3 or 0xB9 or (>= 0x6F0 and <= 0x6F9) or 0x2070 or (>= 0x2074 and <= 0x2079)
            or (>= 0x2080 and <= 0x2089) or (>= 0x2488 and <= 0x249B) or (>= 0xFF10 and <= 0xFF19) => BidiClass.Number,
        (>= 0x600 and <= 0x605) or (>= 0x660 and <= 0x669) or 0x66B or 0x66C or 0x6DD => BidiClass.ArabicNumber,
        '+' or '-' or 0x207A or 0x207B or 0x208A or 0x208B or 0x2212 or 0xFF0B or 0xFF0D => BidiClass.NumberSign,
        '#' or '%' or 0xB0 or 0xB1 or 0x609 or 0x60A or 0x66A or (>= 0x2030 and <= 0x2034) or 0x2213 or 0xFF03 or 0xFF05
            => BidiClass.NumberUnit,
        ',' or '.' or '/' or ':' or 0xA0 or 0x60C or 0x202F or 0x2044 or 0xFF0C or 0xFF0E or 0xFF0F or 0xFF1A
            => BidiClass.NumberSeparator,
        >= Bidi.LeftToRightIsolate and <= Bidi.PopIsolate => BidiClass.Neutral,
        _ => ByCategory(character),
    };

    private static BidiClass ByCategory(Rune character) => Rune.GetUnicodeCategory(character) switch
    {
        UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => BidiClass.Mark,
        UnicodeCategory.Format or UnicodeCategory.Control => BidiClass.Ignored,
        UnicodeCategory.CurrencySymbol => BidiClass.NumberUnit,
        UnicodeCategory.OpenPunctuation or UnicodeCategory.ClosePunctuation => BidiClass.Neutral,
        _ when IsInArabicBlock(character.Value) => BidiClass.ArabicLetter,
        _ when IsInRightToLeftBlock(character.Value) => BidiClass.RightToLeft,
        _ when Rune.IsLetterOrDigit(character) || Characters.ScriptOf(character).HasValue => BidiClass.LeftToRight,
        UnicodeCategory.PrivateUse => BidiClass.LeftToRight,
        _ => BidiClass.Neutral,
    };

    private static bool IsInArabicBlock(int code) =>
        code is (>= 0x600 and <= 0x7BF) or (>= 0x860 and <= 0x8FF) or (>= 0xFB50 and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF);

    private static bool IsInRightToLeftBlock(int code) =>
        code is (>= 0x590 and <= 0x85F) or (>= 0xFB1D and <= 0xFB4F)
            or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);
}
