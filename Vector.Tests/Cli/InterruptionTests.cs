using System.Diagnostics;
using System.Globalization;

namespace Vector.Tests.Cli;

public class InterruptionTests
{
    [Fact]
    public async Task A_signal_ends_the_real_program_silently_even_while_it_waits_for_input()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no kill command.");
        using var folder = new ScratchFolder();
        using var program = new Process();
        var vector = typeof(Vector.Cli.CommandLine).Assembly.Location;
        program.StartInfo = new("dotnet", [vector, "convert", "-", "-o", folder["a.swf"]])
        {
            RedirectStandardInput = true,
            RedirectStandardError = true,
        };
        program.Start();

        // This is more than a pipe holds, so it returns only once the program is reading.
        await program.StandardInput.WriteAsync(new string(' ', 1 << 20));

        // A test run in the background would hand down an ignored SIGINT, so this sends the other signal that stops the work.
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {program.Id.ToString(CultureInfo.InvariantCulture)}"]);
        await program.WaitForExitAsync();
        Assert.Equal((130, ""), (program.ExitCode, await program.StandardError.ReadToEndAsync()));
        Assert.Empty(folder.Contents);
    }
}
