using System.Globalization;

namespace TopicBot.Chat;

internal static class Readings
{
    public static ParseOutcome<T> Accept<T>(T value) => new ParseSuccess<T>(value, []);

    public static ParseOutcome<T> Refuse<T>(string problem) => new ParseFailure<T>([problem]);

    public static bool IsNone(string text) => text.ToLowerInvariant() is "" or "none" or "no" or "off";

    public static ParseOutcome<int> Number(string text, string label, int least, int most) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? Accept(number)
            : Refuse<int>($"{label}: write a whole number from {least} to {most}, not \"{TextClipper.Line(text, 40)}\".");
}
