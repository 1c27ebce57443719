using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Files.Exports;

/// <summary>A report with its ids and codes looked up: who presents what, and when.</summary>
internal sealed class Roll
{
    private static readonly StringComparer Alphabet =
        StringComparer.Create(CultureInfo.InvariantCulture, CompareOptions.IgnoreCase | CompareOptions.NumericOrdering);

    public Roll(AssignmentReport report)
    {
        Report = report;
        var students = report.Course.Students.ToDictionary(student => student.Id);
        var topics = report.Course.Menu.Topics.ToDictionary(topic => topic.Code);
        Seats =
        [
            .. report.Assignment.Places.Select(placed =>
                new Seat(students[placed.Place.Student], topics[placed.Place.Topic], placed.Rank, DateOf(placed.Place.Topic))),
        ];
        var byTopic = ByName.ToLookup(seat => seat.Topic.Code);
        Talks =
        [
            .. ScheduleBuilder.ByTheme(report.Course.Menu)
                .Where(topic => byTopic.Contains(topic.Code))
                .Select(topic => new Talk(topic, [.. byTopic[topic.Code]], DateOf(topic.Code))),
        ];
        Spread = RankSpread.Of(report.Course, report.Assignment);
    }

    public AssignmentReport Report { get; }

    /// <summary>In the order of the course's students.</summary>
    public IReadOnlyList<Seat> Seats { get; }

    /// <summary>The topics that run, theme by theme.</summary>
    public IReadOnlyList<Talk> Talks { get; }

    public RankSpread Spread { get; }

    public IEnumerable<Seat> ByName => Seats.OrderBy(seat => seat.Student.Name, Alphabet);

    /// <summary>The whole term, with its holidays and its classes without a presentation. Empty with no schedule.</summary>
    public IEnumerable<ClassDay> Agenda()
    {
        if (Report.Schedule is not { Plan: var plan })
        {
            return [];
        }

        var talks = Talks.Where(talk => talk.Date is not null).ToLookup(talk => talk.Date!.Value);
        LocalDate[] busy = [.. talks.Select(day => day.Key)];
        return plan.WeekdaysUntil(plan.LastClass ?? busy.Append(plan.FirstClass).Max()).Union(busy).Order()
            .Select(day => new ClassDay(day, [.. talks[day]], plan.Holidays.Contains(day)));
    }

    public string RankName(Seat seat) => RankBars.Name(seat.Student.Ranking, seat.Rank, Report.RankNames);

    private LocalDate? DateOf(string code) => Report.Schedule?.Dates.TryGetValue(code, out var date) is true ? date : null;
}

internal sealed record Seat(Student Student, Topic Topic, int? Rank, LocalDate? Date);

internal sealed record Talk(Topic Topic, IReadOnlyList<Seat> Seats, LocalDate? Date)
{
    public string Presenters => string.Join(", ", Seats.Select(seat => seat.Student.Name));
}

internal sealed record ClassDay(LocalDate Date, IReadOnlyList<Talk> Talks, bool IsHoliday)
{
    public string WhyEmpty => IsHoliday ? "No class" : "No presentations";
}
