using System.Collections;
using System.Globalization;
using System.Text;

namespace Vector.Swf;

/// <summary>Writes a value as one line of fields, with the items of its lists on indented lines below.</summary>
internal static class Description
{
    private const int IndentWidth = 2;

    public static string Of(ISwfValue value, int depth)
    {
        var text = new StringBuilder();
        AppendTree(text, value, depth, level: 0);
        return text.ToString();
    }

    private static void AppendTree(StringBuilder text, ISwfValue value, int depth, int level)
    {
        text.Append(NameOf(value));
        if (depth <= 0)
            return;

        var fields = Flatten(value, prefix: "").ToList();
        foreach (var field in fields)
            text.Append(' ').Append(field.Name).Append('=').Append(Summary(field.Value));
        if (depth == 1)
            return;

        foreach (var item in fields.Select(field => field.Value).OfType<IEnumerable<ISwfValue>>().SelectMany(list => list))
        {
            text.Append('\n').Append(' ', (level + 1) * IndentWidth);
            AppendTree(text, item, depth - 1, level + 1);
        }
    }

    /// <summary>The fields that are set, with those of nested values brought up under dotted names.</summary>
    private static IEnumerable<SwfField> Flatten(ISwfValue value, string prefix) =>
        value.GetFields().SelectMany(field => field.Value switch
        {
            null or false or IReadOnlyCollection<byte> { Count: 0 } => [],
            ISwfValue nested and not ValueType => Flatten(nested, $"{prefix}{field.Name}."),
            IEnumerable list and not (string or IEnumerable<byte> or IEnumerable<float> or IEnumerable<int>) =>
                [new(list.Cast<ISwfValue>(), prefix + field.Name)],
            _ => [new SwfField(field.Value, prefix + field.Name)],
        });

    private static string NameOf(ISwfValue value) =>
        value is SwfTag tag ? tag.TagName : value.GetType().Name.Replace("Swf", "", StringComparison.Ordinal);

    private static string Summary(object? value) => value switch
    {
        true => "true",
        string text => Quote(text),
        Enum choice => choice.ToString().Replace(", ", "|", StringComparison.Ordinal),
        IReadOnlyCollection<byte> bytes => $"[{bytes.Count} bytes]",
        IEnumerable<ISwfValue> items => $"[{items.Count()}]",
        IEnumerable numbers => $"({string.Join(' ', numbers.Cast<object>().Select(Summary))})",
        ISwfValue structure and not Rgba => Summary(structure.GetFields().Select(field => field.Value)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Control characters are spelt out, so that a movie's text cannot drive the terminal it is shown on.</summary>
    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        _ when char.IsControl(letter) => $"\\u{(int)letter:x4}",
        _ => $"{letter}",
    };
}
