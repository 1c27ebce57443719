using System.Runtime.InteropServices;

namespace TopicBot.Benchmarks.Load;

/// <summary>Prints the table for the "Load" part of docs/figures.md. Exits with 1 if a target is missed.</summary>
internal static class LoadBenchmark
{
    public static async Task<int> RunAsync(string[] args)
    {
        Dictionary<string, Func<Task<Figure[]>>> parts = new()
        {
            ["class"] = BusyMinute.MeasureAsync,
            ["old"] = OldRounds.MeasureAsync,
            ["limits"] = LargestRound.MeasureAsync,
        };
        if (args.Except(parts.Keys).Any())
        {
            Console.Error.WriteLine($"After 'load', name any of: {string.Join(' ', parts.Keys)}");
            return 2;
        }

        var system = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
        Console.WriteLine($"{Environment.ProcessorCount} cores, {system}.");
        Console.WriteLine();
        Console.WriteLine("| Measure | Result | Target |");
        Console.WriteLine("|---|---|---|");
        List<Figure> figures = [];
        foreach (var part in args is [] ? [.. parts.Keys] : args)
        {
            foreach (var figure in await parts[part]())
            {
                Console.WriteLine(
                    $"| {figure.Measure} | {figure.Result} | {figure.Target}{(figure.IsMet ? "" : ": **missed**")} |");
                figures.Add(figure);
            }
        }

        return figures.TrueForAll(figure => figure.IsMet) ? 0 : 1;
    }
}

internal sealed record Figure(string Measure, string Result, string Target = "", bool IsMet = true)
{
    public static Figure Memory(string measure, long bytes) => new(measure, $"{bytes / 1e6:0} MB", "under 400 MB", bytes < 400e6);
}
