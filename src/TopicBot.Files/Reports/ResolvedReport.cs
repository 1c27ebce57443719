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
        Waiting = [.. report.Assignment.Waiting.Select(id => students[id])];
        HasGroups = report.Course.HasGroups();
        Spread = RankSpread.Of(report.Course, report.Assignment);

        ReportPlace Resolve(RankedPlace ranked)
        {
            var place = ranked.Place;
            return new(students[place.Student], topics[place.Topic], place.Group, ranked.Rank, DateOf(place.GroupKey))
            {
                Role = report.Course.Policy.Roles.NameOf(place.Role),
                IsFirstRole = place.IsFirstRole,
            };
        }
    }

    public AssignmentReport Report { get; }

    /// <summary>In the order of the course's students. A student may have several.</summary>
    public IReadOnlyList<ReportPlace> Places { get; }

    /// <summary>Each student's places stay together, in the order of their dates. Namesakes keep their order.</summary>
    public IEnumerable<ReportPlace> PlacesByName => Places.GroupBy(place => place.Student.Id)
        .OrderBy(own => own.First().Student.Name, Alphabet)
        .SelectMany(own => own.OrderBy(place => place.Date ?? LocalDate.MaxIsoValue));

    /// <summary>In the order of admission.</summary>
    public IReadOnlyList<Student> Waiting { get; }

    /// <summary>How many students have a place.</summary>
    public int StudentCount => Report.Assignment.Allocation.Students.Count();

    /// <summary>The groups that run, theme by theme.</summary>
    public IReadOnlyList<ReportTalk> Talks => field ??= ListTalks();

    public bool HasGroups { get; }

    public RoleList Roles => Report.Course.Policy.Roles;

    public RankSpread Spread { get; }

    /// <summary>The days that have talks. With a plan, the whole term: its holidays, and classes without any.</summary>
    public IEnumerable<AgendaDay> Agenda()
    {
        var talksByDate = Talks.Where(talk => talk.Date is not null).ToLookup(talk => talk.Date!.Value);
        var talkDates = talksByDate.Select(day => day.Key).ToList();
        if (Report.Schedule?.Plan is not { } plan)
        {
            return talkDates.Order().Select(date => new AgendaDay(date, [.. talksByDate[date]], IsHoliday: false));
        }

        var end = plan.LastClass ?? talkDates.Append(plan.FirstClass).Max();
        return plan.WeekdaysUntil(end).Union(talkDates).Order()
            .Select(date => new AgendaDay(date, [.. talksByDate[date]], plan.Holidays.Contains(date)));
    }

    public string RankName(ReportPlace place) => RankBars.Name(place.Student.Ranking, place.Rank, Report.RankNames);

    private List<ReportTalk> ListTalks()
    {
        var roleByRole = PlacesByName.OrderBy(place => (!place.IsFirstRole, Roles.IndexOf(place.Role)));
        var places = roleByRole.ToLookup(place => new GroupKey(place.Topic.Code, place.Group));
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
