using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>Reads transforms, in the syntax of SVG's attributes and in that of CSS.</summary>
internal static class Transforms
{
    private const int MostArguments = 16;

    /// <summary>Whether the transform's origin and percentages refer to the element's own box rather than the viewport.</summary>
    public static bool AreRelativeToObject(Style style) => style.Get(Properties.TransformBox) is not "view-box";

    /// <summary>What maps an element's user space to its parent's. <paramref name="box"/> is what percentages refer to.</summary>
    public static Transform Of(Scope scope, Rect box)
    {
        // Most browsers ignore a symbol's transform. The stage applies the root's, outside the view box.
        if (scope.Element is { Name: "symbol" } or { Parent: null })
            return Transform.Identity;
        var transform = Of(scope.Style.Get(Properties.Transform), scope, box);
        return scope.Element.Name == "use" ? Transform.Translate(scope.Position()).Then(transform) : transform;
    }

    /// <summary>
    /// A list of transforms about the element's <c>transform-origin</c>. An invalid list is ignored with a warning.
    /// </summary>
    public static Transform Of(string? text, Scope scope, Rect box, Point defaultOrigin = default)
    {
        if (text is null || text.AsSpan().Trim().Is("none"))
            return Transform.Identity;
        var measure = scope with { Viewport = box };
        if (Parse(text, measure) is not { } transform)
        {
            scope.Warn("invalid-value", $"has the invalid transform \"{Excerpt.Of(text)}\", which is ignored; correct it");
            return Transform.Identity;
        }
        var origin = Positions.Parse(scope.Style.Get(Properties.TransformOrigin), measure) ?? defaultOrigin;
        if (AreRelativeToObject(scope.Style))
            origin += box.TopLeft;
        return origin == default ? transform : About(origin, transform);
    }

    private static Transform? Parse(ReadOnlySpan<char> text, Scope scope)
    {
        var whole = Transform.Identity;
        Span<double> arguments = stackalloc double[MostArguments];
        for (var scanner = new Scanner(text); !scanner.IsAtEnd; scanner.TryTake(','))
        {
            var name = scanner.Word().ToLowerCase();
            if (!scanner.TryTake('('))
                return null;
            var count = 0;
            for (; !scanner.TryTake(')'); scanner.TryTake(','))
            {
                var axis = count == 0 && name is not "translatey" ? Axis.X : Axis.Y;
                if (count == MostArguments || ReadArgument(ref scanner, name, axis, scope) is not { } argument)
                    return null;
                arguments[count++] = argument;
            }
            if (Create(name.ToString(), arguments[..count]) is not { } step)
                return null;
            whole = step.Then(whole);
        }
        return whole;
    }

    private static double? ReadArgument(ref Scanner scanner, scoped ReadOnlySpan<char> function, Axis axis, Scope scope)
    {
        if (function.Begins("rotate") || function.Begins("skew"))
            return scanner.TryAngle(out var degrees) ? degrees : null;
        if (!Length.TryRead(ref scanner, out var length))
            return null;
        return function.Begins("translate") ? scope.Resolve(length, axis) : length.Of(1);
    }

    private static Transform? Create(string name, ReadOnlySpan<double> values) => (values.Length, name) switch
    {
        (6, "matrix") => new(values[0], values[1], values[2], values[3], values[4], values[5]),
        (16, "matrix3d") => new(values[0], values[1], values[4], values[5], values[12], values[13]),
        (1, "translate" or "translatex") => Transform.Translate(values[0], 0),
        (1, "translatey") => Transform.Translate(0, values[0]),
        (1, "translatez") => Transform.Identity,
        (2, "translate") or (3, "translate3d") => Transform.Translate(values[0], values[1]),
        (1, "scale") => Transform.Scale(values[0]),
        (1, "scalex") => Transform.Scale(values[0], 1),
        (1, "scaley") => Transform.Scale(1, values[0]),
        (2, "scale") or (3, "scale3d") => Transform.Scale(values[0], values[1]),
        (1, "rotate" or "rotatez") => Transform.Rotate(values[0]),
        (1, "rotatex") => Transform.Scale(1, double.CosPi(values[0] / 180)),
        (1, "rotatey") => Transform.Scale(double.CosPi(values[0] / 180), 1),
        (3, "rotate") => About(new(values[1], values[2]), Transform.Rotate(values[0])),
        (1, "skew" or "skewx") => Skew(values[0], 0),
        (1, "skewy") => Skew(0, values[0]),
        (2, "skew") => Skew(values[0], values[1]),
        _ => null,
    };

    private static Transform Skew(double x, double y) => new(1, double.TanPi(y / 180), double.TanPi(x / 180), 1, 0, 0);

    private static Transform About(Point origin, Transform transform) =>
        Transform.Translate(-origin).Then(transform).Then(Transform.Translate(origin));
}
