using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Plays each recipe of the manual through to the announcement.</summary>
public sealed class RecipeTests
{
    private static readonly Dictionary<string, Func<Classroom, Recipe, Task>> Plays = new()
    {
        ["A seminar that covers its themes"] = Seminar,
        ["Two talks each"] = TwoTalks,
        ["A reading group with discussants"] = ReadingGroup,
        ["Group projects"] = Projects,
        ["A capstone with a mix of skills"] = Capstone,
        ["Theses that go by marks"] = Theses,
        ["A project week with too few seats"] = ProjectWeek,
    };

    public static TheoryData<string> Headings => [.. Recipe.ByHeading.Keys];

    [Theory, MemberData(nameof(Headings))]
    public async Task Recipe_FollowedAsWritten_DoesWhatItSays(string heading)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var recipe = Recipe.ByHeading[heading];
        await recipe.StartAsync(room.Teacher);
        await Plays[heading](room, recipe);
    }

    private static async Task Seminar(Classroom room, Recipe recipe)
    {
        await PostAsync(room);
        await room.Student("Ada", "Working memory, False memories, Spaced practice");
        await room.Student("Ben", "False memories, Working memory, Feedback");
        await room.Announce().Says("Working memory: @Ada", "Feedback: @Ben");
    }

    private static async Task TwoTalks(Classroom room, Recipe recipe)
    {
        await PostAsync(room);
        await room.Students("Working memory, False memories, Spaced practice", "Ada", "Ben");
        await room.Announce().Says("Working memory: @Ada, @Ben", "False memories: @Ada, @Ben");
    }

    private static async Task ReadingGroup(Classroom room, Recipe recipe)
    {
        await PostAsync(room);
        var ada = await room.Student("Ada", "Working memory, False memories");
        Assert.True(ada.Screen.Offers("Days I am away"));
        await room.Student("Ben", "False memories, Working memory");
        await room.Teacher.Run("solve", ("announce", true));
        await ada.Run("mine").Says("presenter\nWorking memory", "discussant\nFalse memories");
    }

    private static async Task Projects(Classroom room, Recipe recipe)
    {
        await PostAsync(room);
        var (ada, ben) = (await room.Student("Ada", "Food bank"), await room.Join("Ben"));
        await ada.TeamUp(ben);
        await room.Students("Bike map", "Cleo", "Dev", "Eli");
        await room.Announce().Says("Food bank: @Ada, @Ben", "Bike map: @Cleo, @Dev, @Eli");
    }

    private static async Task Capstone(Classroom room, Recipe recipe)
    {
        await recipe.PressAsync(room.Teacher, "Ask students");
        await room.Teacher.Submit(("tags", "backend"));
        await PostAsync(room);
        var coders = await room.Students("Bike map, Food bank", "Ada", "Ben");
        foreach (var coder in coders)
        {
            await coder.Press("About me");
            await coder.Pick("backend");
        }

        await room.Students("Food bank, Bike map", "Cleo", "Dev");
        var announcement = await room.Announce();
        Assert.NotEqual(announcement.LineOf(coders[0]), announcement.LineOf(coders[1]));
    }

    private static async Task Theses(Classroom room, Recipe recipe)
    {
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        var gradebook = Scenes.File("marks.csv", ["Name,Programme,Mark", "Ada,master,71", "Ben,bachelor,88"]);
        await recipe.PressAsync(room.Teacher, "From a spreadsheet");
        await room.Teacher.Submit(("file", gradebook), ("tags", "Programme"), ("priority", "Mark"));
        await room.Teacher.Press("Import");
        await PostAsync(room);
        await ada.Run("rank", ("topics", "Compilers, Databases, Proofs"));
        await ben.Run("rank", ("topics", "Compilers, Networks"));
        await room.Announce().Says("Compilers: @Ben", "Proofs: @Ada");
    }

    private static async Task ProjectWeek(Classroom room, Recipe recipe)
    {
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        await recipe.PressAsync(room.Teacher, "Give or take a tag");
        await room.Teacher.Submit(("tag", "year 8"), ("group", await room.Chat.GroupAsync("8a", ada.User, ben.User)));
        await recipe.PressAsync(room.Teacher, "Who goes first");
        await room.Teacher.Submit(("first", "year 8"));
        await PostAsync(room);
        await ada.Run("rank", ("topics", "Welding, Pottery"));
        await ben.Run("rank", ("topics", "Pottery, Welding"));
        var younger = await room.Students("Pottery", "Cleo", "Dev");
        await room.Announce().Says("Welding: @Ada", "Pottery: @Ben", "1 student is on the waiting list");
        Assert.Single(await younger.WaitingList());
    }

    private static async Task PostAsync(Classroom room)
    {
        await room.Teacher.Run("status");
        await room.Teacher.Press("Post the menu").Says("on its way");
    }
}
