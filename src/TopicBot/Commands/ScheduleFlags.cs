using System.CommandLine;
using NodaTime;
using TopicBot.Assigning;
using TopicBot.Files;
using TopicBot.Files.Dates;
using TopicBot.Files.Scheduling;

namespace TopicBot.Commands;

/// <summary>The flags that ask for a schedule: the fields of the chat form, and a time zone.</summary>
internal sealed class ScheduleFlags
{
    private readonly Option<string> firstClass = Flag("--first-class", "DATE", "Gives each topic a date, from this one on.");
    private readonly Option<string> lastClass = Flag("--last-class", "DATE", "The last day for presentations.");
    private readonly Option<string> meets = Flag("--meets", "WHEN", "Weekdays and time, like \"Tue, Thu 14:00-15:30\".");
    private readonly Option<string> perClass = Flag("--per-class", "N", "Presentations a class. [default: 1]");
    private readonly Option<string> holidays = Flag("--holidays", "DATES", "Days with no class, like \"15 Feb, 15-19 Mar\".");

    private readonly Option<string[]> fix = new("--fix")
    {
        HelpName = "TOPIC: DATE",
        Description = "Fixes a topic's date. May be repeated.",
    };

    private readonly Option<string> zone = Flag("--time-zone", "ZONE", "Like Berlin or UTC+2. [default: this computer's]");

    public void AddTo(Command command)
    {
        Option[] details = [lastClass, meets, perClass, holidays, fix];
        foreach (var option in details.Prepend(firstClass).Append(zone))
        {
            command.Options.Add(option);
        }

        command.Validators.Add(given =>
        {
            if (given.GetResult(firstClass) is null && details.FirstOrDefault(flag => given.GetResult(flag) is not null) is { } flag)
            {
                given.AddError($"{flag.Name} needs {firstClass.Name}, like {firstClass.Name} 2027-01-12.");
            }
        });
        zone.Validators.Add(given =>
        {
            if (given.Tokens is [var name] && Objection(DateWords.ReadZone(name.Value)) is { } why)
            {
                given.AddError($"{zone.Name}: {why}");
            }
        });
    }

    /// <summary>Null when no schedule is asked for. Never ambiguous, since no flag could choose.</summary>
    public Reading<SchedulePlan>? Read(ParseResult parsed, Menu menu, LocalDate today)
    {
        if (parsed.GetValue(firstClass) is not { } first)
        {
            return null;
        }

        var text = new PlanText(
            parsed.GetValue(lastClass) is { } last ? $"{first} to {last}" : first,
            parsed.GetValue(meets) ?? "",
            parsed.GetValue(perClass) ?? "",
            parsed.GetValue(holidays) ?? "",
            string.Join('\n', parsed.GetValue(fix) ?? []));
        var reading = PlanReader.Read(text, menu, today);
        return reading is Ambiguous<SchedulePlan> unclear
            ? new Unreadable<SchedulePlan>([$"{unclear.Why} Write the dates like 3 Apr or 2027-04-03."])
            : reading;
    }

    public DateTimeZone Zone(ParseResult parsed) =>
        DateWords.ReadZone(parsed.GetValue(zone) ?? TimeZoneInfo.Local.Id) is Understood<DateTimeZone> known
            ? known.Value
            : DateTimeZone.Utc;

    private static string? Objection(Reading<DateTimeZone> reading) => reading switch
    {
        Unreadable<DateTimeZone> unreadable => string.Join(' ', unreadable.Errors),
        Ambiguous<DateTimeZone> unclear => $"{unclear.Why} Write the one you mean.",
        _ => null,
    };

    private static Option<string> Flag(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };
}
