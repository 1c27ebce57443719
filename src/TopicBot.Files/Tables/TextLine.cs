namespace TopicBot.Files.Tables;

/// <summary>A line of text, trimmed, with its number from 1.</summary>
/// <param name="Indent">The width of the space that stood before it.</param>
internal readonly record struct TextLine(int Number, string Text, int Indent = 0);
