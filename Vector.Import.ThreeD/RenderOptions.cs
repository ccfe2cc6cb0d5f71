using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// How a model becomes a document. The defaults give a well-framed, well-lit picture of the whole of its first clip.
/// </summary>
public sealed record RenderOptions
{
    /// <summary>The stage's width in pixels; 512 by default.</summary>
    public double Width { get; init; } = 512;

    /// <summary>The stage's height in pixels; 512 by default.</summary>
    public double Height { get; init; } = 512;

    /// <summary>Whether the document's (0, 0) is at the middle of the stage, rather than its top left corner.</summary>
    public bool CentersOrigin { get; init; }

    /// <summary>The name of the file's clip to play; by default its first.</summary>
    public string? Clip { get; init; }

    /// <summary>Frames a second; 24 by default.</summary>
    public double FrameRate { get; init; } = 24;

    /// <summary>The frame to start from, counted from 0; by default 0.</summary>
    public int? FromFrame { get; init; }

    /// <summary>The frame before which to stop; by default the clip's end.</summary>
    public int? ToFrame { get; init; }

    /// <summary>The distance from one frame to the next; 1 by default. Below 0, the frames play backwards.</summary>
    public int Step { get; init; } = 1;

    /// <summary>The moment of the clip to hold, in seconds, for a still or a turntable.</summary>
    public double? Time { get; init; }

    /// <summary>The number of frames in which the model spins once round, if it does.</summary>
    public int? Turntable { get; init; }

    /// <summary>By default patches are cut by their curvature, and meshes are left as they are.</summary>
    public Subdivision? Subdivision { get; init; }

    /// <summary>The name of one of the scene's cameras. By default the view is chosen to show the whole model.</summary>
    public string? Camera { get; init; }

    /// <summary>A standard direction to look from, in parallel unless there is a <see cref="FieldOfView"/>.</summary>
    public View? View { get; init; }

    /// <summary>Where to look from, in the model's own coordinates.</summary>
    public Vector3? Eye { get; init; }

    /// <summary>What to look at; by default the model's middle.</summary>
    public Vector3? Target { get; init; }

    /// <summary>
    /// The direction that is up: by default y when there is an <see cref="Eye"/>, and otherwise as the format has it.
    /// </summary>
    public Vector3? Up { get; init; }

    /// <summary>
    /// The angle from the top of the stage to its bottom, in degrees; by default 40 from an <see cref="Eye"/>, else 30.
    /// </summary>
    public double? FieldOfView { get; init; }

    /// <summary>For a parallel view, the distance in the model that the stage's height spans.</summary>
    public double? OrthographicHeight { get; init; }

    /// <summary>Whether omni lights become parallel ones that shine towards the model's middle.</summary>
    public bool MakesLightsParallel { get; init; }

    /// <summary>Faceted by default.</summary>
    public Shading Shading { get; init; }

    /// <summary>Whether visible silhouettes and creases are drawn as lines.</summary>
    public bool DrawsOutline { get; init; }

    /// <summary>
    /// In twips, twentieths of a pixel: merged shapes are simplified until few edges are shorter. 0 by default.
    /// </summary>
    public double MinimumEdge { get; init; }

    /// <summary>Exact by default.</summary>
    public Visibility Visibility { get; init; }

    /// <summary>
    /// For sorted polygons, the side in pixels of the picture that finds hidden ones to leave out; by default none are.
    /// </summary>
    public int? OcclusionMap { get; init; }

    /// <summary>The pixels of that picture that a sorted polygon must show, its centre pixel counting 40; 1 by default.</summary>
    public int? MinimumArea { get; init; }

    /// <summary>By default each surface says.</summary>
    public Culling? Culling { get; init; }

    /// <summary>The path of a JSON file that changes surfaces and lights, if any.</summary>
    public string? SettingsFile { get; init; }

    /// <summary>The folder that a file's references may reach; by default the file's own.</summary>
    public string? ResourceFolder { get; init; }

    /// <summary>How large an input may be.</summary>
    public InputLimits Limits { get; init; } = new();

    /// <exception cref="ArgumentOutOfRangeException">A value makes no sense.</exception>
    internal void Validate()
    {
        const int LargestOcclusionMap = 4096;
        Require(Width > 0 && double.IsFinite(Width), nameof(Width));
        Require(Height > 0 && double.IsFinite(Height), nameof(Height));
        Require(FrameRate > 0 && double.IsFinite(FrameRate), nameof(FrameRate));
        Require(FromFrame is null or >= 0, nameof(FromFrame));
        Require(Step != 0, nameof(Step));
        Require(Time is null or >= 0, nameof(Time));
        Require(Turntable is null or > 0, nameof(Turntable));
        Require(FieldOfView is null or (> 0 and < 180), nameof(FieldOfView));
        Require(OrthographicHeight is null or > 0, nameof(OrthographicHeight));
        Require(OcclusionMap is null or (> 0 and <= LargestOcclusionMap), nameof(OcclusionMap));
    }

    private static void Require(bool isSound, string name)
    {
        if (!isSound)
            throw new ArgumentOutOfRangeException(name);
    }
}
