using Vector.Core;

namespace Vector.Cli;

/// <summary>Reads one input with the options that the user gave. It may be called from several threads at once.</summary>
internal delegate ImportResult Importer(string path, CancellationToken cancellation);
