using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Calendar.Wording;

/// <summary>What is said about a schedule.</summary>
public static class ScheduleText
{
    /// <summary>Why the topics do not fit, and what would make them.</summary>
    public const string ConflictsCaption = "The schedule could not suit everyone";

    public static string Describe(TooFewClasses shortage)
    {
        var until = $"in {ClassDays.MaxYears} years";
        if (shortage.LastClass is { } lastClass)
        {
            until = $"up to {DateText.Write(lastClass)}";
        }

        var topicsNeed = English.Count(shortage.Needed, "topic needs", "topics need");
        var classes = English.Count(shortage.Classes, "class", "classes");
        var cures = English.List(Cures(shortage).DefaultIfEmpty("add classes"), "or");
        return $"Too few classes: {topicsNeed} a date, and there is room for {shortage.Free} in the {classes} {until}. "
            + $"To fit them all, {cures}.";
    }

    /// <summary>What is unusual about a schedule, and worth a second look. The menu's own dates are taken as they are.</summary>
    public static IReadOnlyList<string> Warnings(Schedule schedule, Menu menu)
    {
        if (schedule is not ({ } plan, var dates))
        {
            return [];
        }

        List<string> warnings = [];
        foreach (var code in plan.FixedDates.Keys.Except(dates.Keys.Select(group => group.Topic)))
        {
            warnings.Add($"{code} has a fixed date but no student, so it is not on the schedule.");
        }

        var onMenu = menu.Topics.Where(topic => topic.Date is not null).ToDictionary(topic => topic.Code, topic => topic.Date);
        var overruled =
            plan.FixedDates.Where(date => onMenu.TryGetValue(date.Key, out var own) && own != date.Value.ToDateOnly());
        foreach (var (code, _) in overruled)
        {
            warnings.Add($"{code} has a date in the topics, which counts instead of its fixed date. Change it there.");
        }

        var days = dates.Where(date => !onMenu.ContainsKey(date.Key.Topic))
            .GroupBy(date => date.Value, date => date.Key.Topic)
            .OrderBy(day => day.Key)
            .ToList();
        foreach (var day in days)
        {
            var date = DateText.Write(day.Key);
            if (!plan.MeetsOn(day.Key))
            {
                warnings.Add($"{date}, the date of {English.List(day.Distinct())}, is not one of the regular classes.");
            }
            else if (day.Count() > plan.PerClass)
            {
                warnings.Add($"{date} has {day.Count()} presentations, not the usual {plan.PerClass}.");
            }
        }

        if (plan.LastClass is null && days.Count > 0 && days[^1].Key > plan.FirstClass.PlusYears(1))
        {
            warnings.Add($"The schedule runs until {DateText.Write(days[^1].Key)}. More presentations a class would shorten it.");
        }

        return warnings;
    }

    /// <summary>Whose talks could not be kept apart, or off their days away.</summary>
    /// <param name="nameOf">Given a student's id.</param>
    public static IEnumerable<string> Describe(
        IEnumerable<DateConflict> conflicts, int gapDays, Func<string, string> nameOf, Func<GroupKey, string> titleOf)
    {
        HashSet<(string, GroupKey, GroupKey?)> told = [];
        foreach (var (student, group, date, other) in conflicts)
        {
            if (other is null)
            {
                yield return $"{nameOf(student)} is away on {DateText.Write(date)}, the date of {titleOf(group)}.";
            }
            else if (told.Add((student, group, other)) && !told.Contains((student, other, group)))
            {
                var distance = gapDays == 1 ? "on one day" : $"less than {gapDays} days apart";
                yield return $"{nameOf(student)} has {titleOf(group)} and {titleOf(other)} {distance}.";
            }
        }
    }

    /// <summary>Such as "14:00–15:30". Empty for a plan with no time.</summary>
    public static string Hours(SchedulePlan plan)
    {
        if (plan.Time is not { } start)
        {
            return "";
        }

        var end = start.PlusMinutes(plan.Minutes);
        if (end > start)
        {
            return $"{DateText.Write(start)}–{DateText.Write(end)}";
        }

        return $"{DateText.Write(start)} for {DateText.Write(Duration.FromMinutes(plan.Minutes))}";
    }

    private static IEnumerable<string> Cures(TooFewClasses shortage)
    {
        if (shortage.EnoughPerClass is { } perClass)
        {
            yield return $"allow {perClass} presentations a class";
        }

        if (shortage.EnoughLastClass is { } lastClass)
        {
            yield return $"move the last class to {DateText.Write(lastClass)}";
        }
    }
}
