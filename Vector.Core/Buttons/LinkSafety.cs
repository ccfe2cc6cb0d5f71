using System.Text;

namespace Vector.Core;

/// <summary>Tells links that only open a page from those that a player would take as commands.</summary>
internal static class LinkSafety
{
    /// <summary>Even with every byte escaped, an address and a target of this length fit an SWF action.</summary>
    private const int MostBytes = 20_000;

    /// <summary>Why the link may not be written; null if it may.</summary>
    public static string? Objection(this Link link)
    {
        var address = Bare(link.Address);
        var end = address.AsSpan().IndexOfAny(":/?#");
        if (end >= 0 && address[end] == ':' && address[..end] is not ("HTTP" or "HTTPS" or "MAILTO" or "TEL"))
            return "only http, https, mailto, tel and relative addresses are allowed";
        if (Bare(link.Target).StartsWith("_LEVEL", StringComparison.Ordinal))
            return "a _level target would load a movie into the player";
        return Encoding.UTF8.GetByteCount(link.Address + link.Target) > MostBytes ? $"it is longer than {MostBytes} bytes" : null;
    }

    /// <summary>Browsers pass over white space and control characters in a scheme.</summary>
    private static string Bare(string text) => string.Concat(text.Where(letter => letter > ' ')).ToUpperInvariant();
}
