using System.CommandLine;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Commands;

/// <summary>The flags that ask for a schedule: the fields of the chat form, and a time zone.</summary>
internal sealed class ScheduleFlags
{
    public const string FirstClass = "--first-class";

    private readonly Option<string> firstClass = FlagFactory.Text(
        FirstClass, "DATE", "Gives each topic a date, from this one on");

    private readonly Option<string> lastClass = FlagFactory.Text("--last-class", "DATE", "The last day for presentations");

    private readonly Option<string> meets = FlagFactory.Text(
        "--meets", "WHEN", "Weekdays and time, like \"Tue, Thu 14:00-15:30\"");

    private readonly Option<string> perClass = FlagFactory.Text("--per-class", "N", "Presentations a class [default: 1]");

    private readonly Option<string> holidays = FlagFactory.Text(
        "--holidays", "DATES", "Days with no class, like \"15 Feb, 15-19 Mar\"");

    private readonly Option<string[]> fix = FlagFactory.Repeated("--fix", "TOPIC: DATE", "Fixes a topic's date");

    private readonly Option<string> zone = FlagFactory.Text(
        "--time-zone", "ZONE", "Like Berlin or UTC+2 [default: this computer's]");

    public void AddTo(Command command)
    {
        Option[] details = [lastClass, meets, perClass, holidays, fix];
        command.AddAll([firstClass, .. details, zone]);
        command.Validators.Add(given =>
        {
            var detail = details.FirstOrDefault(flag => given.GetResult(flag) is not null);
            if (detail is not null && given.GetResult(firstClass) is null)
            {
                given.AddError($"{detail.Name} needs {FirstClass}, like {FirstClass} 2027-01-12.");
            }
        });
    }

    /// <returns>Null when no schedule is asked for.</returns>
    public SchedulePlan? ReadPlan(ParseResult parsed, CommandInput input, Menu menu, LocalDate today)
    {
        if (parsed.GetValue(firstClass) is not { } first)
        {
            return null;
        }

        var term = parsed.GetValue(lastClass) is { } last ? $"{first} to {last}" : first;
        var text = new PlanText(
            term,
            parsed.GetValue(meets) ?? "",
            parsed.GetValue(perClass) ?? "",
            parsed.GetValue(holidays) ?? "",
            string.Join('\n', parsed.GetValue(fix) ?? []));
        return input.Accept(PlanReader.Read(text, menu, today));
    }

    public DateTimeZone ReadZone(ParseResult parsed, CommandInput input)
    {
        if (parsed.GetValue(zone) is { } name)
        {
            return input.Accept(DateText.ReadZone(name));
        }

        if (DateText.ReadZone(TimeZoneInfo.Local.Id) is ParseSuccess<DateTimeZone> local)
        {
            return local.Value;
        }

        return DateTimeZone.Utc;
    }
}
