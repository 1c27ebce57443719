namespace TopicBot.Files.IO;

/// <summary>
/// The most that is read. Each is far above any real course, and input past one is refused before it is worked on.
/// </summary>
public static class InputLimits
{
    public const int FileBytes = 32 * Megabyte;
    public const int Topics = 300_000;
    public const int Students = 150_000;

    internal const int Megabyte = 1024 * 1024;
    internal const int UnpackedBytes = 128 * Megabyte;
    internal const int Rows = 500_000;
    internal const int Cells = 10_000_000;

    /// <summary>What a spreadsheet's cell holds, so that whatever is read can be exported.</summary>
    internal const int CellLength = 32_767;

    internal const int Seats = 1_000_000;

    /// <summary>For one student.</summary>
    public const int DaysAway = 366;
}
