using System.Globalization;
using TopicBot.Benchmarks;
using TopicBot.Benchmarks.Load;
using TopicBot.Benchmarks.Solving;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// Each takes the arguments after its name, and returns the exit code.
Dictionary<string, Func<string[], Task<int>>> benchmarks = new()
{
    ["solver"] = SolverBenchmark.RunAsync,
    ["load"] = LoadBenchmark.RunAsync,
};

if (args is [var name, .. var rest] && benchmarks.TryGetValue(name, out var run))
{
    await Published.BuildAsync();
    return await run(rest);
}

Console.Error.WriteLine(
    $"Usage: dotnet run -c Release --project tests/TopicBot.Benchmarks -- {string.Join('|', benchmarks.Keys)}");
return 2;
