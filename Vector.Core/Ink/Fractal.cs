namespace Vector.Core;

/// <summary>Seeded grey textures: octaves of gradient noise on lattices that wrap around, so that the picture tiles.</summary>
internal static class Fractal
{
    private const int Side = 128;

    /// <summary>The sum's values of this many standard deviations and more are nearly black or white.</summary>
    private const double Range = 1.8;

    public static Bitmap Clouds(int seed) => Texture(seed, fewestCells: 3, persistence: 0.55);

    public static Bitmap Noise(int seed) => Texture(seed, fewestCells: 12, persistence: 1.3);

    /// <summary>Each octave has twice the cells of the one before, and <paramref name="persistence"/> times its strength.</summary>
    private static Bitmap Texture(int seed, int fewestCells, double persistence)
    {
        var sums = new double[Side * Side];
        for (var (cells, strength) = (fewestCells, 1.0); cells <= Side / 2; cells *= 2, strength *= persistence)
        {
            for (var i = 0; i < sums.Length; i++)
                sums[i] += strength * Octave(seed, cells, new Point(i % Side + 0.5, i / Side + 0.5) * cells / Side);
        }
        var deviation = Math.Sqrt(sums.Average(sum => sum * sum));
        return Bitmap.Create(Side, Side, (x, y) =>
            Color.Lerp(Color.Black, Color.White, (1 + Math.Tanh(sums[y * Side + x] / (deviation * Range))) / 2));
    }

    private static double Octave(int seed, int cells, Point at)
    {
        // Noise is zero on its lattice, which would show if the octaves' lattices lay on one another.
        at += new Point(Random(seed, cells, -1, 0), Random(seed, cells, 0, -1));
        var (column, row) = ((int)at.X, (int)at.Y);
        var (across, down) = (Ease(at.X - column), Ease(at.Y - row));
        return double.Lerp(
            double.Lerp(Slope(column, row), Slope(column + 1, row), across),
            double.Lerp(Slope(column, row + 1), Slope(column + 1, row + 1), across),
            down);

        double Slope(int x, int y) => Point.FromAngle(Math.Tau * Random(seed, cells, x % cells, y % cells)).Dot(at - new Point(x, y));
    }

    private static double Ease(double t) => t * t * t * (t * (t * 6 - 15) + 10);

    /// <summary>A number from 0 to 1 that depends on the keys alone, unlike the runtime's hashes, which change with each process.</summary>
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
