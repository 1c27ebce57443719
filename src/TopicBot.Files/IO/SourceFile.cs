using System.Text;

namespace TopicBot.Files.IO;

/// <summary>A file's bytes, or pasted text, under the name that messages call it by.</summary>
public sealed record SourceFile(string Name, ReadOnlyMemory<byte> Content)
{
    public static SourceFile Pasted(string text) => new("the pasted text", Encoding.UTF8.GetBytes(text));
}
