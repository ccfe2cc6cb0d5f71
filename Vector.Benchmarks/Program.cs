using Vector.Benchmarks;
using Vector.Cli;

return new Benchmarks().Execute(args, Terminal.OfProcess(), CancellationToken.None);
