using System.CommandLine;
using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Files;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Commands;

/// <summary>The flags that ask for a schedule: the fields of the chat form, and a time zone.</summary>
internal sealed class ScheduleFlags
{
    public const string FirstClass = "--first-class";

    private readonly Option<string> firstClass = Flag.Text(FirstClass, "DATE", "Gives each topic a date, from this one on");
    private readonly Option<string> lastClass = Flag.Text("--last-class", "DATE", "The last day for presentations");
    private readonly Option<string> meets = Flag.Text("--meets", "WHEN", "Weekdays and time, like \"Tue, Thu 14:00-15:30\"");
    private readonly Option<string> perClass = Flag.Text("--per-class", "N", "Presentations a class [default: 1]");
    private readonly Option<string> holidays = Flag.Text("--holidays", "DATES", "Days with no class, like \"15 Feb, 15-19 Mar\"");
    private readonly Option<string[]> fix = Flag.Repeated("--fix", "TOPIC: DATE", "Fixes a topic's date");
    private readonly Option<string> zone = Flag.Text("--time-zone", "ZONE", "Like Berlin or UTC+2 [default: this computer's]");

    public void AddTo(Command command)
    {
        Option[] details = [lastClass, meets, perClass, holidays, fix];
        command.AddAll([firstClass, .. details, zone]);
        command.Validators.Add(given =>
        {
            if (given.GetResult(firstClass) is null
                && details.FirstOrDefault(flag => given.GetResult(flag) is not null) is { } flag)
            {
                given.AddError($"{flag.Name} needs {FirstClass}, like {FirstClass} 2027-01-12.");
            }
        });
    }

    /// <returns>Null when no schedule is asked for.</returns>
    public SchedulePlan? Read(ParseResult parsed, Intake intake, Menu menu, LocalDate today) =>
        parsed.GetValue(firstClass) is { } first ? intake.Take(PlanReader.Read(Text(parsed, first), menu, today)) : null;

    public DateTimeZone Zone(ParseResult parsed, Intake intake) => parsed.GetValue(zone) is { } named
        ? intake.Take(DateText.ReadZone(named))
        : (DateText.ReadZone(TimeZoneInfo.Local.Id) as ParseSuccess<DateTimeZone>)?.Value ?? DateTimeZone.Utc;

    private PlanText Text(ParseResult parsed, string first) => new(
        parsed.GetValue(lastClass) is { } last ? $"{first} to {last}" : first,
        parsed.GetValue(meets) ?? "",
        parsed.GetValue(perClass) ?? "",
        parsed.GetValue(holidays) ?? "",
        string.Join('\n', parsed.GetValue(fix) ?? []));
}
