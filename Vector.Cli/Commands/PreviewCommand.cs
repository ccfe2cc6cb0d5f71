using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;

namespace Vector.Cli;

/// <summary><c>vector preview</c>: a page that plays the result beside its source, until Ctrl-C.</summary>
internal sealed class PreviewCommand(Command command) : ISubcommand
{
    private readonly Argument<string> file = command.Path("INPUT", "An SVG file or a 3D model.");

    private readonly Option<int?> port = command.Integer(
        "--port", "N", "The port to serve on; by default any free one.", 0, IPEndPoint.MaxPort);

    private readonly Option<bool> noOpen = command.Flag("--no-open", "Only print the address; do not open a browser.");
    private readonly Option<RuffleFolder?> ruffle = PageOptions.DeclareRuffle(command);
    private readonly StageOptions stage = new(command);
    private readonly ExporterOptions exporter = new(command);
    private readonly Option<bool> quiet = ReportOptions.DeclareQuiet(command);
    private readonly InputOptions input = new(command);
    private readonly SvgOptions svg = new(command);
    private readonly ModelOptions models = new(command);

    public int Run(Invocation call)
    {
        using var server = new LoopbackServer(call.Get(port) ?? 0, OpenSite(call).Answer);
        call.Terminal.Out.WriteLine($"Previewing at {server.Address} until Ctrl-C.");
        if (call.Terminal.IsWatched && !call.Get(noOpen))
            OpenBrowser(server.Address);
        call.Cancellation.WaitHandle.WaitOne();
        return ExitStatus.Success;
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no desktop, and the address has been printed.
        }
    }

    private PreviewSite OpenSite(Invocation call)
    {
        var path = call.Get(file);
        if (path == Terminal.StandardStream)
            throw new UsageException("a preview watches a file, so it cannot read standard input");

        // A broken file can be mended while the page is open, but a wrong name cannot.
        if (!File.Exists(path))
            throw Core.InputFile.Unreadable(path);

        var report = new ReportSettings(IsStrict: false, call.Get(quiet));
        var settings = new OutputSettings(new(null, OutputFormat.Swf), stage.Read(call), exporter.Read(call), report);
        var isModel = InputFinder.HasExtension(path, ModelOptions.Extensions);
        var watched = new WatchedInput(path, isModel ? models.Read(call, settings.Stage) : svg.Read(call), settings, call)
        {
            Companion = models.SettingsPath(call),
        };
        watched.Latest();
        var source = isModel ? null : new SourceFiles(path, input.Resources(call), input.Limits(call));
        return new(Path.GetFileName(path), watched, source, call.Get(ruffle));
    }
}
