namespace Vector.Core;

/// <summary>Seeded grey textures: octaves of gradient noise on lattices that wrap around, so that the picture tiles.</summary>
internal static class Fractal
{
    /// <summary>A sum of this many standard deviations is nearly black or white.</summary>
    private const double Range = 1.8;

    /// <summary>
    /// Each octave has twice the cells of the one before, and <paramref name="persistence"/> times its strength.
    /// </summary>
    public static Bitmap Texture(int seed, int side, int fewestCells, double persistence)
    {
        var sums = new double[checked(side * side)];
        for (var (cells, strength) = (fewestCells, 1.0); cells <= side / 2; cells *= 2, strength *= persistence)
        {
            // Noise is zero on its lattice, which would show if the octaves' lattices lay on one another.
            var shift = new Point(Random(seed, cells, -1), Random(seed, cells, -2));
            Point[] slopes =
                [.. Enumerable.Range(0, cells * cells).Select(cell => Point.FromAngle(Math.Tau * Random(seed, cells, cell)))];
            for (var i = 0; i < sums.Length; i++)
                sums[i] += strength * Octave(slopes, cells, new Point(i % side + 0.5, i / side + 0.5) * cells / side + shift);
        }
        var deviation = Math.Sqrt(sums.Average(sum => sum * sum));
        return Bitmap.Create(side, side, (x, y) =>
            Color.Lerp(Color.Black, Color.White, (1 + Math.Tanh(sums[y * side + x] / (deviation * Range))) / 2));
    }

    private static double Octave(Point[] slopes, int cells, Point at)
    {
        var (column, row) = ((int)at.X, (int)at.Y);
        var (across, down) = (Ease(at.X - column), Ease(at.Y - row));
        return double.Lerp(
            double.Lerp(Height(column, row), Height(column + 1, row), across),
            double.Lerp(Height(column, row + 1), Height(column + 1, row + 1), across),
            down);

        double Height(int x, int y) => slopes[y % cells * cells + x % cells].Dot(at - new Point(x, y));
    }

    private static double Ease(double t) => t * t * t * (t * (t * 6 - 15) + 10);

    /// <summary>
    /// A number from 0 to 1 that depends on the keys alone, unlike the runtime's hashes, which change with each process.
    /// </summary>
    private static double Random(params ReadOnlySpan<int> keys)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var state = GoldenRatio;
        foreach (var key in keys)
        {
            state = (state ^ (uint)key) * GoldenRatio;
            state = (state ^ (state >> 32)) * GoldenRatio;
        }
        return (double)(state >> 32) / uint.MaxValue;
    }
}
