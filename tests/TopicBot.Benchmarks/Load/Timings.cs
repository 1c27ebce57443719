using System.Collections.Concurrent;
using System.Diagnostics;

namespace TopicBot.Benchmarks.Load;

internal sealed class Timings
{
    private readonly ConcurrentQueue<double> milliseconds = [];

    public int Count => milliseconds.Count;

    public double Median => Percentile(50);

    public double Slowest => Percentile(100);

    public double Percentile(int percent) => milliseconds.Order().ElementAt((int)Math.Ceiling(Count * percent / 100.0) - 1);

    public void Add(TimeSpan time) => milliseconds.Enqueue(time.TotalMilliseconds);

    public async Task<T> TimeAsync<T>(Func<Task<T>> act)
    {
        var started = Stopwatch.GetTimestamp();
        var result = await act();
        Add(Stopwatch.GetElapsedTime(started));
        return result;
    }
}
