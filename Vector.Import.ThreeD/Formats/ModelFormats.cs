namespace Vector.Import.ThreeD;

/// <summary>
/// Chooses the reader for a file: by its first bytes where they are certain, else by its extension, else by its first word.
/// </summary>
internal static class ModelFormats
{
    public static Model Read(ModelFile file) => FormatOf(file) switch
    {
        ".GLB" or ".GLTF" => GltfReader.Read(file),
        ".OBJ" => new ObjReader(file).Read(),
        ".STL" => StlReader.Read(file),
        ".3MF" => ThreeMfReader.Read(file),
        ".BPT" => BptReader.Read(file),
        _ => throw file.Log.Error(
            "unknown-format", "this is not a glTF, GLB, OBJ, STL, 3MF or BPT model; export it as one of those"),
    };

    private static string? FormatOf(ModelFile file) => file.Bytes switch
    {
        [] => throw file.Malformed("the file is empty"),
        [(byte)'g', (byte)'l', (byte)'T', (byte)'F', _, 0, ..] => ".GLB",
        _ when ExtensionOf(file) is ".GLB" or ".GLTF" or ".OBJ" or ".STL" or ".3MF" or ".BPT" => ExtensionOf(file),
        [(byte)'P', (byte)'K', 3, 4, ..] => ".3MF",
        _ when StlReader.IsWholeBinary(file.Bytes) => ".STL",
        _ => FormatOfText(new(file.Bytes, file.Log, file.Cancellation)),
    };

    private static string ExtensionOf(ModelFile file) => Path.GetExtension(file.Log.File).ToUpperInvariant();

    private static string? FormatOfText(Statements text) => !text.MoveNext() ? null : text.Word() switch
    {
        ['{', ..] => ".GLTF",
        "solid" or "SOLID" => ".STL",
        "v" or "o" or "g" or "mtllib" => ".OBJ",
        var word when int.TryParse(word, out _) => ".BPT",
        _ => null,
    };
}
