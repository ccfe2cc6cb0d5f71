namespace Vector.Cli;

/// <summary>A folder that holds the self-hosted build of Ruffle.</summary>
internal sealed class RuffleFolder(string folder)
{
    /// <summary>Where a <see cref="LoopbackServer"/> offers the script.</summary>
    public const string ScriptAddress = Route + ScriptName;

    private const string Route = "/ruffle/";
    private const string ScriptName = "ruffle.js";

    public string Location => folder;

    public string Script => Path.Combine(folder, ScriptName);

    /// <summary>The script or WebAssembly file that <paramref name="address"/> names. Nothing else is served.</summary>
    public Reply Serve(Uri address) => Directory.EnumerateFiles(folder)
        .Where(file => Path.GetExtension(file) is ".js" or ".wasm" && address.AbsolutePath == Route + Path.GetFileName(file))
        .Select(file => Reply.Named(file, File.ReadAllBytes(file)))
        .FirstOrDefault(Reply.NotFound);
}
