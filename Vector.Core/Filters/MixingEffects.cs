namespace Vector.Core;

/// <summary>Lays each input over the ones before it.</summary>
internal sealed record MergeEffect : FilterEffect;

/// <summary>Blends the first input over the second.</summary>
internal sealed record BlendEffect(BlendMode Mode) : FilterEffect;

/// <summary>Porter and Duff's ways to combine two pictures, and their plain sum.</summary>
internal enum CompositeOperator
{
    Over,
    In,
    Out,
    Atop,
    Xor,
    Lighter,
}

/// <summary>Combines the first input with the second.</summary>
internal sealed record CompositeEffect(CompositeOperator Operator) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => Operator switch
    {
        CompositeOperator.In => inputs[0].Intersect(inputs[1]),
        CompositeOperator.Out => inputs[0],
        CompositeOperator.Atop => inputs[1],
        _ => base.Ink(inputs),
    };
}

/// <summary>A weighted sum, in each premultiplied channel, of the two inputs' product, the first, the second and 1.</summary>
internal sealed record ArithmeticEffect(double Product, double First, double Second, double Constant) : FilterEffect
{
    public override Rect Ink(Rect[] inputs) => Constant > 0
        ? Rect.Everything
        : inputs[0].Intersect(inputs[1]).Union(First > 0 ? inputs[0] : Rect.Nothing).Union(Second > 0 ? inputs[1] : Rect.Nothing);
}
