namespace Vector.Export.Flash;

/// <summary>A player's blur: each pixel becomes the mean of a box around it, several times over.</summary>
internal readonly record struct BoxBlur(double Width, double Height, int Passes)
{
    /// <summary>Three boxes are within 3% of a Gaussian, and are what browsers use.</summary>
    private const int UsualPasses = 3;

    private const int MostPasses = 15;

    /// <summary>Players stop at 255 pixels of the screen, so this leaves room to zoom.</summary>
    private const double WidestBox = 128;

    /// <summary>A turned blur passes for an upright one while its axes differ by less than this factor.</summary>
    private const double NearlyRound = 1.1;

    /// <summary>How far a player widens the picture that it blurs.</summary>
    public double Margin => Math.Max(Width, Height) * Math.Max(UsualPasses, Passes / 2.0);

    /// <summary>
    /// The boxes for a Gaussian with the given deviations, once transformed; null if it is too wide, or slants.
    /// </summary>
    public static BoxBlur? Like(Point deviation, Transform toStage, FlashTarget target)
    {
        var ellipse = Transform.Scale(deviation.X, deviation.Y).Then(toStage);
        var (across, down) = (double.Hypot(ellipse.A, ellipse.C), double.Hypot(ellipse.B, ellipse.D));
        if (ellipse.MaxScale * ellipse.MinScale * NearlyRound < across * down)
            return null;
        var passes = Math.Max(UsualPasses, Math.Ceiling(Math.Pow(SideFor(Math.Max(across, down), 1) / WidestBox, 2)));
        if (!(passes <= MostPasses))
            return null;

        // A player zooms all of a box but its first pixel, so small drawings are matched at the zoom that they are meant for.
        var zoom = Math.Max(1, 1 / target.FinestPixel);
        double Side(double spread) => spread == 0 ? 0 : 1 + (SideFor(spread * zoom, (int)passes) - 1) / zoom;
        return new(Side(across), Side(down), (int)passes);
    }

    /// <summary>
    /// The side whose passes add up to the deviation. A box of a fractional side gives its two outermost pixels less weight.
    /// </summary>
    private static double SideFor(double deviation, int passes)
    {
        var variance = deviation * deviation / passes;
        var reach = Math.Floor((Math.Sqrt(12 * variance + 1) - 1) / 2);
        var wholeSide = 2 * reach + 1;
        var outerWeight = wholeSide * (variance - reach * (reach + 1) / 3) / (2 * ((reach + 1) * (reach + 1) - variance));
        return wholeSide + 2 * outerWeight;
    }
}
