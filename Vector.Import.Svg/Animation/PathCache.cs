using System.Runtime.CompilerServices;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// Parses each path's data once, so that frames share their outlines and are compared without reading them. An outline is kept
/// only as long as its very text is, which leaves nothing behind of a morph.
/// </summary>
internal sealed class PathCache
{
    private readonly ConditionalWeakTable<string, PathData?> paths = [];

    /// <summary>The outline; null if the data has an error in it.</summary>
    public PathData? Whole(string data) =>
        paths.GetValue(data, text => PathParser.Parse(text, out var isWhole) is var path && isWhole ? path : null);
}
