using System.Collections;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using SequenceModels.Hmm;
using SequenceModels.Numerics;

namespace SequenceModels.Commands.Hmm;

/// <summary>
/// Calls the user's script blocks. They are handed copies, so that nothing they do can change a model or its data.
/// </summary>
internal sealed record EmissionScript(
    object? Stored,
    ScriptBlock DensityBlock,
    ScriptBlock? SampleBlock,
    ScriptBlock? UpdateBlock,
    int Dimension,
    bool IsLog,
    long? GivenCount
) : IEmissionScript
{
    private const int DeepestCopy = 16;
    private readonly Guid? _home = Runspace.DefaultRunspace?.InstanceId;

    public object? Parameter => Copy(Stored);

    public object Density => DensityBlock;

    public object? Sample => SampleBlock;

    public object? Update => UpdateBlock;

    public long ParameterCount => GivenCount ?? Leaves(Stored, 0).Count(Symbol.IsNumber);

    /// <summary>Copies tables, custom objects and arrays, at every depth.</summary>
    public static object? Copy(object? value, int depth = 0)
    {
        if (depth > DeepestCopy)
        {
            throw Fault.Argument(
                "ParameterTooDeep",
                $"-Parameter is nested more than {DeepestCopy} levels deep, or holds itself."
            );
        }
        switch (Values.Unwrap(value))
        {
            case IDictionary table:
                IDictionary copy = table is ICloneable cloneable
                    ? (IDictionary)cloneable.Clone()
                    : new System.Collections.Specialized.OrderedDictionary(StringComparer.OrdinalIgnoreCase);
                foreach (DictionaryEntry entry in table)
                {
                    copy[entry.Key] = Copy(entry.Value, depth + 1);
                }
                return copy;
            case PSObject custom:
                var twin = new PSObject();
                foreach (PSPropertyInfo property in custom.Properties)
                {
                    twin.Properties.Add(new PSNoteProperty(property.Name, Copy(property.Value, depth + 1)));
                }
                return twin;
            case Array array:
                var clone = (Array)array.Clone();
                for (int i = 0; clone is object?[] items && i < items.Length; i++)
                {
                    items[i] = Copy(items[i], depth + 1);
                }
                return clone;
            case var other:
                return other;
        }
    }

    public double[] Densities(double[] values, int state) =>
        Numbers(nameof(Density), Invoke(DensityBlock, nameof(Density), Shape(values), state + 1, Parameter));

    public double[] Draw(int state, int count, Rng random) =>
        Numbers(
            nameof(Sample),
            Invoke(SampleBlock!, nameof(Sample), count, state + 1, Parameter, new SeededRandom(random))
        );

    public IEmissionScript Refit(double[] values, double[][] weights) =>
        Invoke(UpdateBlock!, nameof(Update), Shape(values), Checks.Copy(weights), Parameter) switch
        {
            [] => throw Fault.Data(
                "InvalidUpdate",
                $"The -Update block returned nothing. It must return the new parameters, in the form of -Parameter."
            ),
            [var only] when Stored is not Array || Values.Unwrap(only) is Array => this with { Stored = Copy(only) },
            var several when Stored is Array => this with { Stored = Copy(several) },
            var several => throw Fault.Data(
                "InvalidUpdate",
                $"The -Update block returned {several.Length} objects. "
                    + $"It must return only the new parameters, in the form of -Parameter."
            ),
        };

    private static IEnumerable<object?> Leaves(object? value, int depth)
    {
        value = Values.Unwrap(value);
        IEnumerable<object?>? parts;
        if (value is IDictionary table)
        {
            parts = table.Values.Cast<object?>();
        }
        else if (value is PSObject custom)
        {
            parts = custom.Properties.Select(property => (object?)property.Value);
        }
        else
        {
            parts = Values.Elements(value);
        }
        return parts is null || depth > DeepestCopy ? [value] : parts.SelectMany(part => Leaves(part, depth + 1));
    }

    private static double[] Numbers(string name, object?[] output)
    {
        if (output is [var only] && Values.Unwrap(only) is double[] ready)
        {
            return [.. ready];
        }
        return
        [
            .. Leaves(output, 0)
                .Select(item =>
                    item is not null && Symbol.TryReadNumber(item, out double number)
                        ? number
                        : throw Fault.Data(
                            $"Invalid{name}",
                            $"The -{name} block returned a {Values.TypeName(item)}, where numbers are needed."
                        )
                ),
        ];
    }

    private object Shape(double[] values) => Dimension == 1 ? values.Clone() : values.Chunk(Dimension).ToArray();

    private object?[] Invoke(ScriptBlock block, string name, params object?[] arguments)
    {
        // A block belongs to the runspace that made it, which may be busy or gone; elsewhere its text is run afresh.
        if (Runspace.DefaultRunspace?.InstanceId != _home && block.Ast is ScriptBlockAst syntax)
        {
            block = syntax.GetScriptBlock();
        }
        try
        {
            return
            [
                .. block.InvokeWithContext(
                    null,
                    [new PSVariable("ErrorActionPreference", ActionPreference.Stop)],
                    arguments
                ),
            ];
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw new SequenceModelException(
                ErrorKind.InvalidOperation,
                "ScriptBlockFailed",
                $"The -{name} block failed: {error.Message}",
                error
            );
        }
    }

    /// <summary>Gives a script the simulation's own stream, so that -Seed covers its draws too.</summary>
    private sealed class SeededRandom(Rng source) : Random
    {
        public override int Next() => source.Next(int.MaxValue);

        // For a range wider than this, the base class draws from a generator of its own.
        public override int Next(int minValue, int maxValue) =>
            (long)maxValue - minValue <= int.MaxValue
                ? base.Next(minValue, maxValue)
                : (int)NextInt64(minValue, maxValue);

        public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

        public override void NextBytes(Span<byte> buffer)
        {
            foreach (ref byte item in buffer)
            {
                item = (byte)source.Next(byte.MaxValue + 1);
            }
        }

        protected override double Sample() => source.NextOpen();
    }
}
