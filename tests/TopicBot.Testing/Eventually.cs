using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TopicBot.Testing;

public static class Eventually
{
    // Generous, because it only decides how long a failing test takes.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Task True(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        True(() => Task.FromResult(condition()), what);

    public static async Task True(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            if (waited.Elapsed > Patience)
            {
                throw new TimeoutException($"Never true: {what}");
            }

            await Task.Delay(10);
        }
    }
}
