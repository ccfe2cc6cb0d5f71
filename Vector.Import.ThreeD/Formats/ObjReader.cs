using System.Globalization;
using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>Reads a Wavefront OBJ file, as one part for each material.</summary>
internal sealed class ObjReader(ModelFile file)
{
    private const int Absent = -1;

    private readonly Statements text = new(file.Bytes, file.Log, file.Cancellation);
    private readonly MtlLibrary library = new(file);
    private readonly List<Vector3> positions = [];
    private readonly List<Vector3> normals = [];
    private readonly List<Vector2> texturePoints = [];
    private readonly Dictionary<int, Vector3> colors = [];
    private readonly List<Corner> corners = [];
    private readonly List<(Range Corners, string? Material)> faces = [];
    private string? material;

    public Model Read()
    {
        // Most files past the limit can be refused without being parsed.
        file.RequireTriangles(file.Bytes.AsSpan().Count("\nf "u8));
        while (text.MoveNext())
            ReadStatement();

        // Some scanners write vertex colours from 0 to 255.
        var colorScale = colors.Values.Any(color => Vector3.Sum(color) > 6) ? 1f / byte.MaxValue : 1;
        return Model.Still(
            faces.GroupBy(face => face.Material, face => face.Corners).Select(same => PartOf(same, colorScale)), Vector3.UnitY);
    }

    private void ReadStatement()
    {
        switch (text.Word())
        {
            case "v":
                positions.Add(text.Vector());
                if ((text.TryNumber(), text.TryNumber(), text.TryNumber()) is ({ } red, { } green, { } blue))
                    colors[positions.Count - 1] = new(red, green, blue);
                break;
            case "vn":
                // Exporters write nan for the normals of faces with no area.
                normals.Add(new(text.TryNumber() ?? 0, text.TryNumber() ?? 0, text.TryNumber() ?? 0));
                break;
            case "vt":
                texturePoints.Add(new(text.TryNumber() ?? 0, 1 - (text.TryNumber() ?? 0)));
                break;
            case "f":
                ReadFace();
                break;
            case "usemtl":
                material = text.Rest();
                break;
            case "mtllib":
                library.Load(text.Rest(), text.Line);
                break;
            case "l" or "p" or "curv" or "surf":
                file.WarnOfNoFaces("points, lines and free-form surfaces");
                break;
        }
    }

    private void ReadFace()
    {
        var start = corners.Count;
        while (text.HasWord)
        {
            corners.Add(ReadCorner(text.Word()));
            if (corners.Count - start > Triangulator.MostCorners)
                throw file.Log.Error(
                    "limit", $"a face has more than {Triangulator.MostCorners} corners; export it as triangles", text.Line);
        }
        if (corners.Count - start < 3)
        {
            file.Log.Warn("bad-face", "a face with fewer than three corners is left out", text.Line);
            corners.RemoveRange(start, corners.Count - start);
            return;
        }
        faces.Add((start..corners.Count, material));
        file.RequireTriangles(corners.Count - 2L * faces.Count, text.Line);
    }

    /// <summary>A face can do without its texture points and normals, so a wrong number for those is passed over.</summary>
    private Corner ReadCorner(ReadOnlySpan<char> word)
    {
        Span<Range> parts = stackalloc Range[3];
        word.Split(parts, '/');
        var position = IndexOf(word[parts[0]], positions.Count);
        return position == Absent
            ? throw text.Expected($"the number of one of the {positions.Count} vertices so far", word)
            : new(position, IndexOf(word[parts[1]], texturePoints.Count), IndexOf(word[parts[2]], normals.Count));
    }

    /// <summary>Numbers count from 1, or back from the latest if they are negative.</summary>
    private static int IndexOf(ReadOnlySpan<char> digits, int count) =>
        int.TryParse(digits, CultureInfo.InvariantCulture, out var number) && number >= -count && number <= count
            ? number < 0 ? count + number : number - 1
            : Absent;

    private Part PartOf(IGrouping<string?, Range> polygons, float colorScale)
    {
        var (surface, texture) = library.Find(polygons.Key);
        var mesh = new MeshBuilder(file.Cancellation);
        foreach (var range in polygons)
        {
            var polygon = corners[range];
            var color = (MeanOfVertices(polygon, colorScale) * MeanOfTexture(polygon, texture)).ToColor();
            mesh.AddPolygon([.. polygon.Select(corner => mesh.Vertex(positions[corner.Position], NormalOf(corner)))], color);
        }
        var built = mesh.Build();
        return new(
            built, built.Colors is not null && surface.Diffuse == Surface.DefaultColor
                ? surface with { Diffuse = Color.White }
                : surface);
    }

    private Vector3 NormalOf(Corner corner) => corner.Normal == Absent ? default : normals[corner.Normal];

    private Vector4 MeanOfVertices(List<Corner> polygon, float scale)
    {
        var sum = Vector3.Zero;
        foreach (var corner in polygon)
            sum += colors.TryGetValue(corner.Position, out var color) ? color * scale : Vector3.One;
        return new(sum / polygon.Count, 1);
    }

    private Vector4 MeanOfTexture(List<Corner> polygon, Texture? texture) =>
        texture is null || polygon.Exists(corner => corner.TexturePoint == Absent)
            ? Vector4.One
            : texture.MeanOver([.. polygon.Select(corner => texturePoints[corner.TexturePoint])]) with { W = 1 };

    private readonly record struct Corner(int Position, int TexturePoint, int Normal);
}
