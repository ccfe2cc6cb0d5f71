namespace Vector.Import.Svg;

/// <summary>Shortens a file's own words for a message.</summary>
internal static class Excerpt
{
    private const int LongestLength = 80;

    public static string Of(string text) => text.Length <= LongestLength ? text : $"{text.AsSpan(0, LongestLength)}...";
}
