using System.Numerics;
using System.Text.Json;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Reads the JSON file that changes a model's surfaces and lights.</summary>
internal sealed class SettingsReader
{
    private static readonly Stroke DefaultWire = new(Color.Black);

    /// <summary>In the order in which they apply.</summary>
    private static readonly OrderedDictionary<string, Func<Setting, Change<Surface>>> SurfaceSettings = new()
    {
        ["diffuse"] = value =>
            value.Color<Surface>((surface, color) => surface with { Diffuse = color, OverridesMeshColors = true }),
        ["ambiance"] = value => value.Percentage<Surface>((surface, amount) => surface with { Ambiance = amount }),
        ["transparency"] = value => value.Percentage<Surface>((surface, amount) => surface with { Transparency = amount }),
        ["density"] = value => value.Percentage<Surface>((surface, amount) => surface with { Density = amount }),
        ["twoSided"] = value => value.Flag<Surface>((surface, isOn) => surface with { IsTwoSided = isOn }),
        ["wireframeColor"] = value =>
            value.Color<Surface>((surface, color) => surface with { Wireframe = WireOf(surface) with { Paint = color } }),
        ["wireframeThickness"] = value => value.Number<Surface>(
            (surface, twips) => surface with { Wireframe = WireOf(surface) with { Width = twips * Twips.Pixels } }, 0, 2000),
        ["wireframe"] = value =>
            value.Flag<Surface>((surface, isOn) => surface with { Wireframe = isOn ? WireOf(surface) : null }),
        ["specularColor"] = value => value.Color<Surface>((surface, color) => surface with { SpecularColor = color }),
        ["specularSize"] = value => value.Number<Surface>((surface, amount) => surface with { SpecularSize = amount }, 0),
        ["specularIntensity"] = value =>
            value.Percentage<Surface>((surface, amount) => surface with { SpecularIntensity = amount }),
        ["specularLight"] = value => value.Text<Surface>((surface, name) => surface with { SpecularLight = name }),
    };

    private static readonly OrderedDictionary<string, Func<Setting, Change<Light>>> LightSettings = new()
    {
        ["position"] = value => value.Point<Light>((light, position) => light with { Position = position }),
        ["direction"] = value => value.Point<Light>((light, direction) => light with { Direction = direction }),
        ["intensity"] = value => value.Number<Light>((light, amount) => light with { Intensity = amount }),
        ["color"] = value => value.Color<Light>((light, color) => light with { Color = color }),
        ["falloff"] = value => value.Number<Light>((light, distance) => light with { Falloff = distance }, 0),
        ["scale"] = value => value.Pair<Light>((light, scale) => light with { Scale = Vector2.Abs(scale) }),
    };

    private readonly DiagnosticLog log;
    private double end;

    private SettingsReader(string path) => log = new(path);

    /// <exception cref="VectorException">The file cannot be read, or holds a name or a value that means nothing here.</exception>
    public static Settings Read(string path, InputLimits limits)
    {
        var reader = new SettingsReader(path);
        try
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            using var json = JsonDocument.Parse(TextFile.Decode(InputFile.Read(path, limits)), lenient);
            return reader.Read(json.RootElement);
        }
        catch (Exception cause) when (cause is JsonException or InvalidOperationException)
        {
            var line = (int)((cause as JsonException)?.LineNumber + 1 ?? 0);
            throw reader.log.Error("malformed", $"the settings are not JSON: {cause.Message.Split(" LineNumber")[0]}", line);
        }
    }

    private static Stroke WireOf(Surface surface) => surface.Wireframe ?? DefaultWire;

    private Settings Read(JsonElement root)
    {
        var sections = Known(root, "the file", ["surfaces", "lights"]);
        var (surfaces, lights) = (Section(sections, "surfaces", SurfaceSettings), Section(sections, "lights", LightSettings));
        return new(log.File, surfaces, lights, end);
    }

    private List<(string Name, Change<T> Change)> Section<T>(
        Dictionary<string, JsonElement> sections, string title, OrderedDictionary<string, Func<Setting, Change<T>>> settings) =>
        sections.TryGetValue(title, out var section)
            ? [.. Members(section, title).Select(item => (item.Name, Changes(item.Value, $"{title}.{item.Name}", settings)))]
            : [];

    private Change<T> Changes<T>(JsonElement json, string path, OrderedDictionary<string, Func<Setting, Change<T>>> settings)
    {
        var given = Known(json, path, settings.Keys);
        List<Change<T>> changes = [];
        foreach (var (name, read) in settings.Where(setting => given.ContainsKey(setting.Key)))
        {
            var setting = new Setting(given[name], $"{path}.{name}", log);
            changes.Add(read(setting));
            end = Math.Max(end, setting.End);
        }
        return (subject, time) => changes.Aggregate(subject, (changed, change) => change(changed, time));
    }

    private Dictionary<string, JsonElement> Known(JsonElement json, string path, IEnumerable<string> names)
    {
        Dictionary<string, JsonElement> given = new(StringComparer.OrdinalIgnoreCase);
        foreach (var member in Members(json, path))
        {
            if (!names.Contains(member.Name, StringComparer.OrdinalIgnoreCase))
                throw log.Error("bad-setting", $"{path} has \"{member.Name}\", which is none of: {string.Join(", ", names)}");
            given[member.Name] = member.Value;
        }
        return given;
    }

    private JsonElement.ObjectEnumerator Members(JsonElement json, string path) => json.ValueKind == JsonValueKind.Object
        ? json.EnumerateObject()
        : throw log.Error("bad-setting", $"{path} must be an object, such as {{ \"name\": ... }}");
}
