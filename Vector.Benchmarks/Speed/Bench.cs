using Vector.Player;

namespace Vector.Benchmarks;

/// <summary>A build of <c>vector</c> under measurement, with a folder for its inputs and outputs.</summary>
internal sealed class Bench(string vector, string[] passedOptions, Meter meter) : IDisposable
{
    public ScratchFolder Folder { get; } = new();

    public Meter Meter => meter;

    public Cost Measure(params string[] arguments) => meter.Measure([vector, .. arguments, "--quiet", .. passedOptions]);

    public void Dispose() => Folder.Dispose();
}
