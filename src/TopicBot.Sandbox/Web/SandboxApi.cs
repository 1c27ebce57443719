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
internal sealed class SandboxApi(
    IDispatcher dispatcher,
    SandboxStore store,
    IClock clock,
    ClockController time,
    ExampleCourse example,
    ClassmateSimulator classmates)
{
    public static BadHttpRequestException NotInChannel() =>
        new("That person or role is not in this channel. Reload the page.", 404);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/commands", () => dispatcher.Commands);
        routes.MapPost("/api/clock", AdvanceAsync);

        var space = routes.MapGroup("/api/{space:int}");
        space.MapGet("", Describe);
        space.MapPost("/example", BeginAsync);
        space.MapPost("/classmates", (int space, CancellationToken stop) => classmates.FillInAsync(WorkspaceAt(space), stop));
        space.MapPut("/posting", (int space, Toggle posting) => WorkspaceAt(space).BotMayPost = posting.On);
        space.MapDelete("/messages/{id}", (int space, string id) => WorkspaceAt(space).Delete(id));
        space.MapPost("/roles", (int space, NewRole role) => WorkspaceAt(space).AddRole(role.Name, role.Members));
        space.MapPost("/people", (int space, NewPerson person) => WorkspaceAt(space).Join(person.Name, person.Standing));
        space.MapPut("/people/{id}/direct", (int space, string id, Toggle to) =>
            WorkspaceAt(space).AcceptDirect(FindPerson(space, id), to.On));
        space.MapPost("/people/{id}/acts", ActAsync);
        space.MapPost("/people/{id}/suggestions", SuggestAsync);
    }

    private Snapshot Describe(int space)
    {
        var workspace = WorkspaceAt(space);
        return new(clock.GetCurrentInstant(), workspace.BotMayPost, workspace.People, workspace.Roles, workspace.Messages);
    }

    private async Task<JsonElement> BeginAsync(int space, NewExample start) =>
        ReplySerializer.ToJson(await example.BeginAsync(WorkspaceAt(space), start.Kind, start.TimeZone));

    // Like any platform, the sandbox sees a request through even if its sender has left.
    private async Task<JsonElement> ActAsync(int space, string id, PageRequest act)
    {
        var request = act.ToRequest(WorkspaceAt(space), FindPerson(space, id));
        return ReplySerializer.ToJson(await dispatcher.HandleAsync(request, CancellationToken.None));
    }

    private Task<IReadOnlyList<PickerChoice>> SuggestAsync(
        int space, string id, PartialOption typing, CancellationToken cancellation)
    {
        var options = new Dictionary<string, RequestInput> { [typing.Option] = new TextInput(typing.Text) };
        var caller = WorkspaceAt(space).CallerFor(FindPerson(space, id), timeZone: null);
        var soFar = new CommandRequest(caller, typing.Command, options);
        return dispatcher.SuggestAsync(soFar, typing.Option, cancellation);
    }

    private Task AdvanceAsync(ClockStep step, CancellationToken cancellation)
    {
        if (step.Hours is <= 0 or > ClockController.MostHoursAtOnce)
        {
            throw new BadHttpRequestException(
                $"The clock moves forward by 1 to {ClockController.MostHoursAtOnce} hours at once.");
        }

        return time.AdvanceAsync(Duration.FromHours(step.Hours), cancellation);
    }

    private SandboxWorkspace WorkspaceAt(int space) => new(store, $"{space}");

    private SandboxPerson FindPerson(int space, string id) => WorkspaceAt(space).FindPerson(id) ?? throw NotInChannel();

    internal sealed record Snapshot(
        Instant Now,
        bool BotMayPost,
        IReadOnlyList<SandboxPerson> People,
        IReadOnlyList<SandboxRole> Roles,
        IReadOnlyList<SandboxMessage> Messages);

    private sealed record NewExample(string? TimeZone = null, ExampleKind Kind = ExampleKind.Seminar);

    private sealed record Toggle(bool On);

    private sealed record NewPerson(string Name, PersonKind Standing);

    private sealed record NewRole(string Name, IReadOnlyList<string> Members);

    private sealed record PartialOption(string Command, string Option, string Text);

    private sealed record ClockStep(int Hours);
}
