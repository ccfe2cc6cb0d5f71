using Vector.Cli;

namespace Vector.Benchmarks;

/// <summary>The measurements behind the figures in the docs. Each prints a Markdown table.</summary>
internal sealed class Benchmarks : CommandSet
{
    public Benchmarks()
        : base("Vector.Benchmarks", "Measures Vector's fidelity, speed and memory.")
    {
        Add("fidelity", "Score a folder of SVG and PNG pairs in Ruffle.", command => new FidelityCommand(command));
        Add("speed", "Time conversions beside rsvg-convert -f pdf.", command => new SpeedCommand(command));
        Add("scaling", "See what ten times the input costs in time and memory.", command => new ScalingCommand(command));
        Add("models", "Time 3D rendering.", command => new ModelsCommand(command));
        Add("stages", "Time one drawing's import and export apart.", command => new StagesCommand(command));
    }
}
