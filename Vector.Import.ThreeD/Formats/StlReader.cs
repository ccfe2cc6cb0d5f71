using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Reads an STL file, ASCII or binary. Its normals are passed over, since they are often zero or wrong.</summary>
internal static class StlReader
{
    private const int HeaderBytes = 80, PreambleBytes = HeaderBytes + sizeof(uint);
    private const int VectorBytes = 3 * sizeof(float), TriangleBytes = 4 * VectorBytes + sizeof(ushort);

    public static bool IsWholeBinary(byte[] bytes) => bytes.Length >= PreambleBytes && bytes.Length == BinaryLength(bytes);

    public static Model Read(ModelFile file)
    {
        var builder = new MeshBuilder(file.Cancellation);
        if (IsText(file.Bytes))
            ReadText(file, builder);
        else
            ReadBinary(file, builder);
        var mesh = builder.Build();
        return Model.Still([new(mesh, new())], UpOf(mesh));
    }

    /// <summary>Binary files may start with "solid" too, but they hold control characters that text does not.</summary>
    private static bool IsText(byte[] bytes)
    {
        const int Sample = 1024;
        var start = TextFile.Decode(bytes.AsSpan(0, Math.Min(bytes.Length, Sample))).AsSpan().TrimEnd('\0');
        return !IsWholeBinary(bytes) && start.Contains("solid", StringComparison.OrdinalIgnoreCase)
            && !start.ContainsAnyInRange('\0', '\b');
    }

    /// <summary>
    /// Printers build along z. But a model that stands on y = 0, and not on z = 0, came from a program in which y is up.
    /// </summary>
    private static Vector3 UpOf(Mesh mesh)
    {
        var least = mesh.Positions.Aggregate(Vector3.PositiveInfinity, Vector3.Min);
        var most = mesh.Positions.Aggregate(Vector3.NegativeInfinity, Vector3.Max);
        var lift = Vector3.Abs(least) / (most - least);
        return lift is { Y: < 0.02f, Z: > 0.2f } && least.Z < 0 ? Vector3.UnitY : Vector3.UnitZ;
    }

    private static long BinaryLength(byte[] bytes) =>
        PreambleBytes + TriangleBytes * (long)BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(HeaderBytes));

    private static void ReadBinary(ModelFile file, MeshBuilder mesh)
    {
        var bytes = file.Bytes;
        if (bytes.Length < PreambleBytes || bytes.Length < BinaryLength(bytes))
            throw file.Malformed("the file is not an STL model, or is cut short");
        file.RequireTriangles((BinaryLength(bytes) - PreambleBytes) / TriangleBytes);
        for (var (at, end) = (PreambleBytes, BinaryLength(bytes)); at < end; at += TriangleBytes)
        {
            var corners = MemoryMarshal.Cast<byte, Vector3>(bytes.AsSpan(at + VectorBytes, 3 * VectorBytes));
            mesh.AddPolygon([mesh.Vertex(corners[0]), mesh.Vertex(corners[1]), mesh.Vertex(corners[2])]);
        }
    }

    private static void ReadText(ModelFile file, MeshBuilder mesh)
    {
        var text = new Statements(file.Bytes, file.Log, file.Cancellation);
        List<int> corners = [];
        var (triangles, hasEnded) = (0L, false);
        while (text.MoveNext())
        {
            while (text.Word() is { IsEmpty: false } word)
            {
                hasEnded = Is(word, "endsolid") || (hasEnded && !Is(word, "facet"));
                if (Is(word, "solid") || Is(word, "endsolid"))
                    break;
                if (Is(word, "vertex"))
                    corners.Add(mesh.Vertex(text.Vector()));
                if (!Is(word, "endloop"))
                    continue;
                if (corners.Count is < 3 or > Triangulator.MostCorners)
                    throw text.Error($"a facet has {corners.Count} vertices rather than 3");
                file.RequireTriangles(triangles += corners.Count - 2, text.Line);
                mesh.AddPolygon(CollectionsMarshal.AsSpan(corners));
                corners.Clear();
            }
        }
        if (corners.Count > 0)
            throw text.Error("the file is cut short in the middle of a facet");
        if (!hasEnded && triangles > 0)
            file.Log.Warn("cut-short", "the file has no endsolid line, so the model may be incomplete", text.Line);
    }

    private static bool Is(ReadOnlySpan<char> word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}
