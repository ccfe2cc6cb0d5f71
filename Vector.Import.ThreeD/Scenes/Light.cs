using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A source of light. It casts no shadows and does not weaken with distance.</summary>
public sealed record Light
{
    internal Light()
    {
    }

    /// <summary>The name by which a surface or a settings file finds it.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Where it is. For a parallel light this only places highlights, and is by default on the model's lit side.
    /// </summary>
    public Vector3? Position { get; init; }

    /// <summary>The way that a parallel light shines; null for an omni light.</summary>
    public Vector3? Direction { get; init; }

    /// <summary>A percentage; 100 by default. A negative light darkens what the others light.</summary>
    public double Intensity { get; init; } = 100;

    /// <summary>White by default.</summary>
    public Color Color { get; init; } = Color.White;

    /// <summary>The distance of which a highlight's radius is a share; by default the model's diameter.</summary>
    public double? Falloff { get; init; }

    /// <summary>How much its highlights are stretched across and down the stage; by default not at all.</summary>
    public Vector2 Scale { get; init; } = Vector2.One;

    /// <summary>A light that shines in all directions from a point.</summary>
    public static Light Omni(Vector3 position) => new() { Position = position };

    /// <summary>A light that shines the same way everywhere, as the sun does.</summary>
    public static Light Parallel(Vector3 direction) => new() { Direction = direction };
}
