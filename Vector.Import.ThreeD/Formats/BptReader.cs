using System.Numerics;

namespace Vector.Import.ThreeD;

/// <summary>Reads Bézier patches: their number, and then for each its two degrees and its control points, row by row.</summary>
internal static class BptReader
{
    private const int Cubic = 3;

    public static Model Read(ModelFile file)
    {
        var text = new Statements(file.Bytes, file.Log, file.Cancellation);
        var count = Whole(text, "the number of patches", int.MaxValue);
        file.RequireTriangles(2L * count, text.Line);
        List<Vector3> points = [];
        for (var patch = 0; patch < count; patch++)
            points.AddRange(ReadPatch(text));
        if (text.HasWord || text.MoveNext())
            file.Log.Warn(
                "extra-patches", $"the file starts by promising {count} patches, so what follows those is left out", text.Line);
        return Model.Still([new(Mesh.FromPatches(points), new())], Vector3.UnitZ);
    }

    private static IEnumerable<Vector3> ReadPatch(Statements text)
    {
        const string Degree = "a degree of 1, 2 or 3";
        var (down, across) = (Whole(text, Degree, Cubic), Whole(text, Degree, Cubic));
        var rows = Many(down + 1, () => AsCubic(Many(across + 1, () => new Vector3(Number(text), Number(text), Number(text)))));
        var columns = Enumerable.Range(0, Cubic + 1).Select(x => AsCubic(Array.ConvertAll(rows, row => row[x]))).ToArray();
        return Enumerable.Range(0, Cubic + 1).SelectMany(y => columns.Select(column => column[y]));
    }

    /// <summary>The same curve with four control points.</summary>
    private static Vector3[] AsCubic(Vector3[] points) => points switch
    {
        [var start, var end] => [start, (start * 2 + end) / 3, (end * 2 + start) / 3, end],
        [var start, var control, var end] => [start, (control * 2 + start) / 3, (control * 2 + end) / 3, end],
        _ => points,
    };

    private static T[] Many<T>(int count, Func<T> read) => [.. Enumerable.Range(0, count).Select(_ => read())];

    private static int Whole(Statements text, string what, int most) =>
        Number(text) is var number && float.IsInteger(number) && number >= 1 && number <= most
        ? (int)number
        : throw text.Error(FormattableString.Invariant($"{number} is not {what}"));

    private static float Number(Statements text) =>
        text.HasWord || text.MoveNext() ? text.Number() : throw text.Error("the file ends before its last patch does");
}
