using TopicBot.Assigning;
using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>Works out why a student's topic is not one that they ranked higher.</summary>
internal static class WhyNotJob
{
    private static readonly SolveOptions Options = new() { TimeLimit = TimeSpan.FromSeconds(20) };

    /// <param name="proof">The round's standing proof.</param>
    public static QueuedJob<IReadOnlyList<WhyNotReason>> Start(
        SolveQueue queue, Round round, StudentId student, SolveProof proof) =>
        queue.Start(JobKey.For(round, JobKind.Explanation, student), proof, job => Explain(round, student, proof, job));

    private static IReadOnlyList<WhyNotReason> Explain(Round round, StudentId student, SolveProof proof, QueuedJob job)
    {
        var places = round.StandingPlaces();
        var course = proof.Kept is null ? round.ToAnnouncedCourse() : round.ToCourse(places);
        if (proof.Kept is not null)
        {
            // No rule of a course can close one group of a topic and leave another open.
            if (round.GivenTopics().Any(topic => topic.MaxGroups > 1))
            {
                return [];
            }

            course = WithPastFixed(round.WithScheduledDates(course), round);
        }

        // A talk that was given stands whatever the rules say by now, and no solve would then come to this result.
        if (RuleChecker.Check(course, places).Count > 0)
        {
            return [];
        }

        var rankings = course.Students.ToDictionary(each => each.Id, each => each.Ranking);
        var ranked = places.Select(place => new RankedPlace(place, rankings[place.Student].RankOf(place.Topic)));
        var announced = new Assignment([.. ranked], proof.IsOptimal, proof.Gap)
        {
            Waiting = [.. course.Students.Select(each => each.Id).Where(id => !places.HasStudent(id))],
        };
        return WhyNotExplainer.Explain(course, announced, student.Value, Options with { Keep = proof.Kept }, job.Cancellation);
    }

    /// <summary>The whole course, whose ranks and limits people know, with no way into or out of a talk that was given.</summary>
    private static Course WithPastFixed(Course course, Round round)
    {
        var usedUp = course.Menu.Topics.Where(round.IsUsedUp).Select(topic => topic.Code).ToHashSet();
        var pins = round.GivenPlaces()
            .Select(place => new PersonalRule(PersonalRuleKind.Pin, [place.Student], place.Topic) { Role = place.Role });
        Student Barred(Student student)
        {
            var closed = student.HasLeft ? course.Menu.Topics.Select(topic => topic.Code) : usedUp;
            var had = round.GivenPlacesOf(new(student.Id)).Select(place => place.Topic);
            return student with { Vetoes = [.. student.Vetoes.Union(closed.Except(had))] };
        }

        var menu = course.Menu.WithTopics(topic => usedUp.Contains(topic.Code) ? topic with { Required = false } : topic);
        return course with { Menu = menu, Students = [.. course.Students.Select(Barred)], Rules = [.. course.Rules, .. pins] };
    }
}
