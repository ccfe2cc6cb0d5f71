namespace Vector.Core;

/// <summary>Which points count as inside a path that overlaps itself.</summary>
public enum FillRule
{
    /// <summary>Points that the path winds around.</summary>
    NonZero,

    /// <summary>Points that lie within an odd number of the path's loops.</summary>
    EvenOdd,
}
