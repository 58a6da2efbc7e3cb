using System.Text.RegularExpressions;

namespace FastRosen.Formats.Words;

/// <summary>Takes the currency off a sum such as $12.50, 80,- € or 95 CHF.</summary>
internal static partial class Money
{
    public static (string Number, string Currency) Split(string text)
    {
        string currency = "";
        string number = Mark().Replace(text, mark =>
        {
            if (char.IsLetter(mark.Value[^1]) && Phrase.Parse(mark.Value).Senses != Sense.Money)
                return mark.Value;
            currency = mark.Value.ToUpperInvariant() switch
            {
                "EUR" => "€",
                "USD" => "$",
                "GBP" => "£",
                var other => other,
            };
            return "";
        });
        return (NoCents().Replace(number.Trim(), ""), currency);
    }

    [GeneratedRegex(@"[A-Z]{0,2}\p{Sc}|\p{L}+")]
    private static partial Regex Mark();

    [GeneratedRegex(@"(?<=[0-9])[.,][-–]{1,2}\z")]
    private static partial Regex NoCents();
}
