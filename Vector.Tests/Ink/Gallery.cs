using Vector.Core;
using Vector.Player;

namespace Vector.Tests.Ink;

/// <summary>
/// Many exhibits in one picture, which is played once and judged cell by cell. Each is drawn around the origin.
/// </summary>
internal sealed class Gallery(int side, List<(string Name, Node Art)> exhibits)
{
    private const int Columns = 12;

    /// <summary>Of one cell. The usual limit would hide a whole exhibit among so many.</summary>
    private const double Limit = 0.004;

    public Document Document =>
        new(Columns * side, (exhibits.Count + Columns - 1) / Columns * side, [.. exhibits.Select(Hung)]);

    public void AssertEachIsAsInSkia(Bitmap actual)
    {
        var expected = Look.InSkia(Document);
        var wrong = exhibits.Select(
            (exhibit, index) => (exhibit.Name, new Comparison(Cell(expected, index), Cell(actual, index)).WrongShare))
            .Where(cell => cell.WrongShare > Limit).Select(cell => $"{cell.Name}: {cell.WrongShare:P1} wrong");
        Assert.Multiple(() => Assert.Equal("", string.Join('\n', wrong)), () => Look.Same(expected, actual));
    }

    /// <summary>An exhibit in its cell, on a stripe that shows its transparency.</summary>
    private Group Hung((string Name, Node Art) exhibit, int index) =>
        new(Swatch.Box(-side / 2, 0, side / 2, side / 4, new Color(90, 100, 120)), exhibit.Art)
        {
            Transform = Transform.Translate(index % Columns * side + side / 2, index / Columns * side + side / 2),
        };

    private Bitmap Cell(Bitmap picture, int index) =>
        Bitmap.Create(side, side, (x, y) => picture.ColorAt(index % Columns * side + x, index / Columns * side + y));
}
