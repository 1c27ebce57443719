using System.Text.RegularExpressions;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

internal enum StudentColumn
{
    Name,
    FirstName,
    LastName,
    Id,
    Email,
    Login,
    Time,
    Vetoes,
}

/// <summary>Finds the header of a table of students, and knows its usual wordings.</summary>
internal static partial class StudentHeader
{
    public static Headers<StudentColumn> Known { get; } = new(
        (StudentColumn.Name, "student,student name,full name,your name,your full name,name,name2,name1,students,names,"
            + "display name,participant,member,person,respondent,vollständiger name,nom complet,nombre completo,étudiant,"
            + "estudiante,alumno,naam,nome,namn,navn"),
        (StudentColumn.FirstName, "first name,given name,forename,your first name,recipient first name,vorname,prénom,nombre,"
            + "voornaam"),
        (StudentColumn.LastName, "last name,surname,family name,your last name,recipient last name,nachname,nom de famille,nom,"
            + "apellidos,apellido,achternaam,cognome"),
        (StudentColumn.Id, "student id,student number,student no,your student id,sis user id,id number,matriculation number,"
            + "matrikelnummer,matrikelnr,user id,id"),
        (StudentColumn.Email, "email,email address,your email,student email,recipient email,mail,e-mail-adresse,adresse e-mail,"
            + "courriel,correo electrónico"),
        (StudentColumn.Login, "username,sis login id,login,login id,net id,anmeldename"),
        (StudentColumn.Time, "timestamp,completion time,start time,recorded date,end date,start date,submitted,submitted at,"
            + "zeitstempel,horodateur,marca temporal"),
        (StudentColumn.Vetoes, "vetoes,veto,cannot do"));

    public static bool HasKnownColumns(Table table) =>
        table.Rows.Take(Table.HeaderDepth)
            .Any(row => row.Cells.Any(cell => Known.Meaning(cell) is not null) && row.Cells is not [[.., ':']]);

    /// <summary>A question such as "What is your name?", but not "Name of your team".</summary>
    public static bool AsksForName(string header) =>
        NameQuestion().IsMatch(Headers.Words(header)) && !OtherName().IsMatch(Headers.Words(header));

    /// <returns>The index of the header, or -1 if there is none; and that of the first row after all headers.</returns>
    public static (int Header, int First) Find(Table table, TopicFinder finder)
    {
        var top = table.Rows.Take(Table.HeaderDepth).ToList();

        // Qualtrics has three: tags, questions, and a row of JSON.
        if (top.FindIndex(row =>
            row.Cells.Any(cell => cell.StartsWith("{\"ImportId\"", StringComparison.OrdinalIgnoreCase))) is > 0 and var json)
        {
            return (json - 1, json + 1);
        }

        var widest = top.Max(row => row.Filled);
        var candidates = top.Index().Where(each => each.Item.Filled >= Math.Min(2, widest)).ToList();
        var (index, row) = candidates.MaxBy(each => each.Item.Cells.Count(cell => IsHeaderLike(cell, finder)));
        if (row.Cells.Any(cell => IsHeaderLike(cell, finder)))
        {
            return (index, index + 1);
        }

        (index, row) = candidates.First(each => each.Item.Filled * 2 >= widest);
        return IsStudent(row, top.Skip(index + 1), finder) ? (-1, 0) : (index, index + 1);
    }

    public static bool IsHeaderLike(string cell, TopicFinder finder) =>
        cell.Length > 0 && finder.WithCode(cell) is null
        && (Known.Meaning(cell) is not null || (Ordinals.HeadsChoice(cell) && !cell.Contains('.') && !Ordinals.IsRankLabel(cell))
            || cell.EndsWith(']') || AsksForName(cell));

    /// <summary>A first row is a student's if it holds an address, or topics where the rows below hold topics too.</summary>
    private static bool IsStudent(Row row, IEnumerable<Row> below, TopicFinder finder)
    {
        return row.Cells.Length == 1
            || row.Cells.Any(People.IsEmail)
            || row.Cells.Index().Any(cell =>
                HoldsTopics(cell.Item) && below.All(other => other[cell.Index].Length == 0 || HoldsTopics(other[cell.Index])));

        bool HoldsTopics(string cell) => Cells.Number(cell) is null && finder.ReadList(cell) is { Tiers.Count: > 0, Unknown: [] };
    }

    [GeneratedRegex(@"\b(?:name|nom|nombre|nome|naam)\b")]
    private static partial Regex NameQuestion();

    [GeneratedRegex(@"\b(?:team|group|partner|topic|project|course|supervisor|user|section|file|paper)")]
    private static partial Regex OtherName();
}
