using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Topics;

/// <summary>Reads roles as people say them: "presenter 1, discussant 2 (1-3 a topic)".</summary>
public static partial class RoleReader
{
    private const string HowToWrite = "Write each role with how often a student has it, like: presenter 1, discussant 2.";
    private const int LongestText = 1000;

    public static ParseOutcome<RoleList> Read(string text)
    {
        if (text.Length > LongestText)
        {
            return ParseOutcomes.Refuse<RoleList>($"That is too long for {RoleList.MostRoles} roles. {HowToWrite}");
        }

        return Attempt(() =>
        {
            var parts = Separator().Split(text).Select(TypedText.Tidy).Where(part => part.Length > 0);
            var roles = new RoleList(parts.Select(ReadRole));
            if (roles is [{ } first, ..] && (first.Seats ?? first.MinSeats) is not null)
            {
                throw Refusal($"The first role has the topic's own seats. Leave out the brackets after {Quote(first.Name)}.");
            }

            return WhyNot(roles) is { } problem ? throw Refusal(problem) : ParseOutcomes.Accept(roles);
        });
    }

    /// <summary>As text that reads back.</summary>
    public static string Write(RoleList roles) =>
        string.Join(", ", roles.Select(role => $"{role.Name} {role.Each}{WriteSeats(role)}"));

    /// <summary>Null if a course can have these roles.</summary>
    public static string? WhyNot(RoleList roles)
    {
        if (roles.Count is 0 or > RoleList.MostRoles)
        {
            return $"There are {roles.Count} roles, and a course takes 1 to {RoleList.MostRoles}. {HowToWrite}";
        }

        if (roles.FirstOrDefault(role => role.Name.Length > Role.LongestName) is { } wordy)
        {
            return $"{Quote(wordy.Name)} is longer than {Role.LongestName} characters. Shorten it.";
        }

        if (roles.GroupBy(role => Spelling.Fold(role.Name)).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            return $"The role {Quote(repeated.First().Name)} is there twice. Remove one, and give the other a higher number.";
        }

        var most = roles.Total().Most;
        return most > PlaceCount.Largest
            ? $"The roles add up to {most} topics each, and the limit is {PlaceCount.Largest}."
            : null;
    }

    /// <summary>The role that some text names, in any case and with or without a plural's s.</summary>
    public static Role? Find(this RoleList roles, string text) =>
        roles.FirstOrDefault(role => Spelling.Fold(role.Name) == Spelling.Fold(text))
        ?? roles.FirstOrDefault(role => Spelling.Fold(role.Name).TrimEnd('s') == Spelling.Fold(text).TrimEnd('s'));

    /// <summary>Says why the text names no role, and what to write instead.</summary>
    public static string NotFound(this RoleList roles, string text)
    {
        if (roles.Count == 0)
        {
            return $"{Quote(text)} is a role, but the course has none. Leave it blank, or give the course roles.";
        }

        return $"{Quote(text)} is not a role. Write {English.List(roles.Select(role => role.Name), "or")}.";
    }

    private static Role ReadRole(string text)
    {
        var seats = SeatsInBrackets().Match(text);
        var match = NameAndCount().Match(seats.Success ? text[..seats.Index].TrimEnd() : text);
        var name = NounFor(match.Groups["name"].Value);
        if (!name.Any(char.IsLetter) || name.AsSpan().ContainsAny('(', ')'))
        {
            throw Refusal($"{Quote(text)} is no role. {HowToWrite}");
        }

        var count = PlaceCountReader.ReadForRole(match.Groups["count"].Success ? match.Groups["count"].Value : "1");
        if (count is not ParseSuccess<PlaceCount> each)
        {
            throw Refusal($"For {Quote(name)}, {((ParseFailure<PlaceCount>)count).Errors[0]}");
        }

        return seats.Success ? WithSeats(new(name, each.Value), seats) : new(name, each.Value);
    }

    /// <summary>For "present once, discuss twice".</summary>
    private static string NounFor(string name) => name.ToLowerInvariant() switch
    {
        "present" or "presents" => "presenter",
        "discuss" or "discusses" => "discussant",
        "review" => "reviewer",
        "respond" or "responds" => "respondent",
        _ => name,
    };

    private static Role WithSeats(Role role, Match seats)
    {
        var first = int.Parse(seats.Groups["first"].Value, CultureInfo.InvariantCulture);
        var last = seats.Groups["last"].Success ? int.Parse(seats.Groups["last"].Value, CultureInfo.InvariantCulture) : first;
        if (seats.Groups["atLeast"].Success)
        {
            return role with { MinSeats = first };
        }

        if (first > last || last == 0)
        {
            throw Refusal($"For {Quote(role.Name)}, {Quote(seats.Value)} leaves room for nobody. Write it like (1-3 a topic).");
        }

        return role with { Seats = last, MinSeats = seats.Groups["atMost"].Success ? null : first };
    }

    private static string WriteSeats(Role role) => (role.MinSeats, role.Seats) switch
    {
        (null, null) => "",
        (null, var most) => $" (up to {most} a topic)",
        (var least, null) => $" (at least {least} a topic)",
        var (least, most) when least == most => $" ({most} a topic)",
        var (least, most) => $" ({least}-{most} a topic)",
    };

    [GeneratedRegex(@"[,;\n]|(?<=[0-9)]|once|twice|times) and ", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    [GeneratedRegex("""
        \( ((?<atMost>up\ to|at\ most)\ |(?<atLeast>at\ least)\ )?
        (?<first>[0-9]{1,6}) (\ ?(-|–|to|or)\ ?(?<last>[0-9]{1,6}))? \ (a|per|on\ each|for\ each)\ [a-z]+ \)$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex SeatsInBrackets();

    [GeneratedRegex("""
        ^( (?<name>.+?) (\ ?[:=×(]\ ?|\ x\ ?|\ )
           (?<count>(up\ to\ |at\ most\ )? ([0-9]+|once|twice|one|two|three|four) (\ ?(-|–|to|or)\ ?\w+)? (\ ?x|\ times?)?) \)?
         | (?<count>[0-9]+ (\ ?[-–]\ ?[0-9]+)?) \ ?[x×]?\ (?<name>.+)
         | (?<name>.+)
        )$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex NameAndCount();
}
