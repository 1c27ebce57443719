namespace TopicBot.Files.Responses;

/// <summary>What a column of a table of students holds, where its header tells.</summary>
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
