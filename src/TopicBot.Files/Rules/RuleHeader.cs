using TopicBot.Assigning.Courses;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;

namespace TopicBot.Files.Rules;

/// <summary>The words of a table of rules, and so how to tell one from any other table.</summary>
internal static class RuleHeader
{
    public static KnownHeaders<RuleColumn> Known { get; } = new(
        (RuleColumn.Rule, "rule,rules,rule type,kind,type"),
        (RuleColumn.Topic, "topic,code,title"),
        (RuleColumn.Role, "role,as"),
        (RuleColumn.Tag, "tag,tags"),
        (RuleColumn.Count, "count,how many"),
        (RuleColumn.Note, "note,notes,reason,comment,why"));

    /// <summary>The index of the header row, or null.</summary>
    public static int? Find(TextTable table) => Known.FindHeader(table, columns => columns.Contains(RuleColumn.Rule));

    public static PersonalRuleKind? ReadKind(string cell) => HeaderText.Key(cell) switch
    {
        "pin" or "pinned" or "assign" => PersonalRuleKind.Pin,
        "forbid" or "forbidden" or "never" => PersonalRuleKind.Forbid,
        "together" or "keeptogether" => PersonalRuleKind.Together,
        "apart" or "keepapart" or "separate" => PersonalRuleKind.Apart,
        _ => null,
    };

    public static QuotaKind? ReadQuotaKind(string cell) => HeaderText.Key(cell) switch
    {
        "atleast" or "min" or "minimum" => QuotaKind.AtLeast,
        "atmost" or "max" or "maximum" => QuotaKind.AtMost,
        _ => null,
    };

    /// <summary>True also of rules with mistakes, which must be mended and not read as something else.</summary>
    public static bool IsRules(TextTable table)
    {
        // A form may well ask "together or separate?" beside its ranking.
        if (table.Rows.Take(TextTable.HeaderDepth).Any(row => row.Cells.Count(OrdinalText.HeadsChoice) > 1))
        {
            return false;
        }

        return HasRuleColumn(table) || HasUnheadedKinds(table);
    }

    private static bool HasRuleColumn(TextTable table)
    {
        if (Find(table) is not { } index)
        {
            return false;
        }

        var header = table.Rows[index];
        var columns = Known.Columns(header);
        var ruleColumn = columns[RuleColumn.Rule].First();
        if (table.Rows.Skip(index + 1).Any(row => ReadKind(row[ruleColumn]) is not null))
        {
            return true;
        }

        if (columns.Contains(RuleColumn.Tag) && columns.Contains(RuleColumn.Count))
        {
            return true;
        }

        // Without a word that we know under it, a "type" is more likely that of a student or a topic.
        return HeaderText.Key(header[ruleColumn]) == "rule"
            && columns.Contains(RuleColumn.Topic)
            && header.Cells.Any(cell => StudentHeader.Known.Meaning(cell) is not null);
    }

    /// <summary>With no header, or one that we do not know, a column of nothing but kinds of rule gives it away.</summary>
    private static bool HasUnheadedKinds(TextTable table)
    {
        if (table.Rows.Count == 0)
        {
            return false;
        }

        var top = table.Rows[0];
        var rows = table.Rows.Count == 1 ? table.Rows : [.. table.Rows.Skip(1)];
        return Enumerable.Range(0, table.Width)
            .Where(column => StudentHeader.Known.Meaning(top[column]) is null)
            .Any(column => rows.All(row => row.Filled > 1 && ReadKind(row[column]) is not null) && IsTelling(column));

        // Further to the right, "never" and "together" are more likely the answers to a form's question.
        bool IsTelling(int column) => column == 0 || rows.Any(row => HeaderText.Key(row[column]) is "pin" or "forbid" or "apart");
    }
}

internal enum RuleColumn
{
    Rule,
    Topic,
    Role,
    Tag,
    Count,
    Note,
}
