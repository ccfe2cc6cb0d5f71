using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Everything in a 3D world at one moment. Of parts that lie in one plane, the later is on top.</summary>
public sealed record Scene(params ValueList<Part> Parts)
{
    /// <summary>With none, one parallel light shines from the camera's right.</summary>
    public ValueList<Light> Lights { get; init; } = [];

    /// <summary>The cameras from which <see cref="RenderOptions.Camera"/> chooses.</summary>
    public ValueList<Camera> Cameras { get; init; } = [];
}
