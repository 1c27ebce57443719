using System.Diagnostics.Metrics;

namespace TopicBot.Chat.Hosting;

internal static class ChatMetrics
{
    private static readonly Meter Meter = new("TopicBot");

    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.005, 0.025, 0.1, 0.25, 1, 3, 10, 60] };

    public static Histogram<double> Requests { get; } =
        Meter.CreateHistogram("topicbot.request.duration", "s", "Commands, clicks and forms answered.", advice: Seconds);

    public static Histogram<double> Solves { get; } =
        Meter.CreateHistogram("topicbot.solve.duration", "s", "Solves and explanations worked out.", advice: Seconds);

    public static Counter<long> DeliveryFailures { get; } =
        Meter.CreateCounter<long>("topicbot.delivery.failures", description: "Posts and messages that did not get through.");
}
