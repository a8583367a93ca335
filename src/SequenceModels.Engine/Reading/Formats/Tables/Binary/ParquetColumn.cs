using System.Globalization;
using System.Reflection;
using Parquet;
using Parquet.Schema;

namespace SequenceModels.Reading;

/// <summary>Reads one column of a row group, whatever its type, as the texts that a table's cells would hold.</summary>
internal static class ParquetColumn
{
    private static readonly MethodInfo ReadTypedMethod = typeof(ParquetColumn).GetMethod(
        nameof(ReadTyped),
        BindingFlags.NonPublic | BindingFlags.Static
    )!;

    /// <summary>Gives the text of each row, which is empty for a null.</summary>
    public static Func<int, string> Read(ParquetRowGroupReader group, DataField field, CancellationToken token)
    {
        // The library knows a column's type only when it runs, and reads it only through a type parameter.
        return ReadTypedMethod
            .MakeGenericMethod(field.ClrType)
            .CreateDelegate<Func<ParquetRowGroupReader, DataField, CancellationToken, Func<int, string>>>()(
                group,
                field,
                token
            );
    }

    private static Func<int, string> ReadTyped<T>(ParquetRowGroupReader group, DataField field, CancellationToken token)
        where T : struct
    {
        var values = new T[group.RowCount];
        int[]? levels = field.MaxDefinitionLevel > 0 ? new int[group.RowCount] : null;
        if (group.GetMetadata(field)!.MetaData!.NumValues != values.Length)
        {
            throw new InvalidDataException($"The column '{field.Name}' has another length than its table");
        }
        group
            .ReadRawAsync<T>(field, values, levels is null ? (Memory<int>?)null : levels, null, token)
            .AsTask()
            .GetAwaiter()
            .GetResult();
        if (levels is null)
        {
            return row => TextOf(values[row], field);
        }

        // Nulls take no place among the values, so each row's level is replaced by its value's index.
        int next = 0;
        for (int row = 0; row < levels.Length; row++)
        {
            levels[row] = levels[row] == field.MaxDefinitionLevel ? next++ : -1;
        }
        return row => levels[row] < 0 ? "" : TextOf(values[levels[row]], field);
    }

    private static string TextOf<T>(T value, DataField field)
        where T : struct =>
        value switch
        {
            ReadOnlyMemory<char> text => TextCoder.Compose(text.ToString()),
            ReadOnlyMemory<byte> bytes => Convert.ToHexString(bytes.Span),
            DateTime time => time.ToString(FormatOf(field), CultureInfo.InvariantCulture),
            IConvertible count when field is TimeDataField clock => TimeOfDay(count.ToInt64(null), clock.Precision),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString() ?? "",
        };

    private static string FormatOf(DataField field) =>
        field switch
        {
            DateTimeDataField { DateTimeFormat: DateTimeFormat.Date } => "yyyy-MM-dd",
            DateTimeDataField { DateTimeFormat: DateTimeFormat.Timestamp, IsAdjustedToUTC: true } =>
                "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'",
            _ => "yyyy-MM-dd HH:mm:ss.FFFFFFF",
        };

    private static string TimeOfDay(long count, TimeUnitPrecision unit)
    {
        long ticks = unit switch
        {
            TimeUnitPrecision.Millis => count * TimeSpan.TicksPerMillisecond,
            TimeUnitPrecision.Micros => count * TimeSpan.TicksPerMicrosecond,
            _ => count / TimeSpan.NanosecondsPerTick,
        };
        return new TimeSpan(ticks).ToString("c", CultureInfo.InvariantCulture);
    }
}
