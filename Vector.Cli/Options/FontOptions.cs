using System.CommandLine;
using Vector.Core;

namespace Vector.Cli;

/// <summary>Where fonts come from.</summary>
internal sealed class FontOptions(Command command)
{
    private readonly Option<string[]> folders = command.Repeated(
        "--fonts", "DIR", "A folder of fonts, searched before the system's. May be repeated.", Values.Folder);

    private readonly Option<bool> noSystemFonts = command.Flag(
        "--no-system-fonts", "Use no font that is installed on this machine.");

    private readonly Option<(string Name, string Value)[]> aliases = command.Repeated(
        "--font-alias", "NAME=FAMILY", "Use FAMILY for NAME: a family, a generic family or 'default'. May be repeated.",
        Values.Assignment);

    public FontLibrary Read(Invocation call) => new(
        call.Get(folders) ?? [],
        includeSystemFonts: !call.Get(noSystemFonts),
        call.Get(aliases)?.Select(alias => KeyValuePair.Create(alias.Name, alias.Value)));
}
