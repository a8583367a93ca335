using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Tests.Reading;

public sealed class ShortDecimalTests
{
    [Fact]
    public void It_gives_the_bits_that_the_runtime_gives()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200_000; trial++)
        {
            string digits = random.GetString("0123456789", random.Next(1, 16));
            string unsigned = trial % 5 == 0 ? digits : digits.Insert(random.Next(digits.Length + 1), ".");
            string text = trial % 2 == 0 ? unsigned : $"-{unsigned}";

            Assert.True(ShortDecimal.TryParse(text, out double number), text);
            double expected = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(number));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("-.")]
    [InlineData("--1")]
    [InlineData("1.2.3")]
    [InlineData("1,5")]
    [InlineData("1e5")]
    [InlineData("0.1234567890123456")]
    [InlineData("123456789012345678901234567890")]
    public void It_leaves_other_text_alone(string text) => Assert.False(ShortDecimal.TryParse(text, out _));
}
