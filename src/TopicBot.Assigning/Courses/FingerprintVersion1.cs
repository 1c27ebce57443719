using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace TopicBot.Assigning.Courses;

/// <summary>
/// The start of the SHA-256 of a course as JSON. Every name, blank and order here is part of stored hashes: see
/// <see cref="CourseFingerprint"/> before changing any.
/// </summary>
internal static class FingerprintVersion1
{
    private const int HexDigits = 12;
    private const int BufferBytes = 32 * 1024;

    private static readonly JsonWriterOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    public static string Hash(Course course)
    {
        using var sha256 = SHA256.Create();
        using (var hashing = new CryptoStream(Stream.Null, sha256, CryptoStreamMode.Write))
        using (var json = new Utf8JsonWriter(hashing, Options))
        {
            WriteCourse(json, course);
        }

        return Convert.ToHexStringLower(sha256.Hash!)[..HexDigits];
    }

    private static void WriteCourse(Utf8JsonWriter json, Course course)
    {
        json.WriteStartObject();
        WriteObjects(json, "topics", course.Menu.Topics, WriteTopic);
        WriteObjects(json, "themes", course.Menu.Themes, WriteTheme);
        WriteObjects(json, "supervisors", course.Menu.Supervisors, WriteSupervisor);
        WriteObjects(json, "students", course.Students, WriteStudent);
        WritePolicy(json, course.Policy);
        WriteObjects(json, "rules", course.Rules, WriteRule);
        WriteTeams(json, [.. course.Teams()]);
        json.WriteString("seed", course.Seed);
        json.WriteEndObject();
    }

    private static void WriteTopic(Utf8JsonWriter json, Topic topic)
    {
        json.WriteString("code", topic.Code);
        json.WriteString("title", "");
        json.WriteString("theme", topic.Theme);
        json.WriteBoolean("required", topic.Required);
        json.WriteNumber("weight", topic.Weight);
        json.WriteNumber("seats", topic.Seats);
        json.WriteNumber("minSeats", topic.MinSeats);
        json.WriteString("supervisor", topic.Supervisor);
        json.WriteNull("link");
        json.WriteNull("description");
        if (topic.MaxGroups > 1)
        {
            json.WriteNumber("maxGroups", topic.MaxGroups);
        }

        if (topic.Date is { } date)
        {
            json.WriteNumber("date", date.DayNumber);
        }

        WriteTags(json, "onlyFor", topic.OnlyFor);
    }

    private static void WriteTeams(Utf8JsonWriter json, Student[][] teams)
    {
        if (teams.Length == 0)
        {
            return;
        }

        json.WriteStartArray("teams");
        foreach (var members in teams)
        {
            WriteStrings(json, [.. members.Select(member => member.Id)]);
        }

        json.WriteEndArray();
    }

    private static void WriteTheme(Utf8JsonWriter json, Theme theme)
    {
        json.WriteString("name", theme.Name);
        json.WriteBoolean("required", theme.Required);
        WriteLimit(json, "max", theme.Max);
    }

    private static void WriteSupervisor(Utf8JsonWriter json, Supervisor supervisor)
    {
        json.WriteString("name", supervisor.Name);
        WriteLimit(json, "max", supervisor.Max);
    }

    private static void WriteStudent(Utf8JsonWriter json, Student student)
    {
        json.WriteString("id", student.Id);
        json.WriteString("name", "");
        json.WriteStartArray("ranking");
        for (var tier = 0; tier < student.Ranking.Tiers.Count; tier++)
        {
            WriteStrings(json, student.Ranking.TierAt(tier));
        }

        json.WriteEndArray();
        json.WritePropertyName("vetoes");
        WriteStrings(json, [.. student.Vetoes]);
        if (student.MinPicks is { } minPicks)
        {
            json.WriteNumber("minPicks", minPicks);
        }

        if (student.Away.Count > 0)
        {
            json.WriteString("away", string.Join(' ', student.Away.Select(day => day.DayNumber).Order()));
        }

        if (student.HasLeft)
        {
            json.WriteBoolean("hasLeft", true);
        }

        WriteTags(json, "tags", student.Tags);
        if (student.Priority != 0)
        {
            json.WriteNumber("priority", student.Priority);
        }
    }

    private static void WritePolicy(Utf8JsonWriter json, CoursePolicy policy)
    {
        json.WriteStartObject("policy");
        WriteLimit(json, "maxPerTheme", policy.MaxPerTheme);
        json.WriteString("objective", NameOf(policy.Objective));
        json.WriteString("unranked", NameOf(policy.Unranked));
        json.WriteNumber("minPicks", policy.MinPicks);
        if (policy.HasSeveralPlaces())
        {
            json.WriteString("topicsEach", policy.PlacesEach().ToString());
            json.WriteNumber("gap", policy.GapDays);
            WriteObjects(json, "roles", policy.Roles, WriteRole);
        }

        if (policy.Quotas.Count > 0)
        {
            WriteObjects(json, "quotas", policy.Quotas, WriteQuota);
        }

        if (policy.Overflow == Overflow.Wait)
        {
            json.WriteBoolean("waits", true);
        }

        json.WriteEndObject();
    }

    private static void WriteTags(Utf8JsonWriter json, string name, TagSet tags)
    {
        if (tags.Count > 0)
        {
            json.WritePropertyName(name);
            WriteStrings(json, [.. tags.Keys]);
        }
    }

    private static void WriteQuota(Utf8JsonWriter json, Quota quota)
    {
        json.WriteString("tag", TagSet.KeyOf(quota.Tag));
        json.WriteNumber(quota.Kind == QuotaKind.AtLeast ? "least" : "most", quota.Count);
    }

    private static void WriteRole(Utf8JsonWriter json, Role role)
    {
        json.WriteString("name", role.Name);
        json.WriteString("each", role.Each.ToString());
        WriteLimit(json, "seats", role.Seats);
        WriteLimit(json, "minSeats", role.MinSeats);
    }

    private static void WriteRule(Utf8JsonWriter json, PersonalRule rule)
    {
        json.WriteString("kind", NameOf(rule.Kind));
        json.WritePropertyName("students");
        WriteStrings(json, [.. rule.Students]);
        json.WriteString("topic", rule.Topic);
        if (rule.Role is not null)
        {
            json.WriteString("role", rule.Role);
        }
    }

    private static string NameOf(Objective objective) => objective switch
    {
        Objective.Sum => "sum",
        Objective.Squared => "squared",
        Objective.Fairest => "fairest",
        Objective.Firsts => "firsts",
        _ => throw new UnreachableException(),
    };

    private static string NameOf(UnrankedPolicy unranked) => unranked switch
    {
        UnrankedPolicy.Avoid => "avoid",
        UnrankedPolicy.Next => "next",
        UnrankedPolicy.Top => "top",
        _ => throw new UnreachableException(),
    };

    private static string NameOf(PersonalRuleKind kind) => kind switch
    {
        PersonalRuleKind.Pin => "pin",
        PersonalRuleKind.Forbid => "forbid",
        PersonalRuleKind.Together => "together",
        PersonalRuleKind.Apart => "apart",
        _ => throw new UnreachableException(),
    };

    private static void WriteObjects<T>(
        Utf8JsonWriter json, string name, IReadOnlyList<T> items, Action<Utf8JsonWriter, T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();

            // The writer would otherwise hold a large class's whole text in memory.
            if (json.BytesPending > BufferBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static void WriteStrings(Utf8JsonWriter json, ReadOnlySpan<string> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    private static void WriteLimit(Utf8JsonWriter json, string name, int? limit)
    {
        if (limit is { } number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
