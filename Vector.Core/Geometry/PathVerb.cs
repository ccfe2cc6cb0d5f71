namespace Vector.Core;

/// <summary>One step of a path. Move and Line take one point, Quadratic two, Cubic three and Close none.</summary>
internal enum PathVerb : byte
{
    Move,
    Line,
    Quadratic,
    Cubic,
    Close,
}
