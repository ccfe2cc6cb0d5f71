using System.Runtime.ExceptionServices;

namespace Vector.Core;

/// <summary>
/// Runs recursive work on a thread with room for the deepest tree that the limits allow, whatever the caller's stack.
/// </summary>
internal static class DeepStack
{
    /// <summary>Reserved, not used: the system supplies pages only as they are touched.</summary>
    private const int StackBytes = 256 << 20;

    private const string ThreadName = "Vector deep stack";

    /// <exception cref="VectorException">Even that stack is too small for the input <paramref name="file"/>.</exception>
    public static T Run<T>(string file, Func<T> work)
    {
        if (Thread.CurrentThread.Name == ThreadName)
            return Guarded(file, work);

        var task = new Task<T>(() => Guarded(file, work));
        var thread = new Thread(task.RunSynchronously, StackBytes) { Name = ThreadName, IsBackground = true };
        thread.Start();
        thread.Join();
        if (task.Exception?.InnerException is { } failure)
            ExceptionDispatchInfo.Throw(failure);
        return task.Result;
    }

    private static T Guarded<T>(string file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InsufficientExecutionStackException cause)
        {
            throw new VectorException(file, "limit", "the drawing is nested too deeply to convert", cause: cause);
        }
    }
}
