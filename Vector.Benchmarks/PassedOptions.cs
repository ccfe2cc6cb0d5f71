using System.CommandLine;

namespace Vector.Benchmarks;

/// <summary>The end of a command line, after <c>--</c>, which is handed on to <c>vector</c>.</summary>
internal static class PassedOptions
{
    public static Argument<string[]> DeclareIn(Command command)
    {
        var passed = new Argument<string[]>("OPTIONS")
        {
            Description = "After --, options for vector.",
            DefaultValueFactory = _ => [],
        };
        command.Arguments.Add(passed);
        return passed;
    }
}
