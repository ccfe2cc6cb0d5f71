using System.Diagnostics;
using System.Globalization;
using Vector.Player;

namespace Vector.Benchmarks;

/// <summary>Measures whole processes. A first run warms the caches and gives the memory; the rest give the time.</summary>
internal sealed class Meter(int runs)
{
    private const string GnuTime = "/usr/bin/time";
    private const int BytesPerKibibyte = 1024;

    /// <summary>Runs the commands, each a program and its arguments, as many at a time as there are processors.</summary>
    /// <exception cref="IOException">One of them fails, which would make its time meaningless.</exception>
    public Cost Measure(params string[][] commands)
    {
        var peakBytes = WarmUp(commands);
        return new(Enumerable.Range(0, runs).Select(_ => Time(commands)).Median(), peakBytes);
    }

    private static long? WarmUp(string[][] commands)
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(GnuTime))
        {
            Time(commands);
            return null;
        }
        using var scratch = new ScratchFolder();
        string[] prefix = [GnuTime, "--format=%M", "--append", $"--output={scratch["peaks"]}"];
        Time([.. commands.Select(command => prefix.Concat(command).ToArray())]);
        return File.ReadLines(scratch["peaks"]).Max(line => long.Parse(line, CultureInfo.InvariantCulture)) * BytesPerKibibyte;
    }

    private static TimeSpan Time(string[][] commands)
    {
        var start = Stopwatch.GetTimestamp();
        Parallel.ForEach(commands, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, Run);
        return Stopwatch.GetElapsedTime(start);
    }

    private static void Run(string[] command)
    {
        using var process = new Process();
        process.StartInfo = new(command[0], command[1..]) { RedirectStandardError = true };
        process.Start();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new IOException($"{string.Join(' ', command)} failed: {errors}");
    }
}
