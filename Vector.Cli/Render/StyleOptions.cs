using System.CommandLine;
using Vector.Import.ThreeD;

namespace Vector.Cli;

/// <summary>How a model's faces are cut, lit, coloured and hidden.</summary>
internal sealed class StyleOptions(Command command)
{
    private readonly Option<Subdivision?> subdivide = command.Parsed<Subdivision?>(
        "--subdivide", "1|4|16|variable", "The polygons for each patch, or each face of a mesh with normals.",
        text => SubdivisionOf(text));

    private readonly Option<string?> settings = command.Text(
        "--settings", "FILE", "A JSON file that changes surfaces and lights, over time too.");
    private readonly Option<bool> parallelLights = command.Flag("--parallel-lights", "Make every light parallel.");
    private readonly Option<Shading?> shading = command.Choice<Shading>(
        "--shading", "How faces are coloured; faceted by default.");
    private readonly Option<bool> outline = command.Flag("--outline", "Draw visible silhouettes and creases.");

    private readonly Option<double?> minEdge = command.Number(
        "--min-edge", "TWIPS", "Simplify merged shapes by taking out shorter edges. A pixel is 20 twips.", 0, 1e6);

    private readonly Option<Visibility?> visibility = command.Choice<Visibility>(
        "--visibility", "Just what is seen, by default; or whole polygons in depth order, for editing.");

    private readonly Option<int?> occlusionMap = command.Integer(
        "--occlusion-map", "SIZE", "Leave out the sorted polygons hidden in a picture of this many pixels a side.", 1, 4096);

    private readonly Option<int?> minArea = command.Integer(
        "--min-area", "PIXELS", "Leave out those that show fewer of its pixels. A centre pixel counts 40.", 0, int.MaxValue);

    private readonly Option<Culling?> cull = command.Choice<Culling>(
        "--cull", "Whether faces that face away are left out; by default as each material says.");

    public RenderOptions ApplyTo(RenderOptions options, Invocation call)
    {
        var isSorted = call.Get(visibility) == Visibility.Sorted;
        if (!isSorted && (call.Get(occlusionMap) ?? call.Get(minArea)) is not null)
            throw new UsageException("--occlusion-map and --min-area thin sorted polygons, so they need --visibility sorted");
        if (isSorted && call.Get(minEdge) > 0)
            throw new UsageException("--min-edge simplifies merged shapes, which --visibility sorted does not make");
        return options with
        {
            Subdivision = call.Get(subdivide),
            SettingsFile = call.Get(settings),
            MakesLightsParallel = call.Get(parallelLights),
            Shading = call.Get(shading) ?? options.Shading,
            DrawsOutline = call.Get(outline),
            MinimumEdge = call.Get(minEdge) ?? options.MinimumEdge,
            Visibility = call.Get(visibility) ?? options.Visibility,
            OcclusionMap = call.Get(occlusionMap),
            MinimumArea = call.Get(minArea),
            Culling = call.Get(cull),
        };
    }

    private static Subdivision SubdivisionOf(string text) => text.ToUpperInvariant() switch
    {
        "1" => Subdivision.One,
        "4" => Subdivision.Four,
        "16" => Subdivision.Sixteen,
        "VARIABLE" => Subdivision.Variable,
        _ => throw new FormatException("1, 4, 16 or variable"),
    };
}
