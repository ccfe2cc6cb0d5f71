namespace Vector.Core;

/// <summary>An effect that changes each pixel's colour, whatever its neighbours are.</summary>
internal abstract record ColorEffect : FilterEffect
{
    /// <summary>Whether it makes something of nothing, and so fills its whole subregion.</summary>
    public bool PaintsEmptiness => Apply(Color.Transparent, inLinearLight: false).A > 0;

    /// <summary>The factor on alpha, if that is all that happens to alpha and alpha has no part in the new colour.</summary>
    public abstract double? AlphaGain { get; }

    /// <summary>The matrix that does the same, if there is one.</summary>
    public abstract ColorMatrixEffect? AsMatrix();

    public sealed override Rect Ink(Rect[] inputs) => PaintsEmptiness ? Rect.Everything : inputs[0];

    public Color Apply(Color color, bool inLinearLight)
    {
        double Read(byte level) => inLinearLight ? LinearLight.FromSrgb(level / 255.0) : level / 255.0;
        byte Write(double value) => Color.Channel(255 * (inLinearLight ? LinearLight.ToSrgb(value) : value));
        var changed = Apply([Read(color.R), Read(color.G), Read(color.B), color.A / 255.0]);
        return new(Write(changed[0]), Write(changed[1]), Write(changed[2]), Color.Channel(255 * changed[3]));
    }

    /// <summary>Changes red, green, blue and alpha, each from 0 to 1.</summary>
    protected abstract double[] Apply(double[] channels);
}
