using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>An image laid over faces. Its coordinates run from 0 to 1, across and down.</summary>
internal sealed record Texture(Bitmap Bitmap)
{
    /// <summary>A triangle is sampled at no more than the square of this many points.</summary>
    private const int MostSteps = 16;

    public Spread SpreadAcross { get; init; } = Spread.Repeat;

    public Spread SpreadDown { get; init; } = Spread.Repeat;

    /// <summary>The mean colour within a polygon, from 0 to 1.</summary>
    public Vector4 MeanOver(params ReadOnlySpan<Vector2> corners)
    {
        var (sum, total) = (Vector4.Zero, 0f);
        for (var i = 2; i < corners.Length; i++)
        {
            var (along, across) = (corners[i - 1] - corners[0], corners[i] - corners[0]);
            var area = Math.Abs(Vector2.Cross(along, across)) + 1e-12f;
            (sum, total) = (sum + MeanOfTexels(corners[0], along, across) * area, total + area);
        }
        return sum.W > 0 ? new(sum.AsVector3() / sum.W, sum.W / total / byte.MaxValue) : new(Vector3.One, 0);
    }

    private static int Texel(float coordinate, int size, Spread spread)
    {
        var share = spread switch
        {
            Spread.Repeat => coordinate - MathF.Floor(coordinate),
            Spread.Reflect => Math.Abs(coordinate - 2 * MathF.Round(coordinate / 2)),
            _ => coordinate,
        };
        return Math.Clamp((int)(share * size), 0, size - 1);
    }

    /// <summary>
    /// The mean of the premultiplied texels at the middles of the equal small triangles that make up a triangle.
    /// </summary>
    private Vector4 MeanOfTexels(Vector2 origin, Vector2 along, Vector2 across)
    {
        var texels = Math.Max(along.Length(), across.Length()) * Math.Max(Bitmap.Width, Bitmap.Height);
        var (steps, sum) = (Math.Clamp((int)(texels * 2), 4, MostSteps), Vector4.Zero);
        for (var row = 0; row < steps; row++)
        {
            for (var column = 0; column < steps; column++)
            {
                // Points beyond the long side fold back to the middles of the triangles that point the other way.
                var share = new Vector2(column + 1f / 3, row + 1f / 3) / steps;
                share = row + column < steps ? share : Vector2.One - share;
                sum += At(origin + along * share.X + across * share.Y);
            }
        }
        return sum / (steps * steps);
    }

    private Vector4 At(Vector2 point)
    {
        var index = Texel(point.Y, Bitmap.Height, SpreadDown) * Bitmap.Width + Texel(point.X, Bitmap.Width, SpreadAcross);
        var pixel = Bitmap.Pixels.Slice(index * Bitmap.BytesPerPixel, Bitmap.BytesPerPixel);
        return new(pixel[0], pixel[1], pixel[2], pixel[3]);
    }
}
