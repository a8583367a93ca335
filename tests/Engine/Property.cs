using CsCheck;

namespace SequenceModels.Tests;

internal static class Property
{
    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Checks a property on generated cases that are the same in every run.</summary>
    public static void Holds<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            T item = cases.Generate(random, null, out _);
            Exception? failure = Record.Exception(() => check(item));
            Assert.True(failure is null, $"Case {item}: {failure}");
        }
    }
}
