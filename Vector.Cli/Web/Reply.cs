using System.Net;
using System.Text;

namespace Vector.Cli;

/// <summary>The answer to a web request.</summary>
internal sealed record Reply(byte[] Body, string ContentType, HttpStatusCode Status = HttpStatusCode.OK)
{
    public static Reply NotFound { get; } = Error(HttpStatusCode.NotFound, "There is nothing at this address.");

    /// <summary>The Content-Security-Policy header, if any.</summary>
    public string? Policy { get; init; }

    public static Reply Error(HttpStatusCode status, string message) => Named(".txt", message) with { Status = status };

    public static Reply Named(string name, string text) => Named(name, Encoding.UTF8.GetBytes(text));

    /// <summary>A reply of the type that the extension of <paramref name="name"/> stands for.</summary>
    public static Reply Named(string name, byte[] body) => new(body, Path.GetExtension(name) switch
    {
        ".css" => "text/css; charset=utf-8",
        ".html" => "text/html; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".json" => "application/json",
        ".png" => "image/png",
        ".svg" => "image/svg+xml",
        ".swf" => "application/x-shockwave-flash",
        ".txt" => "text/plain; charset=utf-8",
        ".wasm" => "application/wasm",
        _ => "application/octet-stream",
    });
}
