using Vector.Core;

namespace Vector.Tests.Core;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_disk_that_fills_midway_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("a.swf", "old");
        var failure = Assert.Throws<VectorException>(() => OutputFile.Write<int>(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        Assert.Equal($"{path}: error unwritable: No space left on device", failure.Message);
        Assert.Equal(["a.swf"], folder.Contents);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void Files_appear_only_when_their_batch_is_committed()
    {
        using var batch = new OutputBatch(default);
        batch.Write(folder["new/a"], [1]);
        File.WriteAllBytes(batch.Reserve(folder["new/b"]), [2]);
        Assert.False(Directory.Exists(folder["new"]));
        batch.Commit();
        Assert.Equal(["new/a", "new/b"], folder.Contents);
        Assert.Equal([2], File.ReadAllBytes(folder["new/b"]));
    }

    [Fact]
    public void A_file_in_the_way_of_a_folder_is_an_error()
    {
        folder.Write("taken", "");
        var failure = Assert.Throws<VectorException>(() => OutputFile.Write(folder["taken/a"], _ => 0));
        Assert.Equal("unwritable", failure.Diagnostic.Code);
        Assert.Equal(["taken"], folder.Contents);
    }

    [Fact]
    public void A_symbolic_link_is_written_through()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows lets only administrators make symbolic links.");
        File.CreateSymbolicLink(folder["link"], folder.Write("real", "old"));
        OutputFile.Write(folder["link"], _ => 0);
        Assert.Equal("", File.ReadAllText(folder["real"]));
    }
}
