namespace SequenceModels.Tests;

public sealed class NameShortenerTests
{
    [Fact]
    public void What_the_names_share_is_cut_wherever_it_stands()
    {
        Assert.Equal(
            ["…ItemAdded", "…ItemRemoved"],
            NameShortener.FitAll(["ShoppingCart.ItemAdded", "ShoppingCart.ItemRemoved"], 12)
        );
        Assert.Equal(
            ["Billing.…", "Shipping.…"],
            NameShortener.FitAll(["Billing.Connectionlost", "Shipping.Connectionlost"], 12)
        );
        string[] middles = NameShortener.FitAll(
            ["Company.Shop.Cart.Service.Request.Failed", "Company.Shop.Mail.Service.Request.Failed"],
            14
        );
        Assert.Contains("Cart", middles[0]);
        Assert.Contains("Mail", middles[1]);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(16)]
    [InlineData(30)]
    public void Names_fit_stay_distinct_and_are_cut_only_when_needed(int width)
    {
        string[] words = ["Account", "Accounts", "Service.", "Cart_", "item ", "Added", "Removed", "7", "/v2/", "😀"];
        var random = new Random(width);
        for (int trial = 0; trial < 100; trial++)
        {
            string prefix = string.Concat(random.GetItems(words, random.Next(4)));
            string suffix = string.Concat(random.GetItems(words, random.Next(4)));
            string[] names =
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(_ => prefix + string.Concat(random.GetItems(words, 2)) + suffix)
                    .Distinct(),
            ];
            string[] fitted = NameShortener.FitAll(names, width);
            Assert.Distinct(fitted);
            foreach (var (name, shown) in names.Zip(fitted))
            {
                Assert.InRange(shown.Length, 1, width);
                Assert.Equal(name.Length <= width, shown == name);
                Assert.DoesNotContain(System.Text.Rune.ReplacementChar, shown.EnumerateRunes());
            }
        }
    }
}
