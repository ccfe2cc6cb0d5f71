namespace Vector.Swf;

/// <summary>Room for bytes that should not wait in memory.</summary>
internal static class TemporaryFile
{
    private const int BufferLength = 1 << 16;

    public static FileStream Create() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, BufferLength, FileOptions.DeleteOnClose);
}
