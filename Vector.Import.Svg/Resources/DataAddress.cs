using System.Buffers;
using System.Buffers.Text;
using System.Net;
using System.Text;

namespace Vector.Import.Svg;

/// <summary>Reads <c>data:</c> addresses. Their media type is ignored, since the content says more reliably what it is.</summary>
internal static class DataAddress
{
    public static bool Is(string address) => address.AsSpan().TrimStart().Begins("data:");

    /// <summary>The bytes that the address holds; null if it is damaged.</summary>
    public static byte[]? Decode(string address)
    {
        var comma = address.IndexOf(',', StringComparison.Ordinal);
        if (comma < 0)
            return null;
        var bytes = Unescape(address[(comma + 1)..]);
        if (!address.AsSpan(0, comma).TrimEnd().EndsWith("base64", StringComparison.OrdinalIgnoreCase))
            return bytes;

        // The URL alphabet's decoder, unlike the standard one, does not insist on padding.
        bytes.AsSpan().Replace((byte)'+', (byte)'-');
        bytes.AsSpan().Replace((byte)'/', (byte)'_');
        var digits = bytes.AsSpan().TrimEnd("= \t\r\n"u8);
        var content = new byte[Base64Url.GetMaxDecodedLength(digits.Length)];
        return Base64Url.DecodeFromUtf8(digits, content, out _, out var length) == OperationStatus.Done
            ? content[..length]
            : null;
    }

    private static byte[] Unescape(string text)
    {
        if (!text.Contains('%', StringComparison.Ordinal))
            return Encoding.UTF8.GetBytes(text);

        // Unlike in a form's fields, a plus sign stands for itself.
        var escaped = Encoding.UTF8.GetBytes(text.Replace("+", "%2B", StringComparison.Ordinal));
        return WebUtility.UrlDecodeToBytes(escaped, 0, escaped.Length);
    }
}
