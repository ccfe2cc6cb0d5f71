namespace Vector.Core;

/// <summary>The inside of a path. Open subpaths count as closed.</summary>
public readonly record struct Area(PathData Path, FillRule Rule = FillRule.NonZero)
{
    internal Area Transformed(Transform transform) => new(Path.Transformed(transform), Rule);
}
