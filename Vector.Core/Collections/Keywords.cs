using System.Text.Json;

namespace Vector.Core;

/// <summary>The members of enumerations as words in a file.</summary>
internal static class Keywords
{
    /// <summary>A member's name as CSS would spell it: <c>HardLight</c> is <c>hard-light</c>.</summary>
    public static string Keyword<T>(this T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());
}
