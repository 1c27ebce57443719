using System.CommandLine;
using System.Globalization;
using TopicBot.Simulation;

namespace TopicBot.Commands;

internal static class SimulateCommand
{
    private const int MostClasses = 100_000;

    internal static Command Create()
    {
        Option<int> classes = new("--classes") { Description = "How many classes to solve", DefaultValueFactory = _ => 100 };
        Option<int> seed = new("--seed") { Description = "A whole number that decides the draws", DefaultValueFactory = _ => 1 };
        classes.Validators.Add(result =>
        {
            var text = result.Tokens.Count == 1 ? result.Tokens[0].Value : null;
            if (int.TryParse(text, out var count) && count is < 1 or > MostClasses)
            {
                result.AddError($"--classes must be from 1 to {MostClasses}.");
            }
        });

        Command command = new("simulate", "Repeat the experiment of Hübscher (2009) on random classes") { classes, seed };
        command.SetAction(parsed =>
        {
            var experiment = PaperExperiment.Run(parsed.GetValue(classes), parsed.GetValue(seed));
            parsed.InvocationConfiguration.Output.WriteLine(Report(experiment, parsed.GetValue(classes)));
            return ExitCode.Done;
        });
        return command;
    }

    private static string Report(PaperExperiment experiment, int classes)
    {
        var byRank = experiment.Ranks.ByRank;
        string Share(IEnumerable<int> students) =>
            (100.0 * students.Sum() / byRank.Sum()).ToString("0.0'%'", CultureInfo.InvariantCulture);

        var rows = byRank.Select((students, index) => $"{index + 1,4}  {students,8}  {Share([students]),6}");
        var redrawn = experiment.Redrawn;
        return $"""
            Classes: {classes}, with {byRank.Sum()} students in all. Draws with no valid assignment, replaced: {redrawn}.

            {"",-16}  {"Here",6}  {"Paper",6}
            {"First choice",-16}  {Share(byRank.Take(1)),6}  {"65.8%",6}
            {"First or second",-16}  {Share(byRank.Take(2)),6}  {"89.6%",6}
            {"Below fifth",-16}  {Share(byRank.Skip(5)),6}  {"0.0%",6}

            Rank  Students   Share
            {string.Join(Environment.NewLine, rows)}
            """;
    }
}
