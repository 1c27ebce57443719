using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;

namespace TopicBot.Chat;

/// <summary>The semester's schedule: when the class meets, and which topic comes when.</summary>
internal static class Scheduling
{
    public static readonly Command Schedule = new("schedule", Access.Instructor, "Give each topic a date in the semester", turn =>
        turn.Round.Plan is null || turn.IsSubmission ? Ask(turn) : Overview(turn.Round));

    public static readonly Handler Plan = new("plan", Access.Instructor, Ask);

    public static readonly Handler Drop = new("unplan", Access.Instructor, turn => Save(turn, null, null, []));

    private static readonly FormField[] Fields =
    [
        new("dates", "First class", FieldKind.Line)
        {
            Required = true,
            Hint = "And the last, if you like",
            Example = "12 Jan to 30 Apr",
        },
        new("meets", "Weekdays and time", FieldKind.Line) { Example = "Tue, Thu 14:00-15:30" },
        new("per-class", "Presentations a class", FieldKind.Line) { Example = "2" },
        new("holidays", "Holidays", FieldKind.Line) { Hint = "Days with no presentations", Example = "16 Feb, 15-19 Mar" },
        new("fixed", "Fixed dates", FieldKind.Lines)
        {
            Hint = "A topic and its date on each line",
            Example = "Working memory: 9 Feb",
        },
    ];

    /// <summary>A class's date, with its time where the plan has one.</summary>
    public static TextSpan Show(Round round, LocalDate date) =>
        round.Plan?.Time is null ? new LiteralSpan(DateText.Write(date)) : round.When(Presenters.Start(round, date));

    /// <summary>Dates for these topics by the round's plan, if it has one. Topics that already have a date keep it.</summary>
    public static ParseOutcome<IReadOnlyDictionary<string, LocalDate>?> Lay(Round round, IEnumerable<string> running, Instant now)
    {
        if (round.Plan is null)
        {
            return Readings.Accept<IReadOnlyDictionary<string, LocalDate>?>(null);
        }

        var kept = round.Result?.Dates;
        LocalDate? earliest = kept is null ? null : Today(round, now).PlusDays(1);
        var laid = ScheduleBuilder.Lay(round.Plan, round.Menu, [.. running.Distinct()], kept, earliest);
        return laid is ScheduleLaid(var schedule)
            ? new ParseSuccess<IReadOnlyDictionary<string, LocalDate>?>(schedule.Dates, ScheduleText.Warnings(schedule))
            : Readings.Refuse<IReadOnlyDictionary<string, LocalDate>?>(ScheduleText.Describe((TooFewClasses)laid));
    }

    private static LocalDate Today(Round round, Instant now) => now.InZone(round.Zone).Date;

    private static ChatReply Ask(Turn turn)
    {
        var round = turn.Round;
        var route = Plan.Route(round);
        if (!turn.IsSubmission)
        {
            return new Form("Schedule", route, round.Plan is null ? Fields : FilledIn(round.Plan));
        }

        string[] typed = [.. Fields.Select(field => turn.Text(field.Name) ?? "")];
        return PlanReader.Read(new(typed[0], typed[1], typed[2], typed[3], typed[4]), round.Menu, Today(round, turn.Now)) switch
        {
            ParseSuccess<SchedulePlan> plan => Apply(turn, plan),
            ParseAmbiguity<SchedulePlan> ambiguous => new Rejection(route, Fields[0].Name, [ambiguous.Why])
            {
                Meanings = [.. ambiguous.Alternatives.Select(each => new Meaning(each.Label, FieldsOf(each.Result.Value)))],
            },
            var unreadable => Reject(turn, ((ParseFailure<SchedulePlan>)unreadable).Errors),
        };
    }

    private static string[] Texts(PlanText text) => [text.Dates, text.Meets, text.PerClass, text.Holidays, text.FixedDates];

    private static FormField[] FilledIn(SchedulePlan plan) =>
    [
        .. Fields.Zip(Texts(PlanReader.Write(plan)), (field, text) =>
            field with { Value = text.Length is > 0 and <= FormField.LongestValue ? text : null }),
    ];

    private static Dictionary<string, string> FieldsOf(SchedulePlan plan) =>
        Fields.Select(field => field.Name).Zip(Texts(PlanReader.Write(plan))).ToDictionary();

    private static Rejection Reject(Turn turn, IReadOnlyList<string> errors) => new(
        Plan.Route(turn.Round),
        (Fields.FirstOrDefault(field => errors[0].StartsWith(field.Label, StringComparison.Ordinal)) ?? Fields[0]).Name,
        errors);

    private static ChatReply Apply(Turn turn, ParseSuccess<SchedulePlan> plan)
    {
        if (turn.Round.Result is null)
        {
            return Save(turn, plan.Value, null, plan.Warnings);
        }

        var laid = ScheduleBuilder.Lay(plan.Value, turn.Round.Menu, [.. turn.Round.Holdings().Values.Distinct()]);
        return laid is ScheduleLaid(var schedule)
            ? Save(turn, plan.Value, schedule.Dates, [.. plan.Warnings, .. ScheduleText.Warnings(schedule)])
            : Reject(turn, [ScheduleText.Describe((TooFewClasses)laid)]);
    }

    private static ChatReply Save(
        Turn turn,
        SchedulePlan? plan,
        IReadOnlyDictionary<string, LocalDate>? dates,
        IReadOnlyList<string> warnings)
    {
        var round = turn.Round with
        {
            Plan = plan,
            Result = turn.Round.Result is { } result ? result with { Dates = dates } : null,
        };
        round = Presenters.From(round.Logged(turn, plan is null ? "Removed the schedule" : "Set the schedule"), turn.Now)
            .TellAffected(turn);
        return Turn.Save(round, saved => plan is null
            ? Status.Of(saved).After($"The schedule is removed.")
            : Overview(saved.Round)
                .After(RichText.Join(" ", [$"{RichText.Bold("The schedule is saved.")}", .. warnings.Take(3).Select(RichText.Sentence)])));
    }

    private static Screen Overview(Round round)
    {
        var plan = Fields.Zip(Texts(PlanReader.Write(round.Plan!))).Where(each => each.Second.Length > 0);
        var running = round.Menu.FindAll(round.Holdings().Values.Distinct())
            .Where(topic => round.Result!.Dates?.ContainsKey(topic.Code) == true);
        return new(
        [
            new Heading($"Schedule of {round.Title}"),
            new ItemList(
                null, [.. plan.Select(each => (RichText)$"{RichText.Bold(each.First.Label + ":")} {each.Second}")], Bulleted: false),
            new SmallPrint($"Times are in {round.Settings.TimeZone}. Each presenter is reminded a week and a day before."),
            .. If(round.Result is null, new Paragraph($"Topics get their dates when you announce, in the menu's order.")),
            .. running.GroupBy(topic => round.Result!.Dates![topic.Code]).OrderBy(day => day.Key)
                .SelectMany(day => Listed(DateText.Write(day.Key), day.Select(topic => Plain(topic.Title)))),
        ])
        {
            Self = Schedule.Route(round),
            Buttons =
            [
                Plan.Button("Change", round),
                Configuring.Button("Time zone", round, Settings.TimeZone),
                Drop.Button("Remove", round),
                Status.Back(round),
            ],
        };
    }
}
