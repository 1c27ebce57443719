using TopicBot.Assigning.Clashes;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

/// <summary>Puts a diagnosis into the instructor's words.</summary>
internal static class ClashDiagnosisText
{
    private const int LongestLabel = 70;
    private const string BetweenChanges = "; ";

    public static Clash Describe(ClashDiagnosis diagnosis)
    {
        var rules = RuleConflictText.Sentences(diagnosis.Conflict);
        var cures = diagnosis.Cures.DistinctBy(WhatLabelShows).Select(changes => DescribeCure(changes, diagnosis.Course));
        return new(Summary(diagnosis, rules), rules, [.. cures])
        {
            SummaryIsOnlyRule = diagnosis.Cause is ClashCause.RuleMix && diagnosis.Conflict.Parts.Count == 1,
        };
    }

    private static string Summary(ClashDiagnosis diagnosis, List<string> rules)
    {
        var classSize = diagnosis.Course.Students.Count;
        return diagnosis.Cause switch
        {
            ClashCause.NoTopics => "The menu has no topics.",
            ClashCause.NoSeats => "No topic has a seat.",
            ClashCause.TooManyRequired cause => TooManyRequired(cause.RequiredTopics, cause.Maximum),
            ClashCause.TooManyStudents cause =>
                $"The class has {Count(classSize, "student")}, but the rules leave room for only {cause.Room}.",
            ClashCause.TooFewStudents cause =>
                $"The rules need at least {Count(cause.Needed, "student")}, but the class has {classSize}.",
            ClashCause.TooManyPlaces cause =>
                $"The class needs {FirstRolePlaces(cause.Needed, diagnosis.Course)}, "
                + $"but the rules leave room for only {cause.Room}.",
            ClashCause.TooFewPlaces cause =>
                $"The rules need at least {FirstRolePlaces(cause.Needed, diagnosis.Course)}, "
                + $"but the class takes only {cause.Most}.",
            ClashCause.GapTooWide cause => GapTooWide(cause.Places, diagnosis),
            ClashCause.QuotaUnmet cause => TagText.Describe(cause.Mismatch),
            ClashCause.TooFewOpenSeats cause => TagText.TooFewOpenSeats(cause.Students, cause.Tags, cause.Seats),
            ClashCause.TeamTooLarge cause =>
                $"{Names(cause.Team.Students)} are a team of {cause.Team.Students.Count}, but no group takes more than "
                + $"{cause.MostSeats}.",
            ClashCause.DoesNotDivide => DoesNotDivide(diagnosis),
            ClashCause.TeamsDoNotFit =>
                $"With its teams kept whole, the class does not go into groups of {GroupSizes(diagnosis.Course.Menu)}.",
            _ => RuleMix(diagnosis, rules),
        };
    }

    private static string TooManyRequired(int requiredTopics, CourseRule maximum)
    {
        var topicsAre = Count(requiredTopics, "required topic is", "required topics are");
        if (maximum.Kind == RuleKind.ThemeMax)
        {
            return $"{topicsAre} in the theme {Name(maximum.Subject)}, which allows {maximum.Limit}.";
        }

        return $"{topicsAre} with {Name(maximum.Subject)}, who takes at most {Count(maximum.Limit, "student")}.";
    }

    private static string FirstRolePlaces(int places, Course course) =>
        Count(places, "place") + AsRole(course.Policy.Roles.NameOf(null));

    private static string GapTooWide(int places, ClashDiagnosis diagnosis)
    {
        var problem = $"With a gap of {Count(diagnosis.Course.Policy.GapDays, "day")}, nobody can have {places} topics";
        var lowered = diagnosis.Cures.FirstOrDefault(cure => cure is [{ Relaxation.Kind: RuleKind.Gap }]);
        return lowered is null ? $"{problem}." : $"{problem}: lower it to {lowered[0].EasedRules.Single().Limit}.";
    }

    private static string DoesNotDivide(ClashDiagnosis diagnosis)
    {
        var classSize = diagnosis.Course.Students.Count;
        var students = classSize == 1 ? "1 student does" : FormattableString.Invariant($"{classSize:N0} students do");
        var problem = $"{students} not divide into groups of {GroupSizes(diagnosis.Course.Menu)}";
        var ofOneGroup = diagnosis.Cures.Where(cure =>
            cure is [{ Relaxation: { Scope: RelaxationScope.OneRule, Kind: RuleKind.Seats or RuleKind.MinSeats } }]);
        var (rule, size) = ofOneGroup.Select(cure => cure[0])
            .OrderBy(change => change.Steps)
            .ThenByDescending(change => change.Relaxation.Kind == RuleKind.Seats)
            .SelectMany(change => change.EasedRules)
            .FirstOrDefault();
        return rule is null ? $"{problem}." : $"{problem}: allow one group of {size}.";
    }

    private static string GroupSizes(Menu menu)
    {
        var sizes = menu.Topics
            .Where(topic => topic.Seats >= topic.MinSeats)
            .Select(topic => (Least: topic.MinSeats, Most: topic.Seats))
            .Distinct()
            .ToList();
        if (sizes.Count != 1)
        {
            return "the sizes that the topics allow";
        }

        var (least, most) = sizes[0];
        return least == most ? $"{most}" : $"{least} to {most}";
    }

    private static string RuleMix(ClashDiagnosis diagnosis, List<string> rules)
    {
        var parts = diagnosis.Conflict.Parts.Count;
        if (parts == 1)
        {
            return rules[0];
        }

        var cannotHold = parts == 2 ? "2 rules cannot both hold" : $"{parts} rules cannot all hold";
        if (diagnosis.IsDraft)
        {
            return $"{cannotHold}, whatever the size of the class.";
        }

        return $"{cannotHold} in a class of {diagnosis.Course.Students.Count}.";
    }

    private static ClashCure DescribeCure(RuleChange[] changes, Course course)
    {
        string[] orders = [.. changes.Select(RuleChangeText.Describe)];
        return new(Label(orders), CourseRelaxer.Apply(course, changes)) { Key = CureKey.Of(changes), Changes = orders };
    }

    private static string Label(string[] orders)
    {
        if (FitOneLabel(orders))
        {
            return Clip(string.Join(BetweenChanges, orders), LongestLabel);
        }

        var rest = $", and {Count(orders.Length - 1, "more change")}";
        return Clip(orders[0], LongestLabel - rest.Length) + rest;
    }

    /// <summary>Of two cures that differ only in what their labels leave out, one is offered.</summary>
    private static (string ChangesNamed, int ChangeCount) WhatLabelShows(RuleChange[] changes)
    {
        var named = FitOneLabel([.. changes.Select(RuleChangeText.Describe)]) ? changes : changes[..1];
        return (CureKey.Of(named), changes.Length);
    }

    private static bool FitOneLabel(string[] orders) =>
        orders.Length == 1 || string.Join(BetweenChanges, orders).Length <= LongestLabel;
}
