using System.CommandLine;

namespace Vector.Cli;

/// <summary>Where fonts come from.</summary>
internal sealed class FontOptions(Command command)
{
    public Option<string[]> Folders { get; } = command.Repeated(
        "--fonts", "DIR", "A folder of fonts, searched before the system's. May be repeated.", Values.Folder);

    public Option<bool> NoSystemFonts { get; } = command.Flag("--no-system-fonts", "Use no font that is installed on this machine.");

    public Option<(string Name, string Value)[]> Aliases { get; } = command.Repeated(
        "--font-alias", "NAME=FAMILY", "Use FAMILY for NAME: a family, a generic family or 'default'. May be repeated.", Values.Assignment);
}
