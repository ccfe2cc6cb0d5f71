using System.Numerics;
using System.Text.Json;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>A change to a surface or a light at a time in seconds.</summary>
internal delegate T Change<T>(T subject, double time);

/// <summary>
/// One value in a settings file: plain, or an object whose names are times in seconds and whose values are keys.
/// </summary>
/// <param name="json">The value.</param>
/// <param name="path">Where it is in the file, for errors.</param>
/// <param name="log">The settings file's.</param>
internal sealed class Setting(JsonElement json, string path, DiagnosticLog log)
{
    /// <summary>The time of its last key, once it has been read.</summary>
    public double End { get; private set; }

    public Change<T> Number<T>(Func<T, double, T> set, double least = double.MinValue, double most = double.MaxValue)
    {
        var range = most < double.MaxValue ? $" from {least} to {most}" : least > double.MinValue ? $" of {least} or more" : "";
        return Keyed(set, double.Lerp, value =>
            NumberOf(value) is { } number && number >= least && number <= most ? number : throw Wrong($"a number{range}"));
    }

    public Change<T> Percentage<T>(Func<T, double, T> set) => Number(set, 0, 100);

    public Change<T> Point<T>(Func<T, Vector3, T> set) => Keyed(
        set,
        (from, to, share) => Vector3.Lerp(from, to, (float)share),
        value => new Vector3(NumbersOf(value, 3) ?? throw Wrong("[x, y, z]")));

    public Change<T> Pair<T>(Func<T, Vector2, T> set) => Keyed(
        set,
        (from, to, share) => Vector2.Lerp(from, to, (float)share),
        value => new Vector2(NumbersOf(value, 2) ?? throw Wrong("[x, y]")));

    public Change<T> Color<T>(Func<T, Color, T> set) => Keyed(
        set,
        Core.Color.Lerp,
        value => ColorText.Parse(value.ToString().Trim()) ?? throw Wrong("a colour such as \"#ff8800\" or \"navy\""));

    public Change<T> Flag<T>(Func<T, bool, T> set) =>
        Keyed(set, Hold, value => bool.TryParse(value.ToString(), out var flag) ? flag : throw Wrong("true or false"));

    public Change<T> Text<T>(Func<T, string, T> set) =>
        Keyed(set, Hold, value => value.ValueKind == JsonValueKind.String ? value.ToString() : throw Wrong("a name in quotes"));

    private static TValue Hold<TValue>(TValue from, TValue to, double share) => share < 1 ? from : to;

    private static float? NumberOf(JsonElement value) => Numbers.Parse(value.ToString());

    private static float[]? NumbersOf(JsonElement value, int count) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == count
            && value.EnumerateArray().All(item => NumberOf(item) is not null)
            ? [.. value.EnumerateArray().Select(item => NumberOf(item).GetValueOrDefault())]
            : null;

    private Change<T> Keyed<T, TValue>(
        Func<T, TValue, T> set, Func<TValue, TValue, double, TValue> blend, Func<JsonElement, TValue> read)
    {
        (double Time, TValue Value)[] keys = json.ValueKind == JsonValueKind.Object
            ? [.. json.EnumerateObject().Select(key => (Time: TimeOf(key.Name), read(key.Value))).OrderBy(key => key.Time)]
            : [(0, read(json))];
        End = keys.Length > 0 ? keys[^1].Time : throw Wrong("a value, or at least one key");
        var times = Array.ConvertAll(keys, key => key.Time);
        return (subject, time) =>
        {
            // Keys are read in single precision, and a frame that falls on one must find it.
            var next = Array.BinarySearch(times, (double)(float)time) is var found && found < 0 ? ~found : found;
            if (next == 0 || next == keys.Length || found >= 0)
                return set(subject, keys[Math.Min(next, keys.Length - 1)].Value);
            var (from, to) = (keys[next - 1], keys[next]);
            var share = (time - from.Time) / (to.Time - from.Time);
            return set(subject, Equals(from.Value, to.Value) ? from.Value : blend(from.Value, to.Value, share));
        };
    }

    private double TimeOf(string name) =>
        Numbers.Parse(name) is >= 0 and var time ? time : throw Wrong($"keyed by times in seconds, not by \"{name}\"");

    private VectorException Wrong(string expected) => log.Error("bad-setting", $"{path} must be {expected}");
}
