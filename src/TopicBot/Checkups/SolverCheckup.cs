using System.Runtime.InteropServices;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Hosting;

namespace TopicBot.Checkups;

/// <summary>Solves a class of two that needs the integer search, which loads the solver's native library.</summary>
internal static class SolverCheckup
{
    private const string Subject = "Solver";

    public static CheckupFinding Examine()
    {
        var menu = new Menu([new("A", "A") { Seats = 2, MinSeats = 2 }, new("B", "B") { Seats = 2, MinSeats = 2 }], [], []);
        var course = new Course(menu, [new("1", "1", Ranking.InOrder("B")), new("2", "2", Ranking.InOrder("A", "B"))]);
        try
        {
            if (CourseSolver.Solve(course) is Assignment { Places: [{ Place.Topic: "B" }, { Place.Topic: "B" }] })
            {
                return new(CheckupVerdict.Fine, Subject, "OR-Tools loads, and solves a trial class.");
            }

            return new(CheckupVerdict.Problem, Subject, "OR-Tools loads, but got a trial class wrong. Install TopicBot again.");
        }
        catch (Exception failure) when (failure.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            return new(CheckupVerdict.Problem, Subject, $"""
                The solver's native library, OR-Tools, does not load on this system ({RuntimeInformation.RuntimeIdentifier}).
                It needs Linux with glibc (not Alpine), macOS, or x64 Windows with the Visual C++ runtime.
                If this is one of those, install TopicBot again.
                {failure.GetBaseException().Message.Trim()}
                """);
        }
    }
}
