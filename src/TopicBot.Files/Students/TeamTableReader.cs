using TopicBot.Assigning.Courses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Reads who is in which team, from a table with a column of students and a column of teams.</summary>
internal sealed class TeamTableReader(TextTable table, IReadOnlyList<Student> students, ParseDiagnostics diagnostics)
{
    private static readonly KnownHeaders<Column> Known = new(
        (Column.Student, "student id,id,email,email address,student,student name,name,full name,students,members,team members"),
        (Column.Team, "team,team name,team number,group,group name"));

    private readonly StudentFinder finder = new(students);
    private readonly Dictionary<string, (string Team, TableRow Row)> teamById = [];

    private enum Column
    {
        Student,
        Team,
    }

    /// <returns>The students, of whom those that the table names have its team, or none for a blank cell.</returns>
    public IReadOnlyList<Student> Read()
    {
        if (Known.FindHeader(table, columns => columns.Count == 2) is not { } index)
        {
            throw Refusal($"{Capital(table.Place)} has no columns headed \"student\" and \"team\". Start it with those headers.");
        }

        table.WarnOfRowsAbove(index, diagnostics);
        var header = table.Rows[index];
        var columns = Known.Columns(header);
        WarnOfUnusedColumns(header, columns);
        foreach (var row in table.Rows.Skip(index + 1))
        {
            ReadRow(row, header, [.. columns[Column.Student]], columns[Column.Team].First());
        }

        return WithTeams();
    }

    private void WarnOfUnusedColumns(TableRow header, ILookup<Column, int> columns)
    {
        var unused = Enumerable.Range(0, header.Cells.Length).Except([.. columns[Column.Student], columns[Column.Team].First()]);
        foreach (var column in unused.Where(column => header[column].Length > 0))
        {
            diagnostics.Warn(table.At(header, column), $"the column {Quote(header[column])} was left out.");
        }
    }

    private void ReadRow(TableRow row, TableRow header, int[] studentColumns, int teamColumn)
    {
        var team = CellValues.IsBlank(row[teamColumn]) ? "" : CellValues.OneLine(row[teamColumn]);
        if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
        {
            diagnostics.Fail(table.At(row), TextTable.MoreCellsThanHeaders);
            return;
        }

        int[] filled = [.. studentColumns.Where(column => row[column].Length > 0)];
        if (filled.Length == 0)
        {
            diagnostics.Fail(table.At(row, studentColumns[0]), "the student is missing. Fill it in, or delete the row.");
            return;
        }

        // An id is the surest, but the class may be known by name only.
        var column = filled.FirstOrDefault(each => finder.Find(row[each]) is not null, filled[^1]);
        foreach (var name in finder.SplitNames(row[column]))
        {
            Add(name, team, row, column);
        }
    }

    private void Add(string name, string team, TableRow row, int column)
    {
        if (finder.Find(name) is not { } student)
        {
            diagnostics.Fail(table.At(row, column), finder.NotFound(name));
            return;
        }

        if (teamById.TryAdd(student.Id, (team, row)))
        {
            return;
        }

        var (first, firstRow) = teamById[student.Id];
        if (Spelling.Fold(first) != Spelling.Fold(team))
        {
            var where = first.Length == 0 ? "listed with no team" : $"in the team {Quote(first)}";
            diagnostics.Fail(
                table.At(row, column),
                $"{Quote(name)} is already {where}, in {table.RowName(firstRow)}. A student has one team: delete one row.");
        }
    }

    /// <summary>Labels that differ only in case or spacing are one team, spelled as it first was.</summary>
    private List<Student> WithTeams()
    {
        var labels = teamById.Values.Select(each => each.Team).Where(team => team.Length > 0)
            .DistinctBy(Spelling.Fold)
            .ToDictionary(Spelling.Fold);
        Student WithTeam(Student student) => teamById.TryGetValue(student.Id, out var listed)
            ? student with { Team = labels.GetValueOrDefault(Spelling.Fold(listed.Team)) }
            : student;

        return [.. students.Select(WithTeam)];
    }
}
