namespace Vector.Core;

/// <summary>CSS's rules for choosing among faces: by width first, then by slant, then by weight.</summary>
internal static class FontMatching
{
    /// <summary>Added to the distance of a value on the less wanted side, and larger than any real distance.</summary>
    private const double WrongSide = 10_000;

    private const double MediumWeight = 500;

    /// <summary>The faces that suit best. There are several when a web font is split by character.</summary>
    public static IEnumerable<FontFace> Best(IEnumerable<FontFace> faces, Font font) =>
        faces.GroupBy(face => Distance(face, font)).MinBy(group => group.Key) ?? Enumerable.Empty<FontFace>();

    public static IEnumerable<FontFace> NearestFirst(IEnumerable<FontFace> faces, Font font) =>
        faces.OrderBy(face => Distance(face, font));

    private static (double, int, double) Distance(FontFace face, Font font) => (
        Gap(font.Stretch, face.Stretch.Nearest(font.Stretch), prefersLess: font.Stretch <= Font.NormalStretch),
        SlantDistance(font.Slant, face.Slant),
        WeightDistance(font.Weight, face.Weight.Nearest(font.Weight)));

    private static int SlantDistance(FontSlant wanted, FontSlant offered) =>
        offered == wanted ? 0 : offered == FontSlant.Oblique ? 1 : offered == FontSlant.Italic ? 2 : 3;

    /// <summary>Light requests look lighter first, and bold ones bolder. Regular ones try up to medium, then lighter.</summary>
    private static double WeightDistance(double wanted, double offered)
    {
        if (wanted is < Font.NormalWeight or > MediumWeight)
            return Gap(wanted, offered, prefersLess: wanted < Font.NormalWeight);
        return Gap(wanted, offered, prefersLess: false) + (offered > MediumWeight ? 2 * WrongSide : 0);
    }

    private static double Gap(double wanted, double offered, bool prefersLess) =>
        Math.Abs(offered - wanted) + ((prefersLess ? offered > wanted : offered < wanted) ? WrongSide : 0);
}
