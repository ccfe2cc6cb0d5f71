namespace Vector.Benchmarks;

/// <summary>Prints a Markdown table, each row as soon as it is measured.</summary>
internal sealed class Table
{
    private readonly TextWriter output;

    public Table(TextWriter output, params string[] headings)
    {
        this.output = output;
        Add(headings);
        Add([.. headings.Select((_, column) => column == 0 ? "---" : "---:")]);
    }

    public void Add(params string[] cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");
}
