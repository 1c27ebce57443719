using NodaTime;
using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Files.IO;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>
/// Reads students' teams, days away, tags and priority, from a table with a column of students and any of those.
/// </summary>
internal sealed class StudentDetailsReader
{
    private static readonly KnownHeaders<Column> Known = new(
        (Column.Student, "student id,id,email,email address,student,student name,name,full name,students,members,team members"),
        (Column.Team, "team,team name,team number,group,group name"),
        (Column.Away, "away,days away,dates away,away on,unavailable,not available,absent"),
        (Column.Tags, "tags,tag"),
        (Column.Priority, "priority,priority class"),
        (Column.WaitingPosition, "waiting position"),
        (Column.HasLeft, "has left"));

    private readonly TextTable table;
    private readonly TableRow header;
    private readonly ILookup<Column, int> columns;
    private readonly DateListReader dates;
    private readonly ParseDiagnostics diagnostics;
    private readonly StudentFinder finder;
    private readonly Dictionary<string, Details> detailsById = [];

    private StudentDetailsReader(
        TextTable table, TableRow header, IReadOnlyList<Student> students, DateListReader dates, ParseDiagnostics diagnostics)
    {
        this.table = table;
        this.header = header;
        this.dates = dates;
        this.diagnostics = diagnostics;
        columns = Known.Columns(header);
        finder = new(students);
    }

    private enum Column
    {
        Student,
        Team,
        Away,
        Tags,
        Priority,
        WaitingPosition,
        HasLeft,
    }

    /// <param name="today">Gives a year to days that have none, unless the menu's dates do.</param>
    /// <returns>The students. Those that the table names have what its columns say, which for a blank cell is nothing.</returns>
    public static ParseOutcome<IReadOnlyList<Student>> Read(
        TextTable table, Course course, LocalDate today, ParseDiagnostics diagnostics)
    {
        if (Known.FindHeader(table, columns => columns.Contains(Column.Student) && columns.Count > 1) is not { } index)
        {
            throw Refusal(
                $"{Capital(table.Place)} has no columns headed \"student\" and \"team\", \"away\", \"tags\" or \"priority\". "
                + "Start it with those headers.");
        }

        table.WarnOfRowsAbove(index, diagnostics);
        var rows = table.Rows.Skip(index + 1).ToList();
        var awayColumns = Known.Columns(table.Rows[index])[Column.Away].Take(1);
        var days = awayColumns.SelectMany(column => rows.SelectMany(row => SplitDays(row[column])));
        var start = course.Menu.Topics.Min(topic => topic.Date)?.ToLocalDate() ?? today;
        return DateListReader.ReadWith(table.Place, days, start, dates =>
        {
            var fork = diagnostics.Fork();
            return fork.Result(
                new StudentDetailsReader(table, table.Rows[index], course.Students, dates, fork).Read(rows, course.Students));
        });
    }

    /// <summary>A date may hold a comma, so commas separate only where nothing surer does, and never before a year.</summary>
    private static IEnumerable<string> SplitDays(string cell)
    {
        const StringSplitOptions Bare = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        if (CellValues.IsBlank(cell) || cell.AsSpan().ContainsAny(';', '\n'))
        {
            return cell.Split([';', '\n'], Bare).Where(day => !CellValues.IsBlank(day));
        }

        List<string> days = [];
        foreach (var part in cell.Split(',', Bare))
        {
            var followsWeekday = days.Count > 0 && !days[^1].Any(char.IsDigit);
            var isYear = days.Count > 0 && part.Length == 4 && part.All(char.IsDigit);
            if (followsWeekday || isYear)
            {
                days[^1] += $", {part}";
                continue;
            }

            days.Add(part);
        }

        return days;
    }

    private IReadOnlyList<Student> Read(List<TableRow> rows, IReadOnlyList<Student> students)
    {
        var used = columns.SelectMany(meaning => meaning.Key == Column.Student ? meaning : meaning.Take(1));
        foreach (var column in Enumerable.Range(0, header.Cells.Length).Except(used).Where(column => header[column].Length > 0))
        {
            diagnostics.Warn(table.At(header, column), $"the column {Quote(header[column])} was left out.");
        }

        rows.ForEach(ReadRow);

        // Labels that differ only in case or spacing are one team, spelled as it first was.
        var labels = detailsById.Values.Select(each => each.Team).Where(team => team.Length > 0)
            .DistinctBy(Spelling.Fold)
            .ToDictionary(Spelling.Fold);
        var asWhole = PriorityOrder.AsWhole([.. detailsById.Values.Select(each => each.Priority ?? 0)]);
        return [.. students.Select(student => WithDetails(student, labels, asWhole))];
    }

    private Student WithDetails(Student student, Dictionary<string, string> labels, Func<decimal, int> asWhole)
    {
        if (!detailsById.TryGetValue(student.Id, out var details))
        {
            return student;
        }

        return student with
        {
            Team = columns.Contains(Column.Team) ? labels.GetValueOrDefault(Spelling.Fold(details.Team)) : student.Team,
            Away = columns.Contains(Column.Away) ? [.. details.Away] : student.Away,
            Tags = columns.Contains(Column.Tags) ? details.Tags : student.Tags,
            Priority = columns.Contains(Column.Priority) ? asWhole(details.Priority ?? 0) : student.Priority,
            WaitingPosition = columns.Contains(Column.WaitingPosition) ? details.WaitingPosition : student.WaitingPosition,
            HasLeft = columns.Contains(Column.HasLeft) ? details.HasLeft : student.HasLeft,
        };
    }

    private void ReadRow(TableRow row)
    {
        if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
        {
            diagnostics.Fail(table.At(row), TextTable.MoreCellsThanHeaders);
            return;
        }

        int[] filled = [.. columns[Column.Student].Where(column => row[column].Length > 0)];
        if (filled.Length == 0)
        {
            diagnostics.Fail(
                table.At(row, columns[Column.Student].First()), "the student is missing. Fill it in, or delete the row.");
            return;
        }

        var team = CellValues.IsBlank(Cell(row, Column.Team)) ? "" : CellValues.OneLine(Cell(row, Column.Team));
        var details = new Details(row, team, ReadDaysAway(row), HasLeft: CellValues.YesOrNo(Cell(row, Column.HasLeft)) is true)
        {
            Tags = ReadTags(row),
            Priority = PriorityOrder.ReadCell(Cell(row, Column.Priority), At(row, Column.Priority), diagnostics),
            WaitingPosition = ReadWaitingPosition(row),
        };

        // An id is the surest, but the class may be known by name only.
        var column = filled.FirstOrDefault(each => finder.Find(row[each]) is not null, filled[^1]);
        foreach (var name in finder.SplitNames(row[column]))
        {
            Add(name, details, column);
        }
    }

    private TagSet ReadTags(TableRow row) => CellValues.IsBlank(Cell(row, Column.Tags))
        ? TagSet.None
        : diagnostics.ValueAt(At(row, Column.Tags), TagReader.Read(Cell(row, Column.Tags)), TagSet.None);

    private int? ReadWaitingPosition(TableRow row)
    {
        var cell = Cell(row, Column.WaitingPosition);
        var position = CellValues.Count(cell);
        if (!CellValues.IsBlank(cell) && position is null or 0)
        {
            diagnostics.Fail(
                At(row, Column.WaitingPosition),
                $"{Quote(cell)} is no position. Write a whole number from 1, or leave it blank.");
        }

        return position;
    }

    private SortedSet<DateOnly> ReadDaysAway(TableRow row)
    {
        SortedSet<DateOnly> days = [];
        foreach (var outcome in SplitDays(Cell(row, Column.Away)).Select(dates.ReadDays))
        {
            if (outcome is ParseFailure<IReadOnlyList<LocalDate>> failure)
            {
                diagnostics.Fail(table.At(row, columns[Column.Away].First()), $"{failure.Errors[0]} Put \";\" between days.");
            }

            days.UnionWith(outcome.Readings().SelectMany(run => run).Select(day => day.ToDateOnly()));
            if (days.Count > InputLimits.DaysAway)
            {
                throw TooMany(table.At(row, columns[Column.Away].First()), InputLimits.DaysAway, "days away");
            }
        }

        return days;
    }

    /// <summary>A student may have a row for each day away, or each tag. A number need stand on only one of them.</summary>
    private void Add(string name, Details details, int column)
    {
        if (finder.Find(name) is not { } student)
        {
            diagnostics.Fail(table.At(details.Row, column), finder.NotFound(name));
            return;
        }

        if (detailsById.TryAdd(student.Id, details with { Away = [.. details.Away] }))
        {
            return;
        }

        var first = detailsById[student.Id];
        first.Away.UnionWith(details.Away);
        var merged = first with
        {
            Tags = first.Tags.With(details.Tags),
            Priority = Agreed(first.Priority, details.Priority, Column.Priority, "priority"),
            WaitingPosition = Agreed(first.WaitingPosition, details.WaitingPosition, Column.WaitingPosition, "position"),
        };
        detailsById[student.Id] = merged;
        if (merged.Tags.Count > TagSet.MostTags)
        {
            throw Refusal(At(details.Row, Column.Tags), TagCells.TooManyFor(name));
        }

        if (Spelling.Fold(first.Team) != Spelling.Fold(details.Team))
        {
            var where = first.Team.Length == 0 ? "listed with no team" : $"in the team {Quote(first.Team)}";
            diagnostics.Fail(
                table.At(details.Row, column),
                $"{Quote(name)} is already {where}, in {table.RowName(first.Row)}. A student has one team: delete one row.");
        }

        T? Agreed<T>(T? earlier, T? later, Column meaning, string noun)
            where T : struct
        {
            if (earlier is not null && later is not null && !earlier.Equals(later))
            {
                diagnostics.Fail(
                    At(details.Row, meaning), $"{Quote(name)} has another {noun} in a row above. Make them the same.");
            }

            return earlier ?? later;
        }
    }

    private string Cell(TableRow row, Column column) => row[columns[column].Cast<int?>().FirstOrDefault()];

    private string At(TableRow row, Column column) => table.At(row, columns[column].FirstOrDefault());

    private sealed record Details(TableRow Row, string Team, SortedSet<DateOnly> Away, bool HasLeft)
    {
        public required TagSet Tags { get; init; }

        public required decimal? Priority { get; init; }

        public required int? WaitingPosition { get; init; }
    }
}
