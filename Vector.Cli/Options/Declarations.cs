using System.CommandLine;
using System.CommandLine.Parsing;

namespace Vector.Cli;

/// <summary>
/// Declares a command's arguments and options, each in one line. An option that is not given reads as null.
/// Declaring a name again gives the same option, so that two groups of options can share it.
/// </summary>
internal static class Declarations
{
    public static Argument<string> Path(this Command command, string name, string description) =>
        command.Declare(new Argument<string>(name) { Description = description });

    public static Argument<string[]> Paths(this Command command, string name, string description) =>
        command.Declare(new Argument<string[]>(name)
        {
            Description = description,
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
        });

    public static Option<bool> Flag(this Command command, string name, string description) =>
        command.Declare(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static Option<string?> Text(this Command command, string name, string valueName, string description) =>
        command.Parsed<string?>(name, valueName, description, Values.NotEmpty);

    public static Option<string?> Folder(this Command command, string name, string description) =>
        command.Parsed<string?>(name, "DIR", description, Values.Folder);

    public static Option<double?> Number(
        this Command command, string name, string valueName, string description, double least, double most) =>
        command.Parsed<double?>(name, valueName, description, text => Values.Number(text, least, most));

    public static Option<int?> Integer(
        this Command command, string name, string valueName, string description, int least, int most) =>
        command.Parsed<int?>(name, valueName, description, text => Values.Number(text, least, most));

    /// <summary>One of an enumeration's members, in lower case.</summary>
    public static Option<T?> Choice<T>(this Command command, string name, string description)
        where T : struct, Enum =>
        command.Parsed<T?>(name, string.Join('|', Values.Names<T>()), description, text => Values.Choice<T>(text));

    /// <summary>An option whose <paramref name="parse"/> throws a <see cref="FormatException"/> naming what it takes.</summary>
    public static Option<T> Parsed<T>(
        this Command command, string name, string valueName, string description, Func<string, T> parse) =>
        command.Declare(new Option<T>(name)
        {
            Description = description,
            HelpName = valueName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => ParseEach(result, name, parse).FirstOrDefault(),
        });

    /// <summary>As <see cref="Parsed"/>, for an option that may be given any number of times.</summary>
    public static Option<T[]> Repeated<T>(
        this Command command, string name, string valueName, string description, Func<string, T> parse) =>
        command.Declare(new Option<T[]>(name)
        {
            Description = description,
            HelpName = valueName,
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => ParseEach(result, name, parse),
        });

    public static Option<T> WithAlias<T>(this Option<T> option, string alias)
    {
        option.Aliases.Add(alias);
        return option;
    }

    private static Option<T> Declare<T>(this Command command, Option<T> option)
    {
        if (command.Options.FirstOrDefault(other => other.Name == option.Name) is Option<T> declared)
            return declared;
        command.Options.Add(option);
        return option;
    }

    private static Argument<T> Declare<T>(this Command command, Argument<T> paths)
    {
        // The parser would take a mistyped option for a path.
        paths.Validators.Add(result =>
        {
            var stray = result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !System.IO.Path.Exists(token.Value));
            if (stray is not null)
                result.AddError($"there is no option {stray.Value}");
            else if (result.Tokens.Any(token => token.Value.Length == 0))
                result.AddError($"{paths.Name} is empty");
        });
        command.Arguments.Add(paths);
        return paths;
    }

    private static T[] ParseEach<T>(ArgumentResult result, string name, Func<string, T> parse)
    {
        List<T> values = [];
        foreach (var token in result.Tokens)
        {
            try
            {
                values.Add(parse(token.Value));
            }
            catch (FormatException expected)
            {
                result.AddError($"{name} takes {expected.Message}, not '{token.Value}'");
            }
        }
        return [.. values];
    }
}
