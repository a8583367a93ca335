using System.Numerics;
using OxyPlot;
using SequenceModels.Plots;

namespace SequenceModels.Tests;

public class StateColorsTests
{
    // Normal vision, and the matrices of Machado, Oliveira and Fernandes (2009) for each missing kind of cone.
    [Theory]
    [InlineData(new[] { 1f, 0, 0, 0, 1, 0, 0, 0, 1 })]
    [InlineData(new[] { 0.1523f, 1.0526f, -0.2049f, 0.1145f, 0.7863f, 0.0992f, -0.0039f, -0.0481f, 1.052f })]
    [InlineData(new[] { 0.3673f, 0.8606f, -0.228f, 0.2801f, 0.6725f, 0.0474f, -0.0118f, 0.0429f, 0.9689f })]
    [InlineData(new[] { 1.2555f, -0.0767f, -0.1788f, -0.0784f, 0.9308f, 0.1476f, 0.0047f, 0.6914f, 0.3039f })]
    public void AnyTwoColoursAreFarApartInCielab(float[] vision)
    {
        Vector3[] seen =
        [
            .. StateColors.Palette.Append(PlotStyle.Grid).Append(OxyColors.Black).Select(color => Lab(color, vision)),
        ];

        Assert.True(seen.SelectMany((one, i) => seen[..i].Select(other => Vector3.Distance(one, other))).Min() > 15);
    }

    private static Vector3 Lab(OxyColor color, float[] vision)
    {
        static float Linear(byte level) =>
            level <= 10 ? level / 255f / 12.92f : MathF.Pow((level / 255f + 0.055f) / 1.055f, 2.4f);
        static float Curve(float value) => value > 0.008856f ? MathF.Cbrt(value) : 7.787f * value + 16f / 116;

        var light = new Vector3(Linear(color.R), Linear(color.G), Linear(color.B));
        var seen = new Vector3([
            .. vision.Chunk(3).Select(row => Math.Clamp(Vector3.Dot(new Vector3(row), light), 0, 1)),
        ]);
        float x = Curve(Vector3.Dot(seen, new(0.4124f, 0.3576f, 0.1805f)) / 0.9505f);
        float y = Curve(Vector3.Dot(seen, new(0.2126f, 0.7152f, 0.0722f)));
        float z = Curve(Vector3.Dot(seen, new(0.0193f, 0.1192f, 0.9505f)) / 1.089f);
        return new Vector3(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }
}
