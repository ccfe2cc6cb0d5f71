using System.Globalization;
using System.Numerics;
using Vector.Core;
using Vector.Import.Svg;

namespace Vector.Cli;

/// <summary>Parsers of options' values. Each throws a <see cref="FormatException"/> that names what it expected.</summary>
internal static class Values
{
    public static string NotEmpty(string text) => text.Length > 0 ? text : throw new FormatException("some text");

    public static string Folder(string text) => Directory.Exists(text) ? text : throw new FormatException("a folder that exists");

    public static T Number<T>(string text, T least, T most)
        where T : INumber<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : throw new FormatException(
                FormattableString.Invariant($"a {(T.Zero is double ? "number" : "whole number")} from {least} to {most}"));

    public static IEnumerable<string> Names<T>()
        where T : struct, Enum => Enum.GetNames<T>().Select(name => name.ToLowerInvariant());

    public static T Choice<T>(string text)
        where T : struct, Enum =>
        Names<T>().Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(text, ignoreCase: true)
            : throw new FormatException($"one of {string.Join(", ", Names<T>())}");

    /// <summary>The two sides of <c>NAME=VALUE</c>.</summary>
    public static (string Name, string Value) Assignment(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } value]
            ? (name, value)
            : throw new FormatException("a name and a value joined by =");

    /// <summary>A shell takes # for the start of a comment, so it may be left out.</summary>
    public static Color Color(string text) =>
        ColorParser.Parse(text) ?? ColorParser.Parse($"#{text}")
            ?? throw new FormatException("a CSS colour such as navy, '#ffcc00' or transparent");
}
