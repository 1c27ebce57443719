using System.Globalization;

namespace TopicBot.Rounds;

internal static class Readings
{
    public static Reading<T> Accept<T>(T value) => new Understood<T>(value, []);

    public static Reading<T> Refuse<T>(string problem) => new Unreadable<T>([problem]);

    public static Reading<TNew> Select<T, TNew>(this Reading<T> reading, Func<T, TNew> change)
    {
        Understood<TNew> Changed(Understood<T> understood) => new(change(understood.Value), understood.Warnings);

        return reading switch
        {
            Understood<T> understood => Changed(understood),
            Ambiguous<T> ambiguous => new Ambiguous<TNew>(
                ambiguous.Why,
                [.. ambiguous.Alternatives.Select(each => new Alternative<TNew>(each.Name, each.Label, Changed(each.Reading)))]),
            _ => new Unreadable<TNew>(((Unreadable<T>)reading).Errors),
        };
    }

    public static bool IsNone(string text) => text.ToLowerInvariant() is "" or "none" or "no" or "off";

    public static Reading<int> Number(string text, string label, int least, int most) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? Accept(number)
            : Refuse<int>($"{label}: write a whole number from {least} to {most}, not \"{Clip.Line(text, 40)}\".");
}
