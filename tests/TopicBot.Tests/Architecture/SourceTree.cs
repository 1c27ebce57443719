using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TopicBot.Tests.Architecture;

/// <summary>
/// The files of <c>src</c>, parsed. Namespaces follow folders and no using is needless: the build sees to both.
/// </summary>
internal static class SourceTree
{
    private static readonly string Root = Path.Combine(Needs.Repository, "src");

    public static IReadOnlyList<ParsedFile> Files { get; } =
    [
        .. Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => new ParsedFile(Path.GetRelativePath(Root, path).Replace('\\', '/'), File.ReadAllText(path))),
    ];

    /// <summary>Each pair of folders of which the first uses the second.</summary>
    public static HashSet<(string From, string To)> Dependencies(IReadOnlyList<ParsedFile> files)
    {
        var folders = files.Select(file => file.Folder).ToHashSet();
        var homes = files.SelectMany(file => file.TypeNames, (file, name) => (name, file.Folder))
            .ToLookup(each => each.name, each => each.Folder);
        return
        [
            .. from file in files
               from used in file.Usings.Where(folders.Contains).Concat(UsedWithoutUsing(file, homes))
               where used != file.Folder
               select (file.Folder, used),
        ];
    }

    /// <summary>The dependencies that are on a cycle, or between two.</summary>
    public static IReadOnlyList<string> Tangled(IEnumerable<(string From, string To)> dependencies)
    {
        var left = dependencies.ToList();
        int removed;
        do
        {
            var users = left.Select(edge => edge.From).ToHashSet();
            var used = left.Select(edge => edge.To).ToHashSet();
            removed = left.RemoveAll(edge => !users.Contains(edge.To) || !used.Contains(edge.From));
        }
        while (removed > 0);

        return [.. left.Select(edge => $"{edge.From} > {edge.To}").Order()];
    }

    /// <summary>A type needs no using if it is in an enclosing folder, or is written with its folder.</summary>
    private static IEnumerable<string> UsedWithoutUsing(ParsedFile file, ILookup<string, string> homes)
    {
        foreach (var name in file.Syntax.DescendantNodes(node => node is not UsingDirectiveSyntax).OfType<SimpleNameSyntax>())
        {
            var before = name.Identifier.GetPreviousToken();
            var qualifier = before.IsKind(SyntaxKind.DotToken) ? before.GetPreviousToken().Text : null;
            foreach (var home in homes[name.Identifier.Text])
            {
                var isEnclosing = qualifier is null && file.Folder.StartsWith(home + ".", StringComparison.Ordinal);
                if (isEnclosing || home.EndsWith("." + qualifier, StringComparison.Ordinal))
                {
                    yield return home;
                }
            }
        }
    }
}

internal sealed class ParsedFile(string path, string text)
{
    public string Path => path;

    public string Project => path.Split('/')[0];

    /// <summary>As a namespace.</summary>
    public string Folder { get; } = string.Join('.', path.Split('/')[..^1]);

    public CompilationUnitSyntax Syntax { get; } = SyntaxFactory.ParseCompilationUnit(text);

    public IEnumerable<string> TypeNames => Syntax.DescendantNodes(node => node is not BaseTypeDeclarationSyntax)
        .OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text);

    public IEnumerable<string> Usings => Syntax.Usings.Select(directive => directive.NamespaceOrType switch
    {
        QualifiedNameSyntax type when directive.Alias is not null || directive.StaticKeyword != default => $"{type.Left}",
        var other => $"{other}",
    });

    /// <summary>Its strings that have two words in a row. What is thrown or logged is not for users, and is left out.</summary>
    public IEnumerable<string> Sentences => Syntax
        .DescendantTokens(node => node is not (ThrowStatementSyntax or ThrowExpressionSyntax or AttributeSyntax))
        .Where(token => token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken)
        .Where(token => Regex.IsMatch(token.ValueText, "[A-Za-z] [A-Za-z]|^[A-Z][a-z]+$"))
        .Select(token => $"{path}: {token.ValueText}");
}
