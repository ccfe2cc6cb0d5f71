namespace Vector.Cli;

/// <summary>A command of the program. Its constructor declares its arguments and options.</summary>
internal interface ISubcommand
{
    /// <summary>Does the work and returns an <see cref="ExitStatus"/>. Whatever it throws is reported as one line.</summary>
    int Run(Invocation call);
}
