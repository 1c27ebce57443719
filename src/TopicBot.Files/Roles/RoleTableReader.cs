using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Roles;

/// <summary>Reads a table with one row a role.</summary>
internal sealed class RoleTableReader(TextTable table, ParseDiagnostics diagnostics)
{
    private static readonly KnownHeaders<Column> Known = new(
        (Column.Role, "role,roles,role name,name"),
        (Column.Each, "each,times,per student,topics each,count"),
        (Column.Seats, "seats,max seats,per topic,max"),
        (Column.MinSeats, "min seats,minimum seats,min"));

    private enum Column
    {
        Role,
        Each,
        Seats,
        MinSeats,
    }

    public RoleList Read()
    {
        if (Known.FindHeader(table, columns => columns.Contains(Column.Role)) is not { } index)
        {
            throw Refusal($"{Capital(table.Place)} has no column headed \"role\". Start it with: role, each, seats, min seats.");
        }

        if (table.Rows.Count - index - 1 > RoleList.MostRoles)
        {
            throw Refusal($"{Capital(table.Place)} has more than {RoleList.MostRoles} roles, which is the limit. Merge some.");
        }

        table.WarnOfRowsAbove(index, diagnostics);
        var header = table.Rows[index];
        var columns = Known.Columns(header).ToDictionary(meaning => meaning.Key, meaning => meaning.First());
        var unread = Enumerable.Range(0, header.Cells.Length).Except(columns.Values);
        foreach (var column in unread.Where(column => header[column].Length > 0))
        {
            diagnostics.Warn(table.At(header, column), $"the column {Quote(header[column])} was left out.");
        }

        List<Role> roles = [];
        foreach (var row in table.Rows.Skip(index + 1))
        {
            if (row == table.Rows[^1] && CellValues.IsTotal(row[columns[Column.Role]]))
            {
                diagnostics.Warn(table.At(row), "this row is a total and no role, so it was left out.");
                continue;
            }

            if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
            {
                diagnostics.Fail(table.At(row), TextTable.MoreCellsThanHeaders);
            }

            roles.Add(ReadRow(row, columns, isFirst: roles.Count == 0));
            if (!diagnostics.HasErrors && RoleReader.WhyNot(new(roles)) is { } problem)
            {
                diagnostics.Fail(table.At(row, columns[Column.Role]), problem);
            }
        }

        return roles.Count > 0
            ? new(roles)
            : throw Refusal($"{Capital(table.Place)} has no roles. Add a row such as: presenter, 1.");
    }

    private Role ReadRow(TableRow row, Dictionary<Column, int> columns, bool isFirst)
    {
        string Cell(Column column) => columns.TryGetValue(column, out var at) && !CellValues.IsBlank(row[at]) ? row[at] : "";
        void Fail(Column column, string problem) => diagnostics.Fail(table.At(row, columns[column]), problem);

        var name = CellValues.OneLine(Cell(Column.Role));
        if (name.Length == 0)
        {
            Fail(Column.Role, "the role has no name. Fill it in, or delete the row.");
        }

        var count = CellValues.Count(Cell(Column.Each))?.ToString(CultureInfo.InvariantCulture) ?? Cell(Column.Each);
        var each = PlaceCountReader.ReadForRole(count.Length > 0 ? count : "1");
        if (each is ParseFailure<PlaceCount> failure)
        {
            Fail(Column.Each, failure.Errors[0]);
        }

        var role = new Role(name, each.Readings() is [var read] ? read : PlaceCount.One);
        if (isFirst && Cell(Column.Seats) + Cell(Column.MinSeats) != "")
        {
            diagnostics.Warn(table.At(row), "the first role has the topics' own seats, so those given here were left out.");
        }

        return isFirst ? role : WithSeats(role, Cell(Column.Seats), Cell(Column.MinSeats), Fail);
    }

    private static Role WithSeats(Role role, string seatsCell, string minSeatsCell, Action<Column, string> fail)
    {
        var seats = CellValues.Seats(seatsCell);
        if (seatsCell.Length > 0 && seats is not { Most: > 0 })
        {
            fail(Column.Seats, $"seats is {Quote(seatsCell)}. Write a number like 3 or a range like 1-3, or leave it blank.");
        }

        var least = CellValues.Count(minSeatsCell);
        if (minSeatsCell.Length > 0 && least is null)
        {
            fail(Column.MinSeats, $"min seats is {Quote(minSeatsCell)}. Write a whole number, or leave it blank.");
        }

        if (least > seats?.Most)
        {
            fail(Column.MinSeats, $"min seats is {least}, but seats is {seats?.Most}. Raise seats, or lower min seats.");
        }

        if (seats is not var (leastOfRange, most))
        {
            return role with { MinSeats = least };
        }

        return role with { Seats = most, MinSeats = least ?? (seatsCell.StartsWith('0') ? 0 : leastOfRange ?? 0) };
    }
}
