namespace Vector.Core;

/// <summary>Writes to scratch files, which take their real names together on <see cref="Commit"/> or else are deleted.</summary>
internal sealed class OutputBatch : IDisposable
{
    private readonly Lock gate = new();
    private readonly Queue<PendingFile> pending = [];
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration cleanUp;

    /// <summary>Cancelling deletes the scratch files at once, so that the process need not wait for their writer.</summary>
    public OutputBatch(CancellationToken cancellation) =>
        (this.cancellation, cleanUp) = (cancellation, cancellation.Register(Discard));

    /// <summary>Whether the path is one such as <c>/dev/null</c>, which is written into and must never be replaced.</summary>
    public static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    /// <summary>Lets <paramref name="write"/> fill the file that will become <paramref name="path"/>.</summary>
    /// <exception cref="VectorException">The file cannot be written.</exception>
    public T Write<T>(string path, Func<Stream, T> write)
    {
        var file = new PendingFile(path);
        return file.Guarded(() =>
        {
            using var stream = Create(file);
            return write(stream);
        });
    }

    /// <exception cref="VectorException">The file cannot be written.</exception>
    public void Write(string path, byte[] content) => Write(path, stream =>
    {
        stream.Write(content);
        return content;
    });

    /// <summary>The path of an empty file that will become <paramref name="path"/>.</summary>
    /// <exception cref="VectorException">The file cannot be written.</exception>
    public string Reserve(string path)
    {
        var file = new PendingFile(path);
        file.Guarded(() => Create(file)).Dispose();
        return file.Scratch;
    }

    /// <exception cref="VectorException">A file cannot be put in its place.</exception>
    public void Commit()
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            for (; pending.TryPeek(out var file); pending.Dequeue())
                file.Guarded(file.PutInPlace);
        }
    }

    public void Dispose()
    {
        cleanUp.Dispose();
        Discard();
    }

    private FileStream Create(PendingFile file)
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Directory.Exists(file.Target))
                throw new IOException("this is a folder, not a file");
            var stream = new FileStream(file.Scratch, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
            pending.Enqueue(file);
            return stream;
        }
    }

    private void Discard()
    {
        lock (gate)
        {
            while (pending.TryDequeue(out var file))
                File.Delete(file.Scratch);
        }
    }

    private sealed class PendingFile
    {
        private readonly string path;

        public PendingFile(string path)
        {
            this.path = path;
            var named = new FileInfo(path);
            Target = named.LinkTarget is null || IsDevice(path) ? named.FullName : ResourceFolder.FollowLinks(named.FullName);

            // Missing folders are made only on success, so the scratch file waits in the nearest one that exists.
            var folder = IsDevice(Target) ? Path.GetTempPath() : Path.GetDirectoryName(Target);
            while (folder is not null && !Directory.Exists(folder))
                folder = Path.GetDirectoryName(folder);
            Scratch = Path.Join(folder, $".{Path.GetRandomFileName()}.part");
        }

        public string Target { get; }

        public string Scratch { get; }

        public bool PutInPlace()
        {
            if (IsDevice(Target))
            {
                using var source = new FileStream(
                    Scratch, FileMode.Open, FileAccess.Read, FileShare.Read, 0, FileOptions.DeleteOnClose);
                using var device = new FileStream(Target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                source.CopyTo(device);
                return true;
            }
            Directory.CreateDirectory(Path.GetDirectoryName(Target) ?? Target);
            File.Move(Scratch, Target, overwrite: true);
            return true;
        }

        public T Guarded<T>(Func<T> work)
        {
            try
            {
                return work();
            }
            catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
            {
                var reason = cause.Message.Replace(Scratch, path, StringComparison.Ordinal);
                throw new VectorException(path, "unwritable", reason, cause: cause);
            }
        }
    }
}
