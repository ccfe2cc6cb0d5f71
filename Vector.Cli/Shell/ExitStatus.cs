namespace Vector.Cli;

/// <summary>What the program tells the shell.</summary>
internal static class ExitStatus
{
    public const int Success = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    /// <summary>128 plus SIGINT's number, as shells report a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
