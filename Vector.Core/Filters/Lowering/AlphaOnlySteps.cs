namespace Vector.Core;

/// <summary>
/// Finds the steps of which only alpha reaches the result, as when Illustrator blurs artwork to shape its shadow.
/// </summary>
internal static class AlphaOnlySteps
{
    /// <summary>The same filter with those steps in sRGB, since alpha is the same in either space.</summary>
    public static Filter WithAlphaStepsInSrgb(this Filter filter)
    {
        var colorMatters = new bool[filter.Steps.Count];
        colorMatters[^1] = true;
        for (var i = colorMatters.Length - 1; i >= 0; i--)
        {
            var effect = filter.Steps[i].Effect;
            colorMatters[i] |= effect is ColorEffect { AlphaGain: null } or DisplacementEffect or LightingEffect;
            foreach (var (place, input) in filter.Steps[i].Inputs.Index().Where(entry => !entry.Item.IsSource))
                colorMatters[input.Step] |= colorMatters[i] && ReadsColor(effect, place);
        }
        return filter with { Steps = [.. filter.Steps.Zip(colorMatters, (step, matters) => matters ? step : step.InSrgb)] };
    }

    private static bool ReadsColor(FilterEffect effect, int inputPlace) => effect switch
    {
        CompositeEffect(CompositeOperator.In or CompositeOperator.Out) => inputPlace == 0,
        ColorMatrixEffect matrix => !matrix.IgnoresColor,
        _ => true,
    };
}
