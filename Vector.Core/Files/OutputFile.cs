namespace Vector.Core;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Lets <paramref name="write"/> fill a scratch file, which becomes <paramref name="path"/> if it returns.</summary>
    public static T Write<T>(string path, Func<Stream, T> write)
    {
        using var batch = new OutputBatch(CancellationToken.None);
        var result = batch.Write(path, write);
        batch.Commit();
        return result;
    }
}
