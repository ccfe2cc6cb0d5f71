using System.Text;
using Vector.Cli;

namespace Vector.Tests;

/// <summary>What came of running the <c>vector</c> command in this process.</summary>
internal sealed record Run(int Status, byte[] Output, string Error)
{
    /// <summary>Standard output as text.</summary>
    public string Out => Encoding.UTF8.GetString(Output);

    public string[] ErrorLines => Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    public static Run Vector(params string[] arguments) => Piping("", arguments);

    /// <summary>Runs it with <paramref name="input"/> as standard input.</summary>
    public static Run Piping(string input, params string[] arguments) =>
        Capturing(terminal =>
            CommandLine.Run(arguments, terminal with { Input = new MemoryStream(Encoding.UTF8.GetBytes(input)) }, default));

    public static Run Capturing(Func<Terminal, int> program)
    {
        using var output = new MemoryStream();
        using var text = new StreamWriter(output) { AutoFlush = true };
        using var error = new StringWriter();
        return new(program(new(Stream.Null, output, text, error)), output.ToArray(), error.ToString());
    }

    /// <summary>Asserts that it succeeded without a word.</summary>
    public Run Succeeded()
    {
        Assert.Equal("", Error);
        Assert.Equal(0, Status);
        return this;
    }
}
