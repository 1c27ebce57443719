using NodaTime.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Results;

/// <summary>Reads a result that was written as a table.</summary>
internal static class EarlierResultReader
{
    private static readonly KnownHeaders<Column> Known = new(
        (Column.Student, "student,name"),
        (Column.Id, "id"),
        (Column.Topic, "topic,code"),
        (Column.Title, "title"),
        (Column.Group, "group"),
        (Column.Role, "role"),
        (Column.Date, "date"));

    private enum Column
    {
        Student,
        Id,
        Topic,
        Title,
        Group,
        Role,
        Date,
    }

    public static EarlierResult Read(TextTable table, ParseDiagnostics diagnostics)
    {
        if (Known.FindHeader(table, NamesStudentAndTopic) is not { } header)
        {
            throw ParseDiagnostics.Refusal(
                $"{Capital(table.Place)} has no columns headed \"student\" and \"topic\". "
                + "Use a result written with --format csv.");
        }

        table.WarnOfRowsAbove(header, diagnostics);
        var columns = Known.Columns(table.Rows[header]);
        Dictionary<(string Id, string Topic), int> rowByPlace = [];
        List<EarlierPlace> places = [];
        foreach (var row in table.Rows.Skip(header + 1))
        {
            var place = ReadRow(row, columns, table, diagnostics);
            if (place.Id.Length == 0 || place.Topic.Code.Length == 0)
            {
                diagnostics.Fail(table.At(row), "a student or a topic is missing. Fill it in, or delete the row.");
            }
            else if (!rowByPlace.TryAdd((place.Id, place.Topic.Code), row.Number))
            {
                var first = rowByPlace[(place.Id, place.Topic.Code)];
                diagnostics.Fail(table.At(row), StudentRowReader.AlreadyListed(place.Name, $"row {first}"));
            }

            places.Add(place);
        }

        return new(places);
    }

    private static bool NamesStudentAndTopic(ILookup<Column, int> columns) =>
        columns.Contains(Column.Topic) && (columns.Contains(Column.Student) || columns.Contains(Column.Id));

    private static EarlierPlace ReadRow(TableRow row, ILookup<Column, int> columns, TextTable table, ParseDiagnostics diagnostics)
    {
        var dateText = FirstFilled(Column.Date);
        var date = LocalDatePattern.Iso.Parse(dateText.Split(' ')[0]);
        if (!date.Success && dateText.Length > 0)
        {
            diagnostics.Warn(table.At(row), $"the date {Quote(dateText)} is not written as 2027-03-31, so it may shift.");
        }

        var groupText = FirstFilled(Column.Group);
        var group = CellValues.Count(groupText) is > 0 and var number ? number : (int?)null;
        if (group is null && groupText.Length > 0)
        {
            diagnostics.Warn(table.At(row), $"the group {Quote(groupText)} is no number from 1, so it counts as group 1.");
        }

        return new(
            Id: FirstFilled(Column.Id, Column.Student),
            Name: FirstFilled(Column.Student, Column.Id),
            new Topic(FirstFilled(Column.Topic), FirstFilled(Column.Title, Column.Topic)),
            group ?? 1,
            FirstFilled(Column.Role),
            date.Success ? date.Value : null);

        string FirstFilled(params Column[] wanted) =>
            wanted.SelectMany(column => columns[column]).Select(at => row[at]).FirstOrDefault(cell => cell.Length > 0, "");
    }
}
