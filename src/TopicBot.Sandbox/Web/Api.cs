using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;
using TopicBot.Sandbox.Shortcuts;

namespace TopicBot.Sandbox.Web;

/// <summary>The routes that the page calls. They change with the page, so nothing else should rely on them.</summary>
internal sealed class Api(
    IDispatcher dispatcher, Archive archive, IClock clock, TimeMachine time, ExampleCourse example, Classmates classmates)
{
    public static BadHttpRequestException Gone() => new("That person or role is not in this channel. Reload the page.", 404);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/commands", () => dispatcher.Commands);
        routes.MapPost("/api/clock", AdvanceAsync);

        var space = routes.MapGroup("/api/{space:int}");
        space.MapGet("", Describe);
        space.MapPost("/example", BeginAsync);
        space.MapPost("/classmates", (int space, CancellationToken stop) => classmates.FillInAsync(At(space), stop));
        space.MapPut("/posting", (int space, Switch posting) => At(space).BotMayPost = posting.On);
        space.MapDelete("/messages/{id}", (int space, string id) => At(space).Delete(id));
        space.MapPost("/roles", (int space, NewRole role) => At(space).AddRole(role.Name, role.Members));
        space.MapPost("/people", (int space, NewPerson person) => At(space).Join(person.Name, person.Standing));
        space.MapPut("/people/{id}/direct", (int space, string id, Switch to) => At(space).AcceptDirect(Who(space, id), to.On));
        space.MapPost("/people/{id}/acts", ActAsync);
        space.MapPost("/people/{id}/suggestions", SuggestAsync);
    }

    private Snapshot Describe(int space)
    {
        var workspace = At(space);
        return new(clock.GetCurrentInstant(), workspace.BotMayPost, workspace.People, workspace.Roles, workspace.Messages);
    }

    private async Task<JsonElement> BeginAsync(int space, Start start) =>
        Drawing.Of(await example.BeginAsync(At(space), start.TimeZone));

    // Like any platform, the sandbox sees a request through even if its sender has left.
    private async Task<JsonElement> ActAsync(int space, string id, Act act) =>
        Drawing.Of(await dispatcher.HandleAsync(act.ToRequest(At(space), Who(space, id)), CancellationToken.None));

    private Task<IReadOnlyList<PickerChoice>> SuggestAsync(int space, string id, Typing typing, CancellationToken cancellation)
    {
        var options = new Dictionary<string, RequestInput> { [typing.Option] = new TextInput(typing.Text) };
        var soFar = new CommandRequest(At(space).CallerFor(Who(space, id), timeZone: null), typing.Command, options);
        return dispatcher.SuggestAsync(soFar, typing.Option, cancellation);
    }

    private Task AdvanceAsync(Leap leap, CancellationToken cancellation) => leap.Hours is > 0 and <= TimeMachine.MostHoursAtOnce
        ? time.AdvanceAsync(Duration.FromHours(leap.Hours), cancellation)
        : throw new BadHttpRequestException($"The clock moves forward by 1 to {TimeMachine.MostHoursAtOnce} hours at once.");

    private Workspace At(int space) => new(archive, $"{space}");

    private Person Who(int space, string id) => At(space).FindPerson(id) ?? throw Gone();

    internal sealed record Snapshot(
        Instant Now, bool BotMayPost, IReadOnlyList<Person> People, IReadOnlyList<Role> Roles, IReadOnlyList<Message> Messages);

    private sealed record Start(string? TimeZone = null);

    private sealed record Switch(bool On);

    private sealed record NewPerson(string Name, Standing Standing);

    private sealed record NewRole(string Name, IReadOnlyList<string> Members);

    private sealed record Typing(string Command, string Option, string Text);

    private sealed record Leap(int Hours);
}
