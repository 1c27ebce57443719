using System.Text.RegularExpressions;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Responses;

/// <summary>Finds the header of a table of students, and knows its usual wordings.</summary>
internal static partial class StudentHeader
{
    public static KnownHeaders<StudentColumn> Known { get; } = new(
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

    /// <summary>A line such as "Students:" labels a list, and heads no column.</summary>
    public static bool HasKnownColumns(TextTable table) => table.Rows.Take(TextTable.HeaderDepth)
        .Where(row => !(row.Cells.Length == 1 && row[0].EndsWith(':')))
        .Any(row => row.Cells.Any(cell => Known.Meaning(cell) is not null));

    /// <summary>A question such as "What is your name?", but not "Name of your team".</summary>
    public static bool AsksForName(string header)
    {
        var words = HeaderText.Words(header);
        return NameQuestion().IsMatch(words) && !OtherName().IsMatch(words);
    }

    public static HeaderPosition Find(TextTable table, TopicFinder finder)
    {
        var top = table.Rows.Take(TextTable.HeaderDepth).ToList();
        if (top.Count == 0)
        {
            return HeaderPosition.None;
        }

        // Qualtrics has three header rows: tags, questions, and JSON.
        var jsonRow = top.FindIndex(row => row.Cells.Any(IsQualtricsJson));
        if (jsonRow > 0)
        {
            return new(TitleRows: jsonRow - 2, Header: jsonRow - 1, FirstStudent: jsonRow + 1);
        }

        var widest = top.Max(row => row.Filled);
        var candidates = Enumerable.Range(0, top.Count).Where(index => top[index].Filled >= Math.Min(2, widest)).ToList();
        var likeliest = candidates.MaxBy(index => top[index].Cells.Count(cell => IsHeaderLike(cell, finder)));
        if (top[likeliest].Cells.Any(cell => IsHeaderLike(cell, finder)))
        {
            return HeaderPosition.At(likeliest);
        }

        var firstWide = candidates.First(index => top[index].Filled * 2 >= widest);
        if (IsStudent(top[firstWide], top[(firstWide + 1)..], finder))
        {
            return HeaderPosition.None;
        }

        return HeaderPosition.At(firstWide);
    }

    public static bool IsHeaderLike(string cell, TopicFinder finder)
    {
        if (cell.Length == 0 || finder.WithCode(cell) is not null)
        {
            return false;
        }

        var headsChoice = OrdinalText.HeadsChoice(cell) && !cell.Contains('.') && !OrdinalText.IsRankLabel(cell);
        return headsChoice || Known.Meaning(cell) is not null || cell.EndsWith(']') || AsksForName(cell);
    }

    private static bool IsQualtricsJson(string cell) => cell.StartsWith("{\"ImportId\"", StringComparison.OrdinalIgnoreCase);

    /// <summary>A first row is a student's if it holds an address, or topics where the rows below hold topics too.</summary>
    private static bool IsStudent(TableRow row, List<TableRow> below, TopicFinder finder)
    {
        if (row.Cells.Length == 1 || row.Cells.Any(CellValues.IsEmail))
        {
            return true;
        }

        return Enumerable.Range(0, row.Cells.Length).Any(column =>
            HoldsTopics(row[column]) && below.All(other => other[column].Length == 0 || HoldsTopics(other[column])));

        bool HoldsTopics(string cell) =>
            CellValues.Number(cell) is null && finder.ReadList(cell) is { Tiers.Count: > 0, Unknown: [] };
    }

    [GeneratedRegex(@"\b(?:name|nom|nombre|nome|naam)\b")]
    private static partial Regex NameQuestion();

    [GeneratedRegex(@"\b(?:team|group|partner|topic|project|course|supervisor|user|section|file|paper)")]
    private static partial Regex OtherName();
}
