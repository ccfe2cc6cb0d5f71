namespace Vector.Core;

/// <summary>Where a node came from; the default is nowhere known.</summary>
/// <param name="Line">The line in its file, from 1.</param>
/// <param name="Element">What to call it in a message, such as <c>&lt;path id="sun"&gt;</c>.</param>
internal readonly record struct SourceLocation(int Line, string? Element);
