using System.Net;
using System.Net.Sockets;

namespace Vector.Cli;

/// <summary>A web server that only this machine can reach, and only under its own address.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly Func<Uri, Reply> answer;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="answer">Gives the reply to a GET request. It is called from several threads.</param>
    /// <exception cref="IOException">The port is taken.</exception>
    public LoopbackServer(int port, Func<Uri, Reply> answer)
    {
        this.answer = answer;
        Address = new($"http://{IPAddress.Loopback}:{(port == 0 ? FreePort() : port)}/");
        listener.Prefixes.Add(Address.ToString());
        try
        {
            listener.Start();
        }
        catch (HttpListenerException cause)
        {
            throw new IOException($"cannot listen at {Address}: {cause.Message}", cause);
        }
        _ = Task.Run(Listen);
    }

    public Uri Address { get; }

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static bool IsClosedConnection(Exception failure) =>
        failure is HttpListenerException or IOException or InvalidOperationException;

    private async Task Listen()
    {
        while (listener.IsListening)
        {
            try
            {
                var exchange = await listener.GetContextAsync();
                _ = Task.Run(() => Send(ReplyTo(exchange.Request), exchange.Response));
            }
            catch (Exception failure) when (IsClosedConnection(failure))
            {
                // Either this server was disposed, which ends the loop, or one client went away.
            }
        }
    }

    private Reply ReplyTo(HttpListenerRequest request)
    {
        // A web site can point its own name at this machine, but its requests then still carry that name.
        if (request.UserHostName != Address.Authority || request.Url is null)
            return Reply.Error(HttpStatusCode.Forbidden, $"This server answers only at {Address}");
        if (request.HttpMethod != HttpMethod.Get.Method)
            return Reply.Error(HttpStatusCode.MethodNotAllowed, "This server answers only GET.");
        try
        {
            return answer(request.Url);
        }
        catch (Exception failure)
        {
            return Reply.Error(HttpStatusCode.InternalServerError, Failure.Describe(failure, request.Url.AbsolutePath).Message);
        }
    }

    private static async Task Send(Reply reply, HttpListenerResponse response)
    {
        try
        {
            response.StatusCode = (int)reply.Status;
            response.ContentType = reply.ContentType;
            response.ContentLength64 = reply.Body.Length;
            response.Headers["Cache-Control"] = "no-store";
            response.Headers["X-Content-Type-Options"] = "nosniff";
            response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
            if (reply.Policy is not null)
                response.Headers["Content-Security-Policy"] = reply.Policy;
            await response.OutputStream.WriteAsync(reply.Body);
            response.Close();
        }
        catch (Exception failure) when (IsClosedConnection(failure))
        {
            response.Abort();
        }
    }
}
