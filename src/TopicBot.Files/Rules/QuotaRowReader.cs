using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rules;

/// <summary>Gathers the quotas in a table of rules.</summary>
internal sealed class QuotaRowReader(TextTable table, ILookup<RuleColumn, int> columns, ParseDiagnostics diagnostics)
{
    public List<Quota> Quotas { get; } = [];

    /// <param name="namesMore">The row has a student.</param>
    public void Read(TableRow row, QuotaKind kind, bool namesMore)
    {
        var word = Quote(row[columns[RuleColumn.Rule].First()]);
        if (!columns.Contains(RuleColumn.Tag) || !columns.Contains(RuleColumn.Count))
        {
            diagnostics.Fail(table.At(row), $"{word} needs a tag and a count, in columns headed \"tag\" and \"count\".");
            return;
        }

        if (namesMore || IsFilled(row, RuleColumn.Topic) || IsFilled(row, RuleColumn.Role))
        {
            diagnostics.Fail(table.At(row), $"{word} holds for every group. Leave its student, topic and role blank.");
            return;
        }

        var (tagAt, countAt) = (columns[RuleColumn.Tag].First(), columns[RuleColumn.Count].First());
        if (row[tagAt].Length == 0 || row[countAt].Length == 0)
        {
            var blank = row[tagAt].Length == 0 ? tagAt : countAt;
            diagnostics.Fail(table.At(row, blank), $"{word} needs a tag and a count, such as backend and 1. Fill this in.");
            return;
        }

        var tag = diagnostics.ValueAt(table.At(row, tagAt), TagReader.ReadOne(row[tagAt]), fallback: "");
        var countText = $"{CellValues.Count(row[countAt]) ?? (object)row[countAt]}";
        var count = diagnostics.ValueAt(table.At(row, countAt), QuotaReader.ReadCount(countText, kind), fallback: -1);
        if (tag.Length > 0 && count >= 0)
        {
            Add(new(kind, tag, count), row);
        }
    }

    /// <summary>For a rule about people, which would otherwise seem to hold for everyone with the tag.</summary>
    /// <returns>Whether it has none.</returns>
    public bool CheckHasNoTag(TableRow row)
    {
        if (!IsFilled(row, RuleColumn.Tag) && !IsFilled(row, RuleColumn.Count))
        {
            return true;
        }

        diagnostics.Fail(
            table.At(row),
            "only \"at least\" and \"at most\" take a tag or a count. Leave those blank. "
            + "To keep a topic for some tags, use the topics' column \"only for\".");
        return false;
    }

    private void Add(Quota quota, TableRow row)
    {
        if (Quotas.Find(quota.IsAlternativeTo) is not { } earlier)
        {
            Quotas.Add(quota);
        }
        else if (earlier.Count != quota.Count)
        {
            diagnostics.Fail(table.At(row), $"a row above says otherwise: {TagText.Sentence(earlier)} Delete one of them.");
        }

        if (QuotaReader.WhyNot(Quotas) is { } problem)
        {
            throw Refusal(table.At(row), problem);
        }
    }

    private bool IsFilled(TableRow row, RuleColumn column) => columns[column].Any(at => !CellValues.IsBlank(row[at]));
}
