namespace Vector.Core;

/// <summary>Reads whole inputs, within the byte limit, with errors that name the file.</summary>
internal static class InputFile
{
    public static byte[] Read(string path, InputLimits limits)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return Read(stream, path, limits);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(path, cause);
        }
    }

    public static VectorException Unreadable(string path, Exception? cause = null)
    {
        var reason = Directory.Exists(path) ? "this is a folder, not a file" : File.Exists(path) ? cause?.Message : null;
        return new(path, "unreadable", reason ?? "there is no such file", cause: cause);
    }

    public static byte[] Read(Stream stream, string name, InputLimits limits)
    {
        var limit = Math.Min(limits.Bytes, Array.MaxLength);
        var expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        if (expected > limit)
            throw InputLimits.Exceeded(name, "bytes", limit);

        // Unknown lengths are gathered in pieces, so that a zip bomb costs no more memory than the limit.
        const int PieceLength = 64 << 10;
        List<ArraySegment<byte>> pieces = [];
        long total = 0;
        for (var length = expected > 0 ? (int)expected : PieceLength; ; length = PieceLength)
        {
            var piece = GC.AllocateUninitializedArray<byte>(length);
            var count = stream.ReadAtLeast(piece, length, throwOnEndOfStream: false);
            if (count == 0)
                return Join(pieces, total);
            if ((total += count) > limit)
                throw InputLimits.Exceeded(name, "bytes", limit);
            pieces.Add(new(piece, 0, count));
        }
    }

    private static byte[] Join(List<ArraySegment<byte>> pieces, long total)
    {
        if (pieces is [{ Array: { } only }] && only.Length == total)
            return only;
        var (whole, at) = (new byte[total], 0);
        foreach (var piece in pieces)
        {
            piece.CopyTo(whole, at);
            at += piece.Count;
        }
        return whole;
    }
}
