using System.Globalization;
using System.Text.RegularExpressions;
using static TopicBot.Chat.Readings;

namespace TopicBot.Chat;

/// <summary>Changes how a round asks, as long as no answer already given would lose its meaning.</summary>
internal static partial class Asking
{
    private const int MostCriteria = 5;
    private const int MostWeight = 100;
    private const int LongestName = 60;

    private static readonly Criterion[] Suggested = [new("useful for my work", 2), new("new to me", 1)];

    public static ParseOutcome<Round> Set(Round round, Ask ask) => Change(round, round.Settings with
    {
        Ask = ask,
        Criteria = ask != Ask.Criteria ? [] : round.Settings.Criteria.Count > 0 ? round.Settings.Criteria : Suggested,
    });

    /// <summary>Naming criteria is asking by them.</summary>
    public static ParseOutcome<Round> SetCriteria(Round round, string text)
    {
        if (IsNone(text))
        {
            return Set(round, round.Settings.Ask == Ask.Criteria ? Ask.Rank : round.Settings.Ask);
        }

        var parts = text.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Criterion[] criteria = [.. parts.Select(Read)];
        return criteria.Length is 0 or > MostCriteria
            ? Refuse<Round>($"Criteria: name one to {MostCriteria}, with commas between them.")
            : criteria.FirstOrDefault(each => each.Name.Length is 0 or > LongestName
                || each.Weight is < 1 or > MostWeight) is { } bad
                ? Refuse<Round>(
                    $"Criteria: \"{TextClipper.Line(bad.Name, LongestName)}\" needs a name of up to {LongestName} characters "
                        + $"and a whole weight from 1 to {MostWeight}, as in \"new to me: 2\".")
            : Change(round, round.Settings with { Ask = Ask.Criteria, Criteria = criteria });
    }

    public static string Write(IEnumerable<Criterion> criteria) =>
        string.Join(", ", criteria.Select(each => $"{each.Name}: {each.Weight}"));

    public static ParseOutcome<Round> SetVetoes(Round round, ParseOutcome<int> reading) =>
        reading is ParseSuccess<int> { Value: var allowed }
            && round.Class().Select(person => person.Vetoes.Count).DefaultIfEmpty().Max() is var used && used > allowed
            ? Refuse<Round>($"Vetoes: a student has already used {used}, so allow at least that many.")
            : reading.Select(vetoes => round.WithSettings(settings => settings with { Vetoes = vetoes }));

    private static Criterion Read(string text) => Weighted().Match(text) is { Success: true } match
        ? new(
            match.Groups["name"].Value,
            int.TryParse(match.Groups["weight"].Value, CultureInfo.InvariantCulture, out var weight) ? weight : 0)
        : new(text, 1);

    private static ParseOutcome<Round> Change(Round round, RoundSettings settings)
    {
        var answered = round.People.Values.Count(person => person.HasAnswered);
        var before = round.Settings.Criteria.Select(criterion => criterion.Name);
        return answered > 0
            && (settings.Ask != round.Settings.Ask || !before.SequenceEqual(settings.Criteria.Select(each => each.Name)))
            ? Refuse<Round>($"{Count(answered, "student", "has", "have")} already answered, and would lose that. "
                + "Weights can still change; for another question, start a new round from this one.")
            : Accept(round with { Settings = settings });
    }

    [GeneratedRegex(@"^(?<name>.*?)\s*[:=(]\s*(?<weight>-?[\d.]+)\)?$")]
    private static partial Regex Weighted();
}
