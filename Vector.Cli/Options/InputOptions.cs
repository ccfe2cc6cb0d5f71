using System.CommandLine;
using Vector.Core;

namespace Vector.Cli;

/// <summary>What any input may reach, and how large it may be.</summary>
internal sealed class InputOptions(Command command)
{
    private static readonly Dictionary<string, Func<InputLimits, long, InputLimits>> LimitSetters = new()
    {
        ["bytes"] = (limits, value) => limits with { Bytes = value },
        ["nesting"] = (limits, value) => limits with { Nesting = value },
        ["entity-characters"] = (limits, value) => limits with { EntityCharacters = value },
        ["elements"] = (limits, value) => limits with { Elements = value },
        ["dashes"] = (limits, value) => limits with { Dashes = value },
        ["image-pixels"] = (limits, value) => limits with { ImagePixels = value },
        ["filter-pixels"] = (limits, value) => limits with { FilterPixels = value },
        ["triangles"] = (limits, value) => limits with { Triangles = value },
        ["frames"] = (limits, value) => limits with { Frames = value },
    };

    private readonly Option<string?> resources = command.Folder(
        "--resources", "The folder that a file's references may reach; by default the file's own. Never the network.");

    private readonly Option<Func<InputLimits, InputLimits>[]> limits = command.Repeated(
        "--limit", "NAME=N", $"Raise or lower a limit on inputs: {LimitNames}.", ParseLimit);

    private static string LimitNames => string.Join(", ", LimitSetters.Keys);

    public string? Resources(Invocation call) => call.Get(resources);

    public InputLimits Limits(Invocation call) =>
        call.Get(limits).Aggregate(new InputLimits(), (current, change) => change(current));

    private static Func<InputLimits, InputLimits> ParseLimit(string text)
    {
        var (name, number) = Values.Assignment(text);
        var set = LimitSetters.GetValueOrDefault(name) ?? throw new FormatException($"NAME=N, where NAME is one of {LimitNames}");
        var value = Values.Number(number, 1, long.MaxValue);
        return current => set(current, value);
    }
}
