namespace TopicBot.Files.IO;

/// <summary>A finished file, to be saved or sent.</summary>
public sealed record OutputFile(string Name, string MediaType, ReadOnlyMemory<byte> Content);
