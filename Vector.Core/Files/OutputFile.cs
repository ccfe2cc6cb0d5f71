namespace Vector.Core;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Lets <paramref name="write"/> fill a scratch file, which takes the place of <paramref name="path"/> only if it returns.</summary>
    public static T Write<T>(string path, Func<Stream, T> write)
    {
        string? scratch = null;
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);
            scratch = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.part");
            T result;
            using (var stream = new FileStream(scratch, FileMode.CreateNew, FileAccess.Write))
                result = write(stream);
            File.Move(scratch, path, overwrite: true);
            return result;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            var reason = scratch is null ? cause.Message : cause.Message.Replace(scratch, path, StringComparison.Ordinal);
            throw new VectorException(path, "unwritable", reason, cause: cause);
        }
        finally
        {
            if (File.Exists(scratch))
                File.Delete(scratch);
        }
    }
}
