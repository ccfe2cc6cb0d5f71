using System.Text;
using Vector.Core;
using Vector.Import.ThreeD;
using static Vector.Tests.ThreeD.ModelSamples;

namespace Vector.Tests.ThreeD;

/// <summary>A damaged file gives a movie or a <see cref="VectorException"/>, and nothing else.</summary>
public class MutationTests
{
    private const int Rounds = 150;

    private static readonly string[] AwkwardWords =
        ["0", "-1", "1e38", "-3e38", "1e-44", "2147483647", "99999999999", "nan", "\"", "/", "\\\n", "#", "{", "[]"];

    private static readonly RenderOptions[] Styles =
    [
        new(),
        new() { Shading = Shading.Toon, DrawsOutline = true, Subdivision = Subdivision.Four },
        new() { Shading = Shading.Flat, MinimumEdge = 40, Eye = new(1, 1, 1) },
        new() { Visibility = Visibility.Sorted, OcclusionMap = 32, View = View.Iso },
    ];

    [Theory]
    [InlineData("a.obj")]
    [InlineData("a.mtl")]
    [InlineData("text.stl")]
    [InlineData("binary.stl")]
    [InlineData("a.bpt")]
    [InlineData("a.3mf")]
    [InlineData("a.glb")]
    [InlineData("a.json")]
    public void Damage_never_causes_a_crash(string name)
    {
        using var folder = new ScratchFolder();
        var (random, model, drawn) = (new Random(8), folder.Write("a.obj", Obj), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var path = folder.Write(name, Damaged(name, random));
            var options = Styles[round % Styles.Length] with
            {
                Width = 64,
                Height = 64,
                Time = 1,
                SettingsFile = name == "a.json" ? path : null,
            };
            var failure = Record.Exception(
                () => Look.Swf(ModelImporter.Load(name is "a.mtl" or "a.json" ? model : path, options).Document));
            Assert.True(failure is null or VectorException, $"Round {round}: {failure}");
            drawn += failure is null ? 1 : 0;
        }
        Assert.NotEqual(0, drawn);
    }

    private static byte[] Damaged(string name, Random random) => name switch
    {
        "a.obj" => Mutate(Obj, random),
        "a.mtl" => Mutate(Mtl + "Ke 0 0.5 0\nmap_Kd -s 1 1 b.png", random),
        "text.stl" => Mutate(Stl, random),
        "binary.stl" => Scramble(BinaryStl, random),
        "a.bpt" => Mutate(Bpt, random),
        "a.3mf" when random.Next(2) == 0 =>
            Scramble(ThreeMf($"""<object id="1">{SquareMesh}</object>""", """<item objectid="1"/>"""), random),
        "a.3mf" => ThreeMf(
            Encoding.UTF8.GetString(Mutate($"""<object id="1">{SquareMesh}</object>""", random)), """<item objectid="1"/>"""),
        "a.glb" => Scramble(File.ReadAllBytes(Repository.PathOf("samples/windmill.glb")), random),
        _ => Mutate(File.ReadAllText(Repository.PathOf("samples/windmill-dusk.json")), random),
    };

    private static byte[] Mutate(string text, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0 && text.Length > 0; changes--)
        {
            var at = random.Next(text.Length);
            var digit = Math.Max(0, text.IndexOfAny([.. "0123456789"], at));
            text = random.Next(6) switch
            {
                0 => text.Remove(at, Math.Min(random.Next(1, 30), text.Length - at)),
                1 => text.Insert(random.Next(text.Length), text[at..]),
                _ => text.Remove(digit, 1).Insert(digit, AwkwardWords[random.Next(AwkwardWords.Length)]),
            };
        }
        return Encoding.UTF8.GetBytes(text);
    }

    /// <summary>A digit stays a digit, so that JSON in the file still parses.</summary>
    private static byte[] Scramble(byte[] bytes, Random random)
    {
        for (var changes = random.Next(1, 5); changes > 0; changes--)
        {
            ref var victim = ref bytes[random.Next(bytes.Length)];
            victim =
                (byte)(char.IsAsciiDigit((char)victim) ? '0' + random.Next(10) : random.Next(2) == 0 ? 0x7F : random.Next(256));
        }
        return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }
}
