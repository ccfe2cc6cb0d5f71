namespace Vector.Import.ThreeD;

/// <summary>A scene that changes.</summary>
/// <param name="Duration">Its length in seconds.</param>
/// <param name="SceneAt">The scene at a time in seconds. It is called in any order, and from several threads at once.</param>
public sealed record AnimatedScene(double Duration, Func<double, Scene> SceneAt)
{
    /// <summary>The name of the file's clip.</summary>
    internal string? Name { get; init; }

    internal static AnimatedScene Still(Scene scene) => new(0, _ => scene);
}
