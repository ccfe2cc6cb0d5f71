using System.Runtime.InteropServices;

namespace Vector.Cli;

/// <summary>Turns Ctrl-C, and the other signals that ask a program to end, into cancellation.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>How long work may take to notice. A read from a pipe never does.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop),
    ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = true;
        source.Cancel();
        Task.Delay(Patience).ContinueWith(_ => Environment.Exit(ExitStatus.Interrupted), TaskScheduler.Default);
    }
}
