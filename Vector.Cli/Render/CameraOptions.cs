using System.CommandLine;
using System.Numerics;
using Vector.Import.ThreeD;

namespace Vector.Cli;

/// <summary>From where a model is seen.</summary>
internal sealed class CameraOptions(Command command)
{
    private readonly Option<string?> name = command.Text(
        "--camera", "NAME", "Look through one of the model's cameras. By default the view is chosen to show it all.");

    private readonly Option<View?> view = command.Choice<View>(
        "--view", "Look from a standard direction, in parallel unless --fov is given.");
    private readonly Option<Vector3?> eye = Point(command, "--eye", "Look from this point, in the model's own coordinates.");
    private readonly Option<Vector3?> target = Point(command, "--target", "Look at this point; by default the model's middle.");
    private readonly Option<Vector3?> up = Point(command, "--up", "The direction that is up; with --eye, 0,1,0 by default.");
    private readonly Option<double?> fov = command.Number(
        "--fov", "DEGREES", "The angle from the top of the stage to its bottom.", 0.01, 179);

    private readonly Option<double?> ortho = command.Number(
        "--ortho", "HEIGHT", "A parallel view, in which the stage's height spans this much of the model.", 1e-20, 1e20);

    private readonly Option<Origin?> origin = command.Choice<Origin>(
        "--origin", "Where the movie's 0,0 is: the stage's top left corner, by default, or the camera's centre.");

    private enum Origin
    {
        Corner,
        Center,
    }

    public RenderOptions ApplyTo(RenderOptions options, Invocation call)
    {
        options = options with
        {
            Camera = call.Get(name),
            View = call.Get(view),
            Eye = call.Get(eye),
            Target = call.Get(target),
            Up = call.Get(up),
            FieldOfView = call.Get(fov),
            OrthographicHeight = call.Get(ortho),
            CentersOrigin = call.Get(origin) == Origin.Center,
        };
        return ContradictionIn(options) is { } fault ? throw new UsageException(fault) : options;
    }

    private static string? ContradictionIn(RenderOptions options) => options switch
    {
        { FieldOfView: not null, OrthographicHeight: not null } =>
            "--fov is for perspective and --ortho for a parallel view; give one of them",
        { View: not null, Eye: not null } => "--view and --eye both say where to look from; give one of them",
        { Camera: not null } and not { View: null, Eye: null, Target: null, FieldOfView: null, OrthographicHeight: null } =>
            "--camera does not go with --view, --eye, --target, --fov or --ortho",
        { Eye: { } from } when from == options.Target => "--eye and --target cannot be the same point",
        _ when options.Up == Vector3.Zero => "--up cannot be 0,0,0",
        _ => null,
    };

    private static Option<Vector3?> Point(Command command, string name, string description) =>
        command.Parsed<Vector3?>(name, "X,Y,Z", description, text => ParsePoint(text));

    private static Vector3 ParsePoint(string text) => text.Split(',') is [var x, var y, var z]
        ? new(Coordinate(x), Coordinate(y), Coordinate(z))
        : throw new FormatException("three numbers joined by commas, such as 0,1.5,-4");

    private static float Coordinate(string text) => Values.Number(text, -1e20f, 1e20f);
}
