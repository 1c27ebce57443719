using System.Collections.Frozen;
using System.Reflection;

namespace TopicBot.Chat;

internal static class Catalogue
{
    /// <summary>In the order that help lists them.</summary>
    public static IReadOnlyList<Command> Commands { get; } =
    [
        Ballots.Rank, MyResult.Mine, MenuPost.List, Swaps.Swap, Forgetting.Forget, Help.Show,
        Drafting.New, Editing.Edit, Configuring.Set, Opening.Open, Status.Show, Rosters.Roster, Staffing.Staff, Reminders.Remind,
        Opening.Close, Solving.Solve, PersonalRules.Rule, Importing.Import, Scheduling.Schedule, Exporting.Export, History.Show,
        Deleting.Delete,
    ];

    public static FrozenDictionary<string, Handler> Handlers { get; } = typeof(Catalogue).Assembly.GetTypes()
        .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
        .Where(declared => declared.FieldType.IsAssignableTo(typeof(Handler)))
        .Select(declared => (Handler)declared.GetValue(null)!)
        .ToDictionary(handler => handler.Name)
        .ToFrozenDictionary();

    public static Command? FindCommand(string name) =>
        Commands.FirstOrDefault(command => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
