using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>The materials in the MTL files that an OBJ file names. What is wrong with them is only ever a warning.</summary>
internal sealed class MtlLibrary(ModelFile file)
{
    private readonly Dictionary<string, Material> materials = [];
    private readonly HashSet<string> loaded = [];
    private readonly HashSet<string> lines = [];
    private bool lacksFile;

    /// <summary>Reads the files on an <c>mtllib</c> line, which is either one name with spaces in it or several names.</summary>
    public void Load(string references, int line)
    {
        if (!lines.Add(references))
            return;
        var isOne = ModelFile.Locate(file.Resources, references, out _) is not null
            || !references.Contains(".mtl ", StringComparison.OrdinalIgnoreCase);
        foreach (var reference in isOne ? [references] : references.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var path = ModelFile.Locate(file.Resources, reference, out var reason);
            lacksFile |= path is null;
            if (path is null)
                file.Log.Warn(
                    "missing-material", $"faces have a plain colour in place of the materials in '{reference}': {reason}", line);
            else if (loaded.Add(path))
                Read(path, reference);
        }
    }

    public (Surface Surface, Texture? Texture) Find(string? name)
    {
        if (name is not null && materials.TryGetValue(name, out var material))
            return material.Resolve(name, file);
        if (name is not (null or "" or "(null)" or "None" or "default") && !lacksFile)
            file.Log.Warn("missing-material", $"no MTL file defines the material '{name}', so its faces have a plain colour");
        return (new() { Name = name }, null);
    }

    private void Read(string path, string reference)
    {
        var text = new Statements(InputFile.Read(path, file.Limits), new(path), file.Cancellation);
        var material = new Material(file.Resources);
        while (text.MoveNext())
        {
            var keyword = text.Word().ToString().ToUpperInvariant();
            if (keyword == "NEWMTL")
                materials[text.Rest()] = material = new(file.Resources.SeenFrom(path));
            else if (!material.TryRead(keyword, text))
                file.Log.Warn(
                    "bad-material", $"line {text.Line} of '{reference}' is passed over, because it does not give plain numbers");
        }
    }

    private sealed class Material(ResourceFolder resources)
    {
        private Vector3? diffuse, specular, emission;
        private float? opacity, transparency;
        private string? map;

        public bool TryRead(string keyword, Statements text) => keyword switch
        {
            "KD" => (diffuse = ReadColor(text)) is not null,
            "KS" => (specular = ReadColor(text)) is not null,
            "KE" => (emission = ReadColor(text)) is not null,
            "D" => (opacity = text.TryNumber()) is not null,
            "TR" => (transparency = text.TryNumber()) is not null,
            "MAP_KD" => (map = ReadFileName(text)) is not null,
            _ => true,
        };

        public (Surface, Texture?) Resolve(string name, ModelFile file)
        {
            var texture = map is null ? null : file.OpenTexture(resources, map);

            // Some exporters write a black Kd beside a texture, meaning that the texture alone counts.
            var color = texture is not null && diffuse.GetValueOrDefault() == default ? Vector3.One : diffuse;
            var surface = new Surface
            {
                Name = name,
                Diffuse = color?.ToColor() ?? Surface.DefaultColor,
                SpecularColor = specular is { } shine && shine != default ? shine.ToColor() : Color.White,

                // Some exporters write Tr 1 for opaque, and nobody means a material to be invisible.
                Transparency = 100 * (1 - opacity ?? (transparency < 1 ? transparency.Value : 0)),
            };
            return (surface.Emitting(emission.GetValueOrDefault().ToColor()), texture);
        }

        private static Vector3? ReadColor(Statements text) =>
            text.TryNumber() is { } red ? new(red, text.TryNumber() ?? red, text.TryNumber() ?? red) : null;

        /// <summary>Passes over options such as <c>-s 1 1 1</c> and <c>-clamp on</c>, which come before the name.</summary>
        private static string ReadFileName(Statements text)
        {
            while (text.IsAtOption)
            {
                // Every option takes one word, and some take more numbers.
                text.Word();
                text.Word();
                while (text.TryNumber() is not null)
                    continue;
            }
            return text.Rest();
        }
    }
}
