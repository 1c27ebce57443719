using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>The German, French and Spanish names of days and months, which slip into a date typed by habit.</summary>
internal static partial class ForeignDateWords
{
    private static readonly (string English, string Others)[] Translations =
    [
        ("monday", "montag lundi lunes"),
        ("tuesday", "dienstag mardi martes"),
        ("wednesday", "mittwoch mercredi miercoles"),
        ("thursday", "donnerstag jeudi jueves"),
        ("friday", "freitag vendredi viernes"),
        ("saturday", "samstag sonnabend samedi sabado"),
        ("sunday", "sonntag dimanche domingo"),
        ("january", "januar janner janvier enero"),
        ("february", "februar fevrier febrero"),
        ("march", "marz maerz mrz mars marzo"),
        ("april", "avril abril"),
        ("may", "mai mayo"),
        ("june", "juni juin junio"),
        ("july", "juli juillet julio"),
        ("august", "aout agosto"),
        ("september", "septembre septiembre"),
        ("october", "oktober okt octobre octubre"),
        ("november", "novembre noviembre"),
        ("december", "dezember dez decembre diciembre"),
        ("today", "heute aujourd'hui hoy"),
        ("tomorrow", "morgen demain manana"),
        ("day after tomorrow", "ubermorgen uebermorgen"),
        ("next", "nachsten nachste naechsten"),
        ("days", "tagen jours dias"),
        ("week", "woche"),
        ("weeks", "wochen semaines semanas"),
        ("end", "ende"),
        ("noon", "mittag midi mediodia"),
        ("midnight", "mitternacht minuit medianoche"),
        ("evening", "abend abends soir"),
        ("of", "de der"),
    ];

    private static readonly Dictionary<string, string> EnglishFor = Translations
        .SelectMany(each => each.Others.Split(' '), (each, other) => (other, each.English))
        .ToDictionary();

    /// <summary>In lower case and without accents.</summary>
    public static string ToEnglish(string text) =>
        Word().Replace(Spelling.Fold(text), word => EnglishFor.GetValueOrDefault(word.Value, word.Value));

    [GeneratedRegex("[a-z']+")]
    private static partial Regex Word();
}
