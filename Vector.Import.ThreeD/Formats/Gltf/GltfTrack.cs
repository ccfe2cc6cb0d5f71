using System.Numerics;
using SharpGLTF.Schema2;

namespace Vector.Import.ThreeD;

/// <summary>
/// The keys of one animated property, each a list of numbers. A value that is keyed to stay put stays exactly so.
/// </summary>
internal sealed class GltfTrack
{
    private readonly AnimationInterpolationMode mode;
    private readonly float[] times;
    private readonly Key[] keys;
    private readonly bool isRotation;

    private GltfTrack(AnimationInterpolationMode mode, Key[] keys, bool isRotation)
    {
        (this.mode, this.keys, this.isRotation) = (mode, keys, isRotation);
        times = Array.ConvertAll(keys, key => key.Time);
        if (times.Length == 0 || !Array.TrueForAll(times, float.IsFinite))
            throw new InvalidDataException("an animation has no keys, or a time that is not a number");
    }

    public float End => times[^1];

    /// <summary>Null if the channel animates anything but a node's place, turn, size or morph weights.</summary>
    public static GltfTrack? Of(AnimationChannel channel) => channel.TargetNodePath switch
    {
        PropertyPath.translation => Of(channel.GetTranslationSampler(), value => [value.X, value.Y, value.Z]),
        PropertyPath.scale => Of(channel.GetScaleSampler(), value => [value.X, value.Y, value.Z]),
        PropertyPath.rotation => Of(channel.GetRotationSampler(), value => [value.X, value.Y, value.Z, value.W]),
        PropertyPath.weights => Of(channel.GetMorphSampler(), value => [.. value]),
        _ => null,
    };

    public static Quaternion ToRotation(float[] value) => new Vector4(value).AsQuaternion();

    public float[] At(float time)
    {
        var found = Array.BinarySearch(times, time);
        if (found >= 0 || ~found == 0 || ~found == times.Length || mode == AnimationInterpolationMode.STEP)
            return keys[found >= 0 ? found : Math.Max(~found - 1, 0)].Value;

        var (from, to, span) = (keys[~found - 1], keys[~found], times[~found] - times[~found - 1]);
        var t = (time - times[~found - 1]) / span;
        if (mode == AnimationInterpolationMode.CUBICSPLINE)
        {
            return [.. from.Value.Select((start, i) => start + (to.Value[i] - start) * t * t * (3 - 2 * t)
                + (from.Outgoing[i] * (1 - t) - to.Incoming[i] * t) * span * t * (1 - t))];
        }
        if (!isRotation || from.Value.SequenceEqual(to.Value))
            return [.. from.Value.Select((start, i) => start + (to.Value[i] - start) * t)];
        var turned = Quaternion.Slerp(ToRotation(from.Value), ToRotation(to.Value), t);
        return [turned.X, turned.Y, turned.Z, turned.W];
    }

    private static GltfTrack Of<T>(IAnimationSampler<T> sampler, Func<T, float[]> numbers)
    {
        var keys = sampler.InterpolationMode == AnimationInterpolationMode.CUBICSPLINE
            ? sampler.GetCubicKeys().Select(key =>
                new Key(key.Key, numbers(key.Value.Value), numbers(key.Value.TangentIn), numbers(key.Value.TangentOut)))
            : sampler.GetLinearKeys().Select(key => new Key(key.Key, numbers(key.Value), [], []));
        return new(sampler.InterpolationMode, [.. keys], typeof(T) == typeof(Quaternion));
    }

    /// <summary>A value, with its tangents if the track is cubic.</summary>
    private readonly record struct Key(float Time, float[] Value, float[] Incoming, float[] Outgoing);
}
