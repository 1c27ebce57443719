using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Files.Reports;

/// <summary>A report with its ids and codes looked up: who presents what, and when.</summary>
internal sealed class ResolvedReport
{
    private static readonly StringComparer Alphabet =
        StringComparer.Create(CultureInfo.InvariantCulture, CompareOptions.IgnoreCase | CompareOptions.NumericOrdering);

    public ResolvedReport(AssignmentReport report)
    {
        Report = report;
        var students = report.Course.WithTeamRankings().Students.ToDictionary(student => student.Id);
        var topics = report.Course.Menu.Topics.ToDictionary(topic => topic.Code);
        Places = [.. report.Assignment.Places.Select(Resolve)];
        HasGroups = report.Course.HasGroups();
        Spread = RankSpread.Of(report.Course, report.Assignment);

        ReportPlace Resolve(RankedPlace ranked)
        {
            var place = ranked.Place;
            return new(students[place.Student], topics[place.Topic], place.Group, ranked.Rank, DateOf(place.GroupKey));
        }
    }

    public AssignmentReport Report { get; }

    /// <summary>In the order of the course's students. A student may have several.</summary>
    public IReadOnlyList<ReportPlace> Places { get; }

    /// <summary>Namesakes keep their order, so each student's places stay together.</summary>
    public IEnumerable<ReportPlace> PlacesByName => Places.OrderBy(place => place.Student.Name, Alphabet);

    /// <summary>How many students have a place.</summary>
    public int StudentCount => Report.Assignment.Allocation.Students.Count();

    /// <summary>The groups that run, theme by theme.</summary>
    public IReadOnlyList<ReportTalk> Talks => field ??= ListTalks();

    public bool HasGroups { get; }

    public RankSpread Spread { get; }

    /// <summary>The whole term, with its holidays and its classes without a presentation. Empty with no schedule.</summary>
    public IEnumerable<AgendaDay> Agenda()
    {
        if (Report.Schedule?.Plan is not { } plan)
        {
            return [];
        }

        var talksByDate = Talks.Where(talk => talk.Date is not null).ToLookup(talk => talk.Date!.Value);
        var talkDates = talksByDate.Select(day => day.Key).ToList();
        var end = plan.LastClass ?? talkDates.Append(plan.FirstClass).Max();
        return plan.WeekdaysUntil(end).Union(talkDates).Order()
            .Select(date => new AgendaDay(date, [.. talksByDate[date]], plan.Holidays.Contains(date)));
    }

    public string RankName(ReportPlace place) => RankBars.Name(place.Student.Ranking, place.Rank, Report.RankNames);

    private List<ReportTalk> ListTalks()
    {
        var places = PlacesByName.ToLookup(place => new GroupKey(place.Topic.Code, place.Group));
        var groups = ScheduleBuilder.InOrder(Report.Course.Menu, places.Select(group => group.Key));
        ReportTalk TalkOf(GroupKey group) => new(places[group].First().Topic, group.Number, [.. places[group]], DateOf(group));

        return [.. groups.Select(TalkOf)];
    }

    private LocalDate? DateOf(GroupKey group)
    {
        if (Report.Schedule is { } schedule && schedule.Dates.TryGetValue(group, out var date))
        {
            return date;
        }

        return null;
    }
}
