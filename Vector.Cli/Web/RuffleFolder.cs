namespace Vector.Cli;

/// <summary>A folder that holds the self-hosted build of Ruffle.</summary>
internal sealed record RuffleFolder(string Path)
{
    public const string ScriptName = "ruffle.js";

    /// <summary>Where a <see cref="LoopbackServer"/> offers the folder.</summary>
    public const string Route = "/ruffle/";

    /// <summary>The script or WebAssembly file that <paramref name="address"/> names. Nothing else in the folder is served.</summary>
    public Reply Serve(Uri address) =>
        Directory.EnumerateFiles(Path).FirstOrDefault(file => address.AbsolutePath == Route + System.IO.Path.GetFileName(file))
            is { } found && System.IO.Path.GetExtension(found) is ".js" or ".wasm"
            ? Reply.Named(found, File.ReadAllBytes(found))
            : Reply.NotFound;
}
