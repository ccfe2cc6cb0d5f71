using System.IO.Pipes;
using Vector.Cli;

namespace Vector.Tests.Cli;

/// <summary><c>vector preview</c>, running in this process until disposed.</summary>
internal sealed class RunningPreview : IAsyncDisposable
{
    private readonly CancellationTokenSource interruption = new();
    private readonly Task<int> status;

    public RunningPreview(params string[] arguments)
    {
        var output = new AnonymousPipeServerStream(PipeDirection.Out);
        using var printed = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, output.ClientSafePipeHandle));
        status = Task.Factory.StartNew(Serve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Address = new($"{printed.ReadLine()}".Split(' ').Single(word => word.StartsWith("http", StringComparison.Ordinal)));
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address };

        int Serve()
        {
            using var text = new StreamWriter(output) { AutoFlush = true };
            var terminal = new Terminal(Stream.Null, output, text, TextWriter.Null);
            return CommandLine.Run(["preview", .. arguments], terminal, interruption.Token);
        }
    }

    public Uri Address { get; }

    public HttpClient Client { get; }

    public async ValueTask DisposeAsync()
    {
        await interruption.CancelAsync();
        Assert.Equal(0, await status);
        Client.Dispose();
        interruption.Dispose();
    }
}
